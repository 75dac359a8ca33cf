/** The cost of opening a scene, and how time and memory grow with its size. */

import { openScene } from "./library.js";
import { median, ms, printRow, race, timed, timedAsync, times } from "./measure.js";
import { chainScene, cyclesScene, diamondScene } from "./scenes.js";

const OPENINGS = 5;

async function bytesInUse() {
  // Array buffers are freed a moment after the collection that finds them dead.
  for (let i = 0; i < 3; i++) await globalThis.gc({ execution: "async" });
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

async function measure(text) {
  const [parses, openings] = [[], []];
  for (let i = 0; i < OPENINGS; i++) {
    parses.push(timed(() => JSON.parse(text)));
    openings.push(await timedAsync(() => openScene(text)));
  }
  const before = await bytesInUse();
  const scene = await openScene(text);
  const bytes = (await bytesInUse()) - before;
  const [tick] = race([scene.advance]);
  return { parse: median(parses), opening: median(openings), bytes, tick };
}

for (const [name, shape, size] of [
  ["cycle groups", cyclesScene, 1000],
  ["chained sequences", chainScene, 2000],
  ["diamond layers", diamondScene, 1000],
]) {
  // As a saved file has it, with every field written out.
  const textOf = async (count) => (await openScene(shape(count).text())).save();
  const small = await measure(await textOf(size));
  const large = await measure(await textOf(10 * size));
  const count = (10 * size).toLocaleString("en");
  const againstParse = `${times(large.opening / large.parse)} JSON.parse (${ms(large.parse)})`;
  printRow(`Opening ${count} ${name}`, ms(large.opening), againstParse);
  const growth = ["tick", "opening", "bytes"].map(
    (key) => `${key} ${times(large[key] / small[key])}`,
  );
  printRow("  against a tenth of the size", "", growth.join(", "));
}

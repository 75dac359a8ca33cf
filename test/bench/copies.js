/** A group with copies, beside the scalar floor and a plain copy of as many matrices. */

import { assertClose } from "../support/numbers.js";
import { cyclesFloor } from "./floor.js";
import { createScene, openScene } from "./library.js";
import { median, ms, printRow, race, timedAsync, times } from "./measure.js";
import { buildCopies } from "./scenes.js";

const COUNT = 100_000;

async function copiesText(count) {
  const scene = await createScene();
  return { ids: buildCopies(scene, count), text: scene.save() };
}

async function medianOf(runs, work) {
  const took = [];
  for (let run = 0; run < runs; run++) took.push(await timedAsync(() => work(run)));
  return median(took);
}

function heapBytes() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

const { text, ids } = await copiesText(COUNT);
const scene = await openScene(text);
const floor = cyclesFloor(COUNT);
const [from, to] = [new Float32Array(16 * COUNT).fill(1), new Float32Array(16 * COUNT)];
const [plain, ours, copying] = race([floor.tick, scene.advance, () => to.set(from)], 10);
const poses = scene.poses(ids.model);
for (let i = 0; i < COUNT; i++)
  assertClose(poses.subarray(16 * i, 16 * i + 16), floor.model(i), `copy ${i}`, 1e-6);
printRow(
  "Tick, 100,000 copies",
  ms(ours),
  `${times(ours / plain)} the floor (${ms(plain)}), ${times(ours / copying)} a copy of their matrices (${ms(copying)})`,
);

const large = await copiesText(10 * COUNT);
const before = heapBytes();
const million = await openScene(large.text);
million.advance(0.01);
// All that a group keeps for its lanes lies in the buffer that holds its poses.
const bytes = (heapBytes() - before + million.poses(ids.model).buffer.byteLength) / (10 * COUNT);
const [small, big] = race([scene.advance, million.advance], 5);
printRow("Tick, 1,000,000 copies", ms(big), `${times(big / small)} that of 100,000 (${ms(small)})`);
printRow(
  "Memory",
  `${bytes.toFixed(0)} B`,
  `a copy; the files have ${text.length} and ${large.text.length} bytes`,
);

const opening = await medianOf(9, () => openScene(text));
printRow(
  "Opening 100,000 copies",
  ms(opening),
  `${(opening / plain).toFixed(1)} ticks of the floor`,
);
const rewiring = await medianOf(9, (run) => {
  if (run % 2) scene.connect([ids.cycle, 0], [ids.turn, 0]);
  else scene.disconnect([ids.turn, 0]);
  scene.advance(0);
});
printRow(
  "Changing a wire inside",
  ms(rewiring),
  `${(rewiring / plain).toFixed(1)} ticks of the floor`,
);

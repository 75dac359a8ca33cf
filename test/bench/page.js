/** Main-thread time, draw calls, memory and download of the real page. */

import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { chromium } from "playwright-core";
import { startServer } from "../../src/cli/server.ts";
import { frame, locate } from "../browser/support.js";
import { at } from "../browser/workspace-support.js";
import { SOFTWARE_WEBGL } from "../support/browser-flags.js";
import { builtSite } from "../support/built.js";
import { findBrowser } from "../support/find-browser.js";
import { openScene } from "./library.js";
import { FRAME, median, ms, printRow, times } from "./measure.js";
import { buildCopies, cyclesScene, everyKindScene, WALL, wallScene } from "./scenes.js";

const NODES_A_GROUP = 6;
const REPEATS = 7;

/** A module as a script that declares one variable. */
function scriptOf(file, globalName) {
  const entryPoints = [`${import.meta.dirname}/${file}`];
  return buildSync({ entryPoints, bundle: true, globalName, write: false }).outputFiles[0].text;
}

/** From fresh code each time: the engine specialises a loop to its arrays only while it has one set. */
function floorTick(page, groups) {
  const race = `bench.race([floor.cyclesFloor(${groups}).tick])[0]`;
  return page.evaluate(`${scriptOf("floor.js", "floor")}; ${race} // ${performance.now()}`);
}

const frames = (page, count) => page.evaluate((count) => bench.frames(count), count);
const run = (page, command) => page.evaluate((id) => framewise.run(id), command);
const open = (page, text) => page.evaluate((text) => framewise.open(text), text);

async function download(page, address) {
  const bodies = [];
  const collect = (response) => bodies.push(response.body());
  page.on("response", collect);
  await page.goto(address);
  await page.evaluate(() => framewise.ready);
  page.off("response", collect);
  const sizes = (await Promise.all(bodies)).map((body) => gzipSync(body).length);
  const kilobytes = Math.round(sizes.reduce((sum, size) => sum + size) / 1000);
  printRow("Download before the first frame, gzipped", `${kilobytes} kB`);
}

async function bytesInUse(devTools) {
  await devTools.send("HeapProfiler.collectGarbage");
  const { usedSize, backingStorageSize } = await devTools.send("Runtime.getHeapUsage");
  return usedSize + backingStorageSize;
}

/** The main thread's processor time so far, in milliseconds. */
async function busyTime(devTools) {
  const { metrics } = await devTools.send("Performance.getMetrics");
  return 1000 * metrics.find(({ name }) => name === "TaskDuration").value;
}

async function opening(page, devTools, groups) {
  const text = (await openScene(cyclesScene(groups).text())).save();
  const before = await bytesInUse(devTools);
  const { time, pause, parse } = await page.evaluate(async (text) => {
    const parsing = await bench.withLongestPause(() => JSON.parse(text));
    const opened = await bench.withLongestPause(async () => {
      await framewise.open(text);
      framewise.frame();
    });
    return { ...opened, parse: parsing.time };
  }, text);
  const note = `${times(time / parse)} JSON.parse; longest pause ${ms(pause)}`;
  printRow("Opening 10,000 groups, to the first frame", ms(time), note);
  const { pause: saving } = await page.evaluate(() =>
    bench.withLongestPause(() => new Promise((resume) => setTimeout(resume, 5000))),
  );
  printRow("  longest pause while its draft is written", ms(saving));
  const bytes = ((await bytesInUse(devTools)) - before - text.length) / (NODES_A_GROUP * groups);
  printRow("  memory a node", `${(bytes / 1000).toFixed(2)} kB`);
}

async function wholeFrame(page, name, groups, count) {
  const floors = [];
  for (let i = 0; i < REPEATS; i++) floors.push(await floorTick(page, groups));
  const floor = Math.min(...floors);
  const { median, slow, drawCalls } = await frames(page, count);
  const notes = [
    `${times(median / floor)} the floor (${ms(floor)})`,
    `99th percentile ${times(slow / median)}`,
    `${drawCalls.toFixed(0)} draw calls`,
  ];
  printRow(`Frame, ${name}`, ms(median), notes.join(", "));
}

async function garbage(page, devTools, name) {
  const count = 100;
  await devTools.send("HeapProfiler.startSampling", {
    samplingInterval: 1024,
    includeObjectsCollectedByMajorGC: true,
    includeObjectsCollectedByMinorGC: true,
  });
  for (let i = 0; i < count; i++) await frame(page, FRAME);
  const { profile } = await devTools.send("HeapProfiler.stopSampling");
  const total = ({ selfSize, children, callFrame }, isOurs) => {
    const within = isOurs || callFrame.url.startsWith("http");
    return children.reduce((sum, child) => sum + total(child, within), within ? selfSize : 0);
  };
  printRow(`  allocated a frame, ${name}`, `${(total(profile.head) / count / 1000).toFixed(1)} kB`);
}

/** Real input. Each figure is all main-thread work from the event to the end of the next frame. */
async function edits(page, devTools) {
  const costs = {
    "drag a value": [],
    "pick up a wire": [],
    "plug it in": [],
    undo: [],
    select: [],
  };
  const measure = async (name, action) => {
    const before = await busyTime(devTools);
    await action();
    await frame(page, FRAME);
    costs[name].push((await busyTime(devTools)) - before);
  };
  const [turn, move, parent, child] = [2, 3, 4, 5];
  for (let i = 0; i < REPEATS; i++) {
    const { x, y } = await at(page, move, "cell:1,3");
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + 10, y);
    await measure("drag a value", () => page.mouse.move(x + 20, y));
    await page.mouse.up();

    const [from, to] = [await at(page, turn, "out:0"), await at(page, parent, "in:1")];
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await measure("pick up a wire", () => page.mouse.move(to.x, to.y));
    await measure("plug it in", () => page.mouse.up());
    await measure("undo", () => page.keyboard.press("ControlOrMeta+z"));
    const header = await at(page, i % 2 ? turn : child, "header");
    await measure("select", () => page.mouse.click(header.x, header.y));
  }
  for (const [name, values] of Object.entries(costs)) printRow(`  ${name}`, ms(median(values)));
}

async function wall(page, count) {
  const scene = wallScene(count);
  await run(page, "window.sceneView");
  await frame(page);
  await open(page, scene.text());
  const ours = await frames(page, 300);
  const last = await locate(page, scene.workspace.operators.at(-1).id, "cell:3,3");
  if (!last || last.y > page.viewportSize().height) throw new Error("The wall is not all in view.");
  const theirs = await page.evaluate(
    ([file, zoom]) => bench.litegraphFrames(60, file, zoom),
    [scene.toJSON(), WALL.zoom],
  );
  const note = `${times(theirs.median / ours.median)} faster than litegraph.js (${ms(theirs.median)})`;
  printRow(`Frame, ${count} nodes of changing numbers`, ms(ours.median), note);
  await run(page, "layout.reset");
}

/** In turns, so that both meet the same load on the machine. */
async function copies(page, devTools, count) {
  const scene = await openScene(cyclesScene(0).text());
  buildCopies(scene, count);
  await open(page, scene.save());
  await frame(page);
  await page.evaluate(`${scriptOf("three.js", "three")}; window.three = three`);
  const size = await page.locator("#scene-view").boundingBox();
  const cubes = await page.evaluateHandle((given) => three.turningCubes(...given), [count, size]);
  const contenders = [
    () => frames(page, 60),
    () => cubes.evaluate((cubes, seconds) => bench.frames(60, () => cubes.frame(seconds)), FRAME),
  ];
  const turns = contenders.map(() => []);
  for (let round = 0; round < 3; round++) {
    for (const [i, play] of contenders.entries()) {
      const before = await busyTime(devTools);
      turns[i].push({ ...(await play()), busy: (await busyTime(devTools)) - before });
    }
  }
  await cubes.evaluate((cubes) => cubes.dispose());
  const mediansOf = (key) => turns.map((each) => median(each.map((turn) => turn[key])));
  const [[ours, theirs], [ourBusy, theirBusy]] = [mediansOf("median"), mediansOf("busy")];
  const notes = [
    `${times(ours / theirs)} three.js by hand (${ms(theirs)})`,
    `${times(ourBusy / theirBusy)} in processor time`,
    `${turns[0][0].drawCalls.toFixed(0)} draw calls`,
  ];
  printRow(`Frame, ${count.toLocaleString("en")} copies`, ms(ours), notes.join(", "));
}

async function measureAll(page, address) {
  const devTools = await page.context().newCDPSession(page);
  await download(page, `${address}?clock=manual`);
  await devTools.send("Performance.enable", { timeDomain: "threadTicks" });
  await page.evaluate(`${scriptOf("in-page.js", "bench")}; window.bench = bench`);
  await open(page, everyKindScene().text());
  await frames(page, 100);

  await copies(page, devTools, 100_000);
  await garbage(page, devTools, "100,000 copies");
  await wall(page, 200);

  await open(page, cyclesScene(100, { running: 0 }).text());
  const still = await frames(page, 100);
  printRow("Frame, nothing changing", ms(still.median), `${still.drawCalls} draw calls`);
  await open(page, cyclesScene(1000).text());
  await wholeFrame(page, "1,000 groups", 1000, 300);
  await garbage(page, devTools, "1,000 groups");

  await open(page, cyclesScene(1).text());
  await opening(page, devTools, 10_000);
  await wholeFrame(page, "10,000 groups", 10_000, 500);
  await garbage(page, devTools, "10,000 groups");
  await edits(page, devTools);
  await run(page, "view.zoomToAll");
  await wholeFrame(page, "10,000 groups, zoomed out", 10_000, 300);

  await open(page, cyclesScene(50_000).text());
  await wholeFrame(page, "50,000 groups", 50_000, 300);
}

const server = await startServer({ site: await builtSite(), host: "127.0.0.1", port: 0 });
const browser = await chromium.launch({
  executablePath: findBrowser(),
  // Through software WebGL, a frame of litegraph.js would take seconds.
  args: [...SOFTWARE_WEBGL, "--disable-accelerated-2d-canvas"],
});
try {
  console.log(`Chromium ${browser.version()}`);
  const viewport = { width: 1920, height: 1080 };
  await measureAll(await browser.newPage({ viewport, serviceWorkers: "block" }), server.address());
} finally {
  await browser.close();
  server.close();
}

// Plays the examples in the kiosk for a long time, and fails if anything piles up.
import { chromium } from "playwright-core";
import { startServer } from "../../src/cli/server.ts";
import { SOFTWARE_WEBGL } from "../support/browser-flags.js";
import { builtSite } from "../support/built.js";
import { findBrowser } from "../support/find-browser.js";
import { skipRasterising } from "../support/no-rasterising.js";
import { installInstruments } from "./instruments.js";

const SCENE_CHANGES = 200;
const FRAMES_A_SCENE = Number(process.argv[2] ?? 1000);
const THIRTY_DAYS_MS = 30 * 86_400_000;
/** Shaders, shapes and compiled code arrive during these. */
const WARM_UP_ROUNDS = 3;
const FEWEST_ROUNDS = WARM_UP_ROUNDS + 4;
/** How far each figure may rise from the first half of the other rounds to the second, as a share. */
const TOLERANCES = {
  heapMB: 0.03,
  entities: 0,
  textures: 0,
  buffers: 0,
  otherGl: 0,
  domNodes: 0,
  listeners: 0,
};

/** In the page. A kiosk with a visitor stays at its exhibit, so every scene gets the same frames. */
async function playScene(frames) {
  const stops = JSON.parse(window.framewise.scene.save()).framewise.stops.length;
  for (let stop = 0; stop < stops; stop++) {
    for (let i = 0; i < frames / stops; i++) {
      window.soak.frame();
      if (i % 50 === 0) await new Promise((resume) => setTimeout(resume));
    }
    await window.framewise.run("player.nextStop");
  }
  return document.querySelector(".player-bar h1").textContent;
}

/** The browser's compiler and renderer hold on to the previous scene until their own work is done. */
async function collectGarbage(page, devTools) {
  for (let pass = 0; pass < 3; pass++) {
    await page.waitForTimeout(500);
    await devTools.send("HeapProfiler.collectGarbage");
  }
}

async function measure(page, devTools) {
  await collectGarbage(page, devTools);
  const { usedSize, backingStorageSize = 0 } = await devTools.send("Runtime.getHeapUsage");
  const { nodes, jsEventListeners } = await devTools.send("Memory.getDOMCounters");
  return {
    heapMB: Number(((usedSize + backingStorageSize) / 2 ** 20).toFixed(2)),
    ...(await page.evaluate(() => window.soak.measure())),
    domNodes: nodes,
    listeners: jsEventListeners,
  };
}

const printRow = (cells) => console.log(cells.map((cell) => String(cell).padStart(10)).join(""));

/** Measures at the same point of every round, so that like is compared with like. */
async function soak(page) {
  const devTools = await page.context().newCDPSession(page);
  const samples = [];
  let firstName;
  for (let changes = 0; changes <= SCENE_CHANGES || samples.length < FEWEST_ROUNDS; changes++) {
    await page.keyboard.press("Shift");
    const name = await page.evaluate(playScene, FRAMES_A_SCENE);
    firstName ??= name;
    if (name === firstName) {
      const frames = (changes + 1) * FRAMES_A_SCENE;
      const sample = { frames, changes, ...(await measure(page, devTools)) };
      if (samples.push(sample) === 1) printRow(Object.keys(sample));
      printRow(Object.values(sample));
    }
    await page.evaluate(() => window.framewise.run("player.nextExhibit"));
  }
  return samples;
}

/** Compares peaks, since a few buffers come and go from round to round. */
function faultsIn(samples) {
  const settled = samples.slice(WARM_UP_ROUNDS);
  const half = Math.floor(settled.length / 2);
  const faults = Object.entries(TOLERANCES).flatMap(([name, share]) => {
    const peakOf = (rounds) => Math.max(...rounds.map((sample) => sample[name]));
    const [early, late] = [peakOf(settled.slice(0, half)), peakOf(settled.slice(half))];
    return late > early * (1 + share) ? `${name} rose from ${early} to ${late}.` : [];
  });
  const isDrawing = samples.at(-1).drawCalls > samples.at(-2).drawCalls;
  return isDrawing ? faults : [...faults, "Drawing stopped."];
}

const server = await startServer({ site: await builtSite(), host: "127.0.0.1", port: 0 });
const browser = await chromium.launch({
  executablePath: findBrowser(),
  args: SOFTWARE_WEBGL,
});
try {
  const page = await browser.newPage({
    viewport: { width: 480, height: 360 },
    serviceWorkers: "block",
  });
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.stack));
  page.on(
    "console",
    (message) => message.text().startsWith("Kiosk:") && faults.push(message.text()),
  );
  await page.addInitScript(skipRasterising);
  await page.addInitScript(`(${installInstruments})(${THIRTY_DAYS_MS})`);
  await page.goto(`${server.address()}?kiosk&idle=86400`);
  await page.evaluate(() => window.framewise.ready);
  faults.push(...faultsIn(await soak(page)));
  console.log(faults.join("\n") || "Everything is level.");
  process.exitCode = faults.length > 0 ? 1 : 0;
} finally {
  await browser.close();
  server.close();
}

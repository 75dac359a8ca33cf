// Photographs the Scene View of each example and tutorial for the Start window, and the whole first
// screen for the README. Given ids, as in `order tutorial:tour`, it photographs only those.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { sourceOfFolder } from "../src/cli/scene-source.ts";
import { startServer } from "../src/cli/server.ts";
import { findBrowser } from "../test/support/find-browser.js";
import { buildSite } from "./bundles.mjs";
import { loadExamples } from "./examples.mjs";
import { root, siteFolder } from "./paths.mjs";
import { findTutorials, tutorialsFolder } from "./tutorials.mjs";

const WINDOW = { width: 1280, height: 720 };
const THUMBNAIL = { width: 560, height: 315, quality: 0.85 };
const WITHOUT_CONTROLS = `
  .pane-overlay, .manipulator-matrix, .notice { display: none !important }
  * { outline: none !important }`;
const EXAMPLES_FOLDER = join(root, "assets", "examples");
const SOFTWARE_WEBGL = ["--use-angle=swiftshader", "--enable-unsafe-swiftshader"];

/** How many seconds into an example its picture is taken. */
const USUAL_MOMENT = 1;
const MOMENTS = {
  "first-steps": 0,
  order: 5.2,
  "gimbal-lock": 2.4,
  orrery: 17.6,
  pulses: 2.1,
  "scene-graph": 0,
};

/** The step at which a tutorial's picture is taken, if not the first. */
const STEPS = {
  "first-steps": 3,
  "translate-rotate-scale": 2,
  "order-and-tracking": 8,
  "scene-graphs": 8,
  cameras: 5,
  tour: 6,
  operators: 5,
  "match-the-pose": 2,
  "frame-the-shot": 4,
};

/** Previews fill in over a few frames. */
function advance(page, seconds) {
  return page.evaluate((seconds) => {
    for (const length of [seconds, 0, 0, 0]) window.framewise.frame(length);
  }, seconds);
}

/** Runs in the page, whose canvas can write WebP. Keeps the middle of the picture. */
async function toThumbnail({ png, width, height, quality }) {
  const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
  await image.decode();
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const scaledWidth = (image.width * height) / image.height;
  const context = canvas.getContext("2d");
  context.imageSmoothingQuality = "high";
  context.drawImage(image, (width - scaledWidth) / 2, 0, scaledWidth, height);
  return canvas.toDataURL("image/webp", quality).split(",")[1];
}

async function photograph(page, file) {
  const png = await page.screenshot({
    clip: await page.locator(".pane").boundingBox(),
    style: WITHOUT_CONTROLS,
  });
  const webp = await page.evaluate(toThumbnail, { png: png.toString("base64"), ...THUMBNAIL });
  writeFileSync(file, webp, "base64");
}

async function photographExample(page, { id, load }) {
  await page.evaluate((text) => window.framewise.open(text), await load());
  await advance(page, MOMENTS[id] ?? USUAL_MOMENT);
  await photograph(page, join(EXAMPLES_FOLDER, "thumbnails", `${id}.webp`));
}

async function photographTutorial(page, { id, headers }) {
  await page.evaluate((id) => window.framewise.run(`tutorial.start.${id}`), id);
  for (let step = 1; step < (STEPS[id] ?? 1); step++) {
    await advance(page, 0);
    await page.getByRole("button", { name: "Next", exact: true }).click();
  }
  await advance(page, USUAL_MOMENT);
  await photograph(page, join(tutorialsFolder, id, headers.en.thumbnail));
}

const wanted = process.argv.slice(2);
const isWanted = (id) => wanted.length === 0 || wanted.includes(id);

await buildSite();
const sceneSource = await sourceOfFolder(EXAMPLES_FOLDER);
const server = await startServer({ site: siteFolder, sceneSource, host: "127.0.0.1", port: 0 });
const browser = await chromium.launch({ executablePath: findBrowser(), args: SOFTWARE_WEBGL });
try {
  const page = await browser.newPage({
    viewport: WINDOW,
    deviceScaleFactor: 1.5,
    colorScheme: "dark",
  });
  const address = new URL(server.address());
  address.searchParams.set("clock", "manual");
  await page.goto(address.href);
  await page.waitForFunction(() => window.framewise?.ready.then(() => true));
  await advance(page, 0);
  if (isWanted("first-steps")) {
    await page.screenshot({ path: join(root, "docs", "images", "first-steps.png") });
  }
  for (const example of await loadExamples()) {
    if (isWanted(example.id)) await photographExample(page, example);
  }
  for (const tutorial of findTutorials()) {
    if (isWanted(`tutorial:${tutorial.id}`)) await photographTutorial(page, tutorial);
  }
} finally {
  await browser.close();
  await server.close();
}

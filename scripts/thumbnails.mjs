// Photographs each lesson's stage and each tutorial's Scene View for the Start window.
// Given ids, as in `order tutorial:tour`, it photographs only those.
import { join } from "node:path";
import { loadExamples } from "./examples.mjs";
import {
  advance,
  EXAMPLES_FOLDER,
  photograph,
  presentStop,
  run,
  withBrowser,
} from "./pictures/screenshots.mjs";
import { findTutorials, tutorialsFolder } from "./tutorials.mjs";

const THUMBNAIL = { width: 560, height: 315 };
/** Beside its cards, a stage of this size has a scene of the thumbnail's shape. */
const STAGE = { width: 1160, height: 600 };
const WITHOUT_CONTROLS = `
  .pane-overlay, .convention-badge, .manipulator-matrix, .notice, .card { visibility: hidden !important }
  * { outline: none !important }`;

/** The first stop asks a question, and the second usually shows the answer. */
const USUAL_STOP = 2;
/** The stop at which a lesson's picture is taken, if not the usual one. */
const STOPS = {
  "first-steps": 1,
  order: 5,
  pivot: 6,
  "flat-figure": 3,
  "scene-graph": 5,
  orrery: 3,
  keyframes: 5,
  drawers: 4,
  hand: 4,
  tree: 1,
  field: 1,
  eigenvectors: 4,
  stereographic: 3,
  "four-spaces": 5,
  normals: 3,
  "to-the-pixel": 3,
  "denavit-hartenberg": 4,
  "matrix-grid": 3,
  "look-at": 4,
};
/** How long a stop plays before its picture is taken, where a trace needs more than a second. */
const SECONDS = { keyframes: 7, eigenvectors: 12, stereographic: 2.5 };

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
  "vectors-and-formulas": 4,
  "make-a-lesson": 6,
};

async function photographScene(page, file) {
  const clip = await page.locator(".pane").first().boundingBox();
  await photograph(page, file, { clip, size: THUMBNAIL, style: WITHOUT_CONTROLS });
}

async function photographLesson(page, { id, load }) {
  await page.evaluate((text) => window.framewise.open(text), await load());
  await presentStop(page, STOPS[id] ?? USUAL_STOP, SECONDS[id]);
  await photographScene(page, join(EXAMPLES_FOLDER, "thumbnails", `${id}.webp`));
  await run(page, "present.leave");
}

async function photographTutorial(page, { id, headers }) {
  await run(page, `tutorial.start.${id}`);
  for (let step = 1; step < (STEPS[id] ?? 1); step++) {
    await advance(page);
    await page.getByRole("button", { name: "Next", exact: true }).click();
  }
  await advance(page, 1);
  await photographScene(page, join(tutorialsFolder, id, headers.en.thumbnail));
}

const wanted = process.argv.slice(2);
const isWanted = (id) => wanted.length === 0 || wanted.includes(id);

await withBrowser(async (newPage) => {
  const page = await newPage();
  const usualSize = page.viewportSize();
  await page.setViewportSize(STAGE);
  for (const lesson of await loadExamples()) {
    if (isWanted(lesson.id)) await photographLesson(page, lesson);
  }
  await page.setViewportSize(usualSize);
  for (const tutorial of findTutorials()) {
    if (isWanted(`tutorial:${tutorial.id}`)) await photographTutorial(page, tutorial);
  }
});

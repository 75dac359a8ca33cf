// The pictures of the pages on single tasks, and that of the README.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { chooseFromBar, pictureFile, pointOfWorkspace, takePicture } from "./actions.mjs";
import { EXAMPLES_FOLDER, presentStop, run, untilReady, untilTypeset } from "./screenshots.mjs";

const README_LESSON = { id: "order", stop: 5 };
/** Each picture with its lesson, and the stop at which it is taken. */
const LESSONS = {
  figures: { id: "dot-product", stop: 2 },
  groups: { id: "field", stop: 1 },
  surfaces: { id: "normals", stop: 3 },
  skinning: { id: "skinning", stop: 2 },
  robots: { id: "denavit-hartenberg", stop: 4 },
  cameras: { id: "look-at", stop: 4 },
};
const SMALL_STAGE = { width: 960, height: 540 };
const PHONE = { width: 360, height: 640 };

async function present(page, { id, stop }) {
  await run(page, "present.leave");
  const text = readFileSync(join(EXAMPLES_FOLDER, `${id}.scene`), "utf8");
  await page.evaluate((text) => window.framewise.open(text), text);
  await presentStop(page, stop);
}

export async function tasks(page) {
  await chooseFromBar(page, "File", "Start Window…");
  await page.locator(".start img").first().waitFor();
  await takePicture(page, "start-window", "dialog");
  await page.keyboard.press("Escape");

  await chooseFromBar(page, "File", "New");
  const { x, y } = await pointOfWorkspace(page, [700, 20]);
  await page.mouse.dblclick(x, y);
  await page.keyboard.type("rotation");
  await takePicture(page, "add-search");
  await page.keyboard.press("Escape");

  await present(page, README_LESSON);
  await untilTypeset(page);
  await page.screenshot({ path: pictureFile("stage.png") });

  await page.setViewportSize(SMALL_STAGE);
  for (const [name, lesson] of Object.entries(LESSONS)) {
    await present(page, lesson);
    await takePicture(page, name);
  }

  await page.setViewportSize(PHONE);
  await page.goto(new URL("?clock=manual&example=order", page.url()).href);
  await untilReady(page);
  await untilTypeset(page);
  await takePicture(page, "phone-stage");
  await page.goto(`${page.url()}&edit`);
  await untilReady(page);
  await takePicture(page, "phone-editor");
}

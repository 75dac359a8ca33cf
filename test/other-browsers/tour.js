import { mkdirSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { mat4 } from "gl-matrix";
import { PNG } from "pngjs";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { root } from "../../scripts/paths.mjs";
import { startServer } from "../../src/cli/server.ts";
import { emptyScene } from "../browser/drawing-support.js";
import { centre } from "../browser/support.js";
import { nodesOf } from "../browser/workspace-support.js";
import { framewise as framewiseCommand } from "../src/cli/support.js";
import { builtSite } from "../support/built.js";
import { temporaryFolder } from "../support/folders.js";
import { afterAllTests } from "../support/suites.js";
import { startFirefox } from "./firefox.js";
import { until } from "./set-up.js";
import { startWebKit } from "./webkit.js";

const BROWSERS = { firefox: startFirefox, webkit: startWebKit };
/** They bring figures, SIMD copies, a skin and Screens, each with shaders of its own. */
const LESSONS = ["matrix-grid", "field", "skinning", "projections"];
const SCREENSHOTS = join(tmpdir(), "framewise-browsers");

/** A magenta cube, which nothing else on the page resembles, and a Screen that looks at it. */
function lesson() {
  const scene = emptyScene();
  const move = scene.transform("Translation", { translation: [0, 0, 0] });
  const sequence = scene.sequence([move], { position: [20, 20] });
  scene.model(sequence, { tint: [1, 0, 1], tintStrength: 1, position: [20, 900] });
  const camera = scene.camera({
    view: [scene.free(mat4.lookAt([], [-3, 2, -3], [0, 0, 0], [0, 1, 0]))],
    projection: [scene.free(mat4.perspective([], 1, 4 / 3, 1, 20))],
    position: [900, 900],
  });
  const screen = scene.screen(camera.id, { screenSize: [160, 120], position: [500, 20] });
  Object.assign(scene.workspace, { workArea: { Min: [0, 0], Max: [1000, 240] }, zoom: 1 });
  return { text: scene.text(), sequence, screen };
}

const isMagenta = ([r, g, b]) => Math.min(r, b) > 2 * g + 30;
const isColourful = ([r, g, b]) => Math.max(r, g, b) - Math.min(r, g, b) > 60;

function countPixels(screenshot, { x, y, width, height }, isWanted) {
  const { data, width: stride } = PNG.sync.read(screenshot);
  let count = 0;
  for (let row = Math.ceil(y); row < y + height; row++) {
    for (let column = Math.ceil(x); column < x + width; column++) {
      if (isWanted(data.subarray(4 * (row * stride + column)))) count++;
    }
  }
  return count;
}

function collectErrors() {
  window.errors = [];
  console.error = (...parts) => errors.push(parts.join(" "));
  addEventListener("error", ({ message }) => errors.push(message));
  addEventListener("unhandledrejection", ({ reason }) => errors.push(String(reason)));
}

/** The steps share one page, each going on from the last. */
function tour(name, start) {
  const test = suite(name);
  const { text, sequence, screen } = lesson();
  let browser;
  let server;

  const step = (title, body) =>
    test(title, async () => {
      try {
        await body();
        assert.equal(await browser.evaluate(() => window.errors.splice(0)), []);
      } finally {
        const file = join(SCREENSHOTS, `${name}-${title.replaceAll(" ", "-")}.png`);
        if (browser) writeFileSync(file, await browser.screenshot());
      }
    });
  const locate = (...what) => browser.evaluate((what) => framewise.locate(...what), what);
  const boxOf = (selector) =>
    browser.evaluate((selector) => {
      const box = document.querySelector(selector)?.getBoundingClientRect();
      return box?.width ? box.toJSON() : null;
    }, selector);
  const positionIn = (file) => nodesOf(JSON.parse(file)).find(({ id }) => id === sequence).position;
  const position = async () => positionIn(await browser.evaluate(() => framewise.scene.save()));
  const untilCubeIn = (where, findBox) =>
    until(
      `the cube in ${where}`,
      async () => countPixels(await browser.screenshot(), await findBox(), isMagenta) > 200,
    );
  async function dragSequence() {
    const from = centre(await locate(sequence, "header"));
    await browser.drag(from, { x: from.x + 80, y: from.y + 30 });
    await until("the node to move", async () => (await position())[0] > 60);
  }
  async function visit(address) {
    await browser.visit(address);
    await browser.evaluate(collectErrors);
    await until("the script", () => browser.evaluate(() => "framewise" in window));
    await browser.evaluate(() => framewise.ready.then(() => true));
  }
  async function untilLessonShows() {
    await until("the stage", () => boxOf(".stage #scene-view"));
    await until("its picture", async () => {
      const box = await boxOf("#scene-view");
      return countPixels(await browser.screenshot(), box, isColourful) > 1000;
    });
  }

  step("starts", async () => {
    server = await startServer({ site: await builtSite(), host: "127.0.0.1", port: 0 });
    afterAllTests(() => server.close());
    browser = await start();
    console.log(`version ${browser.version}`);
    await visit(server.address());
    await until("the first example", () => browser.evaluate(() => /First/.test(document.title)));
  });

  step("opens a file", async () => {
    const folder = temporaryFolder({ "lesson.scene": text });
    await browser.pickFile("Mod+o", join(folder, "lesson.scene"));
    await until("the scene", () => browser.evaluate(() => document.title.includes("lesson")));
    await untilCubeIn("the Scene View", () => boxOf("#scene-view"));
  });

  step("shows a picture on a Screen", () =>
    untilCubeIn("the Screen", () => locate(screen, "picture")),
  );

  step("drags a node", async () => {
    await dragSequence();
    assert.is(await browser.evaluate(() => String(getSelection())), "");
  });

  step("undoes", async () => {
    await browser.press("Mod+z");
    await until("the node to go back", async () => String(await position()) === "20,20");
  });

  step("saves", async () => {
    await dragSequence();
    assert.equal(positionIn(await browser.download("Mod+s")), await position());
  });

  step("presents", async () => {
    await browser.evaluate(() => void framewise.run("present.addStop"));
    await until("the stop", () => boxOf(".stop-title"));
    await browser.press("F5");
    await until("the menus to go", async () => !(await boxOf(".top-bar")));
    await untilCubeIn("the presentation", () => boxOf("#scene-view"));
  });

  step("leaves the presentation", async () => {
    await browser.press("Escape");
    await until("the menus to return", () => boxOf(".top-bar"));
  });

  for (const id of LESSONS) {
    step(`embeds ${id}`, async () => {
      await visit(`${server.address()}?embed&example=${id}`);
      await untilLessonShows();
    });
  }

  step("plays an exported page from the disk", async () => {
    const file = join(temporaryFolder(), "lesson.html");
    const source = join(root, "assets", "examples", "dot-product.scene");
    assert.is((await framewiseCommand(["convert", source, file])).status, 0);
    await visit(pathToFileURL(file).href);
    await untilLessonShows();
    await until("typeset maths", () => boxOf(".stage svg[aria-label*='\\\\']"));
  });

  test.run();
}

mkdirSync(SCREENSHOTS, { recursive: true });
console.log(`Screenshots go to ${SCREENSHOTS}`);
const chosen = process.argv.slice(2);
for (const [name, start] of Object.entries(BROWSERS)) {
  if (chosen.length === 0 || chosen.includes(name)) tour(name, start);
}

// The built page in a browser, for the scripts that photograph it.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { sourceOfFolder } from "../../src/cli/scene-source.ts";
import { startServer } from "../../src/cli/server.ts";
import { TEST_FLAGS } from "../../test/support/browser-flags.js";
import { findBrowser } from "../../test/support/find-browser.js";
import { buildSite } from "../bundles.mjs";
import { root, siteFolder } from "../paths.mjs";

export const EXAMPLES_FOLDER = join(root, "assets", "examples");
export const WINDOW = { width: 1280, height: 720 };

const TIMEOUT_MS = 90_000;
const TYPESETTER_MS = 2500;
const GLIDE_SECONDS = 1.2;
const STEP_SECONDS = 1 / 30;

/** Hands `body` a function that opens the editor in a fresh profile, with Playwright's options. */
export async function withBrowser(body) {
  await buildSite();
  const sceneSource = await sourceOfFolder(EXAMPLES_FOLDER);
  const server = await startServer({ site: siteFolder, sceneSource, host: "127.0.0.1", port: 0 });
  const browser = await chromium.launch({ executablePath: findBrowser(), args: TEST_FLAGS });
  try {
    await body(async (options) => {
      const page = await browser.newPage({ viewport: WINDOW, colorScheme: "dark", ...options });
      page.setDefaultTimeout(TIMEOUT_MS);
      // The full screen would change the size of the window.
      await page.addInitScript(() => {
        Element.prototype.requestFullscreen = async () => {};
      });
      await page.goto(new URL("/?clock=manual&edit", server.address()).href);
      await untilReady(page);
      return page;
    });
  } finally {
    await browser.close();
    await server.close();
  }
}

export const untilReady = (page) =>
  page.waitForFunction(() => window.framewise?.ready.then(() => true));

/** The typesetter is fetched after the first formula has been shown in plain letters. */
export async function untilTypeset(page) {
  await page.waitForTimeout(TYPESETTER_MS);
  await advance(page);
}

export const run = (page, command) => page.evaluate((id) => window.framewise.run(id), command);

/** Lets time pass. Then panels, typeset maths and previews get a few frames to fill in. */
export async function advance(page, seconds = 0) {
  await page.evaluate((seconds) => window.framewise.frame(seconds), seconds);
  for (let round = 0; round < 3; round++) {
    await page.waitForTimeout(250);
    await page.evaluate(() => window.framewise.frame(0));
  }
}

/** Presents the open scene at a stop, counted from 1, for so many seconds after arriving. */
export async function presentStop(page, stop, seconds = 1) {
  await run(page, "present.start");
  await advance(page);
  await run(page, `present.goTo.${stop}`);
  await page.evaluate(
    ({ glide, seconds, step }) => {
      window.framewise.frame(glide);
      // Traces and plots record once a tick.
      for (let time = 0; time < seconds; time += step) window.framewise.scene.advance(step);
    },
    { glide: GLIDE_SECONDS, seconds, step: STEP_SECONDS },
  );
  await advance(page);
}

/** Runs in the page, whose canvas can write WebP. Fills `size` with the middle of the picture. */
async function toWebp({ png, size }) {
  const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
  await image.decode();
  const { width, height } = size ?? image;
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const scale = Math.max(width / image.width, height / image.height);
  const [wide, high] = [scale * image.width, scale * image.height];
  const context = canvas.getContext("2d");
  context.imageSmoothingQuality = "high";
  context.drawImage(image, (width - wide) / 2, (height - high) / 2, wide, high);
  return canvas.toDataURL("image/webp", 0.85).split(",")[1];
}

/** Writes a screenshot as WebP. Besides `size`, the options are Playwright's. */
export async function photograph(page, file, { size, ...options } = {}) {
  const png = (await page.screenshot(options)).toString("base64");
  writeFileSync(file, await page.evaluate(toWebp, { png, size }), "base64");
}

import { randomUUID } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { PNG } from "pngjs";
import { sourceOfFolder } from "../../src/cli/scene-source.ts";
import { startServer } from "../../src/cli/server.ts";
import { TEST_FLAGS } from "../support/browser-flags.js";
import { builtSite } from "../support/built.js";
import { findBrowser } from "../support/find-browser.js";
import { temporaryFolder } from "../support/folders.js";
import { afterAllTests } from "../support/suites.js";

const READY_TIMEOUT_MS = 60_000;

let shared;

async function startBrowserAndServer() {
  const site = await builtSite();
  const sceneFolder = temporaryFolder();
  const sceneSource = await sourceOfFolder(sceneFolder);
  const server = await startServer({ site, sceneSource, host: "127.0.0.1", port: 0 });
  afterAllTests(() => server.close());
  const browser = await chromium.launch({ executablePath: findBrowser(), args: TEST_FLAGS });
  afterAllTests(() => browser.close());
  return { browser, server, sceneFolder };
}

/**
 * Opens the built app on a manual clock in a fresh context, and hands the ready page to `body`.
 * Fails on any console error, page error, HTTP error or outside request that `allowErrors` does
 * not match. `scene` is a file's text or its parsed JSON; `query` is more of the address.
 * `address` is that of an app on a server of the test's own.
 */
export async function withPage(options, body) {
  const { width = 1000, height = 700, colorScheme = "dark" } = options;
  shared ??= startBrowserAndServer();
  const { browser, server, sceneFolder } = await shared;

  const address = new URL(
    options.address ?? server.address(writeScene(options.scene, sceneFolder)),
  );
  address.searchParams.set("clock", "manual");
  for (const [name, value] of new URLSearchParams(options.query)) {
    address.searchParams.set(name, value);
  }

  const context = await browser.newContext({
    viewport: { width, height },
    deviceScaleFactor: options.deviceScaleFactor,
    hasTouch: options.touch,
    colorScheme,
    permissions: ["clipboard-read", "clipboard-write"],
  });
  const problems = [];
  try {
    await watchForProblems(context, address.origin, (problem) => {
      if (!options.allowErrors || !problem.match(options.allowErrors)) problems.push(problem);
    });
    const page = await context.newPage();
    await page.goto(address.href);
    await untilReady(page);
    const result = await body(page);
    // One round trip, so that what the last action logged has arrived.
    if (!page.isClosed()) await page.evaluate(() => {});
    if (problems.length > 0) throw new Error("The page reported problems.");
    return result;
  } catch (error) {
    // When a test fails for another reason, these are usually the cause.
    const message = [error.message, ...problems].join("\n    ");
    throw Object.assign(error, { message, stack: error.stack });
  } finally {
    await context.close();
  }
}

function writeScene(scene, folder) {
  if (scene === undefined) return undefined;
  const name = `${randomUUID().slice(0, 8)}.scene`;
  writeFileSync(join(folder, name), typeof scene === "string" ? scene : JSON.stringify(scene));
  return name;
}

async function watchForProblems(context, origin, report) {
  context.on("console", (message) => {
    if (message.type() !== "error") return;
    report(`Console error: ${message.text()} (${message.location().url})`);
  });
  context.on("weberror", (failure) => {
    report(`Page error: ${failure.error().stack || failure.error()}`);
  });
  context.on("response", (response) => {
    if (response.status() >= 400) report(`HTTP ${response.status()}: ${response.url()}`);
  });
  await context.route(
    (url) => url.origin !== origin,
    (route) => {
      report(`Outside request: ${route.request().url()}`);
      return route.abort();
    },
  );
}

async function untilReady(page) {
  const options = { timeout: READY_TIMEOUT_MS, polling: 20 };
  await page.waitForFunction(() => window.framewise, undefined, options);
  await page.waitForFunction(() => window.framewise.ready.then(() => true), undefined, options);
}

/** Runs and draws one frame of the given length. */
export function frame(page, seconds = 0) {
  return page.evaluate((seconds) => window.framewise.frame(seconds), seconds);
}

export function snapshot(page) {
  return page.evaluate(() => window.framewise.scene.snapshot());
}

/** The file picker that `act` opens. */
export async function filePicker(page, act) {
  const picker = page.waitForEvent("filechooser");
  // The browser catches pickers only once it has heard of the listener, which takes a round trip.
  await page.evaluate(() => {});
  await act();
  return picker;
}

/** The scene as a save would write it, parsed. */
export async function saved(page) {
  return JSON.parse(await page.evaluate(() => window.framewise.scene.save()));
}

/** The client rectangle of a node or of a part of it, or null if that is not shown. */
export function locate(page, id, part) {
  return page.evaluate(([id, part]) => window.framewise.locate(id, part), [id, part]);
}

export function centre({ x, y, width, height }) {
  return { x: x + width / 2, y: y + height / 2 };
}

/** Drags the real mouse between two client points. */
export async function drag(page, from, to, { button = "left", steps = 5 } = {}) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down({ button });
  await page.mouse.move(to.x, to.y, { steps });
  await page.mouse.up({ button });
}

/** A screenshot in device pixels. `at` gives [r, g, b, a], measured from the corner of `clip`. */
export async function pixels(page, clip) {
  const { width, height, data } = PNG.sync.read(await page.screenshot({ clip }));
  function at(x, y) {
    if (!(x >= 0 && x < width && y >= 0 && y < height)) {
      throw new RangeError(`(${x}, ${y}) lies outside the ${width} by ${height} screenshot`);
    }
    const start = 4 * (Math.floor(y) * width + Math.floor(x));
    return [...data.subarray(start, start + 4)];
  }
  return { width, height, data, at };
}

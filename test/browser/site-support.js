import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import * as assert from "uvu/assert";
import { framewise } from "../src/cli/support.js";
import { builtSite } from "../support/built.js";
import { temporaryFolder } from "../support/folders.js";
import { afterAllTests } from "../support/suites.js";

const SUB_PATH = "/~teacher/graphics/";
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };

/** Runs `framewise site` on a folder of these files, and hosts the result under a sub-path. */
export async function publish(files) {
  await builtSite();
  const folder = join(temporaryFolder(), "out");
  const { status, stderr } = await framewise(["site", temporaryFolder(files), folder]);
  assert.is(status, 0, stderr);
  const server = createServer(async ({ url }, response) => {
    const path = decodeURIComponent(url.split("?")[0]).replace(/\/$/, "/index.html");
    const file = join(folder, path.slice(SUB_PATH.length));
    const body = path.startsWith(SUB_PATH) && (await readFile(file).catch(() => null));
    response.writeHead(body ? 200 : 404, { "Content-Type": TYPES[extname(path)] ?? "text/plain" });
    response.end(body || "");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const stop = () => server.close().closeAllConnections();
  afterAllTests(stop);
  return { folder, stop, address: `http://127.0.0.1:${server.address().port}${SUB_PATH}` };
}

export async function untilReady(page) {
  await page.waitForFunction(() => window.framewise);
  await page.evaluate(() => window.framewise.ready);
}

/** Runs a frame of that length, and waits for the scene that it makes the kiosk open. */
export async function frameToNextScene(page, seconds) {
  const before = await page.evaluateHandle(() => window.framewise.scene);
  await page.evaluate((seconds) => window.framewise.frame(seconds), seconds);
  await page.waitForFunction((before) => window.framewise.scene !== before, before);
  await page.evaluate(() => window.framewise.frame());
}

export const exhibitName = (page) => page.locator(".player-bar h1").textContent();

import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { TEST_FLAGS } from "../support/browser-flags.js";
import { builtSite } from "../support/built.js";
import { findBrowser } from "../support/find-browser.js";
import { SceneBuilder } from "../support/scenes.js";
import { afterAllTests } from "../support/suites.js";
import { publish, untilReady } from "./site-support.js";

let browser;

/** `withPage` waits for a start, which these pages never make. */
async function withSite(options, body) {
  if (!browser) {
    browser = await chromium.launch({ executablePath: findBrowser(), args: TEST_FLAGS });
    afterAllTests(() => browser.close());
  }
  const site = await publish({ "a.scene": new SceneBuilder().text() });
  const page = await browser.newPage({ serviceWorkers: "block", ...options });
  try {
    await body(page, site);
  } finally {
    await page.close();
  }
}

const untilShown = (page, text) => page.getByText(text).waitFor({ timeout: 20_000 });

test("the styles are built for the oldest browsers, and the notices have Lua's licence", async () => {
  const site = await builtSite();
  const sheets = readdirSync(join(site, "app")).filter((name) => name.endsWith(".css"));
  const styles = sheets.map((name) => readFileSync(join(site, "app", name), "utf8")).join();
  assert.not.match(styles, "&", "nesting");
  assert.is(styles.match(/-webkit-user-select:/g).length, styles.match(/[;{]user-select:/g).length);
  assert.not.match(styles, "light-dark(");
  assert.match(readFileSync(join(site, "THIRD-PARTY-NOTICES.txt"), "utf8"), "Lua.org, PUC-Rio");
});

test("a page that starts has no list of requirements, and one opened from disk does", () =>
  withSite({}, async (page, { address, folder }) => {
    await page.goto(`${address}?clock=manual`);
    await untilReady(page);
    assert.is(await page.locator("#requirements").count(), 0);
    await page.goto(pathToFileURL(join(folder, "index.html")).href);
    await untilShown(page, "It cannot run from a disk");
  }));

test("a sandboxed iframe says what to allow", () =>
  withSite({}, async (page, { address, folder }) => {
    const frames = ["", "allow-scripts"].map(
      (allowed) => `<iframe sandbox="${allowed}" src="./?embed"></iframe>`,
    );
    writeFileSync(join(folder, "course.html"), frames.join(""));
    await page.goto(`${address}course.html`);
    for (const frame of await page.locator("iframe").all()) {
      await untilShown(frame.contentFrame(), "allow-scripts allow-same-origin");
    }
  }));

test("without JavaScript, the page asks for it", () =>
  withSite({ javaScriptEnabled: false }, async (page, { address }) => {
    await page.goto(address);
    await page.locator("noscript p").waitFor();
  }));

test("a script that is missing, too new or throws leaves the requirements on show", () =>
  withSite({}, async (page, { address, folder }) => {
    await page.addInitScript(() => delete window.ResizeObserver);
    await page.goto(address);
    await untilShown(page, "Framewise could not start");
    await untilShown(page, "ResizeObserver");
    const script = join(folder, "app/main.js");
    for (const spoil of [() => writeFileSync(script, "new syntax!"), () => rmSync(script)]) {
      spoil();
      await page.reload();
      await untilShown(page, "Safari 16.4");
    }
  }));

test.run();

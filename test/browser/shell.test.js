import { readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { SceneBuilder } from "../support/scenes.js";
import { centre, drag, frame, snapshot, withPage } from "./support.js";
import { at, chooseFromMenu, click } from "./workspace-support.js";

async function choose(page, menu, ...labels) {
  await page.getByRole("menubar", { name: "Main" }).getByText(menu).click();
  await chooseFromMenu(page, ...labels);
}

test("windows are docked by dragging, remembered, closed and reset", async () => {
  await withPage({}, async (page) => {
    const box = (id) => page.locator(id).boundingBox();
    const isSideBySide = async () => (await box("#workspace")).y === (await box("#scene-view")).y;
    const view = await box("#scene-view");
    const tab = centre(await page.getByRole("tab", { name: "Workspace" }).boundingBox());
    await drag(
      page,
      { x: tab.x - 15, y: tab.y },
      { x: view.x + view.width - 80, y: view.y + view.height / 2 },
      { steps: 10 },
    );
    await page.waitForFunction(() =>
      localStorage.getItem("framewise.layout.1")?.includes("workspace"),
    );
    assert.ok(await isSideBySide());
    await page.reload();
    await page.evaluate(() => framewise.ready);
    assert.ok(await isSideBySide());

    await choose(page, "Windows", "Scene View");
    await frame(page, 0.1);
    assert.is(await page.locator("#scene-view").count(), 0);
    await choose(page, "Windows", "Reset the layout");
    assert.not.ok(await isSideBySide());
  });
});

test("the outline edits values by keyboard, and the log records that only when asked", async () => {
  const scene = new SceneBuilder();
  const model = scene.model(scene.sequence([scene.transform("Translation")]));
  await withPage({ scene: scene.text() }, async (page) => {
    await page.keyboard.press("o");
    await page.getByRole("tree").focus();
    for (const key of ["ArrowDown", "ArrowDown", "Tab", "1", "Tab", "F3"])
      await page.keyboard.press(key);
    await page.getByRole("tree").focus();
    await page.keyboard.press("F3");
    await page.getByRole("textbox", { name: "translation y" }).focus();
    await page.keyboard.type("1/2\n");
    assert.equal((await snapshot(page)).models[model].slice(12), [1, 0.5, 0, 1]);

    const download = page.waitForEvent("download");
    await choose(page, "Help", "Logging", "Download the log");
    const lines = readFileSync(await (await download).path(), "utf8")
      .trim()
      .split("\n");
    assert.equal(
      lines.map((line) => line.replace(/^\[.*?\]: /, "")),
      ["M: logging started", 'M: cell 1,3 of "translate" #1 is 0.5'],
    );

    await page.evaluate(() => framewise.run("log.popups"));
    await click(page, await at(page, model, "control:display"));
    await page.evaluate(() => framewise.run("window.log"));
    assert.match(
      await page.locator(".log-lines").inputValue(),
      `P: pressed "display" on #${model}`,
    );

    await choose(page, "Help", "Manual");
    await page.getByRole("combobox", { name: "Chapter" }).selectOption("guide/tracking.md");
    await page.locator(".manual-picture img").evaluate((picture) => picture.decode());
    const focused = () => page.evaluate(() => document.activeElement.textContent);
    await page.getByRole("link", { name: "split into steps" }).press("Enter");
    await page.getByRole("heading", { name: "Tracked matrices" }).waitFor();
    assert.is(await focused(), "The steps of a projection");
    await page.getByRole("button", { name: "Go back" }).click();
    await page.getByRole("heading", { name: "Through a camera" }).waitFor();
    await page.getByRole("searchbox", { name: /manual/ }).fill("pinhole");
    await page.locator(".manual-matches").waitFor();
    await page.keyboard.press("Enter");
    await page.getByRole("heading", { name: "The pinhole camera" }).waitFor();
    await page.getByRole("combobox", { name: "Chapter" }).selectOption("guide/cards.md");
    await page.evaluate(() => framewise.run("window.stops"));
    const table = page.locator(".manual-text table").first();
    assert.ok(await table.isVisible(), "another panel covers the manual");
    assert.ok(await table.evaluate(({ scrollWidth, clientWidth }) => scrollWidth <= clientWidth));
    await page.keyboard.press("Escape");

    await page.evaluate(() => {
      window.close = () => document.body.classList.add("asked-to-close");
    });
    await choose(page, "File", "Exit");
    await page.getByRole("button", { name: "Cancel" }).click();
    await choose(page, "File", "Exit");
    assert.is(await page.locator(".asked-to-close").count(), 0);
    const saving = page.waitForEvent("download");
    await page.getByRole("button", { name: "Save and exit" }).click();
    assert.match(readFileSync(await (await saving).path(), "utf8"), "0.5");
    await page.locator(".asked-to-close").getByText("You can close it now.").waitFor();
  });
});

test.run();

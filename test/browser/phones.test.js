import { test } from "uvu";
import * as assert from "uvu/assert";
import { frame, withPage } from "./support.js";

const PHONE = { width: 390, height: 844, touch: true };

test("on a phone the editor folds its menus and shows one view, and unfolds on a larger screen", () =>
  withPage(PHONE, async (page) => {
    const view = (name) => page.getByRole("application", { name });
    const overflow = (bar) => bar.scrollWidth - bar.clientWidth;
    assert.is(await page.locator(".top-bar").evaluate(overflow), 0);
    assert.ok((await view(/^Scene View/).boundingBox()).height > 700);
    assert.not.ok(await view(/^Workspace/).isVisible());

    await page.getByRole("tab", { name: "Workspace" }).tap();
    await frame(page);
    assert.ok((await view(/^Workspace/).boundingBox()).height > 700);

    await page.getByRole("menuitem", { name: "Menu", exact: true }).tap();
    await page.getByRole("menuitem", { name: "File" }).tap();
    await page.getByRole("menuitem", { name: "Start Window" }).tap();
    await page.getByRole("searchbox").fill("euler");
    await page.getByRole("button", { name: /^Order of/ }).waitFor({ state: "detached" });
    await page.getByRole("button", { name: /^Gimbal lock/ }).waitFor();
    await page.keyboard.press("Escape");

    await page.setViewportSize({ width: 1000, height: 700 });
    await page.getByRole("menuitem", { name: "Edit" }).waitFor({ state: "attached" });
    await frame(page);
    assert.ok((await view(/^Scene View/).isVisible()) && (await view(/^Workspace/).isVisible()));
  }));

test.run();

import { test } from "uvu";
import * as assert from "uvu/assert";
import { SceneBuilder } from "../support/scenes.js";
import { centre, drag, frame, pixels, snapshot, withPage } from "./support.js";
import { at, chooseFromMenu, click } from "./workspace-support.js";

async function opening(page, act) {
  const [popup] = await Promise.all([page.waitForEvent("popup"), act()]);
  await popup.locator("canvas").first().waitFor();
  await frame(page);
  return popup;
}

async function chooseFromBar(page, menu, ...labels) {
  await page.getByRole("menubar", { name: "Main" }).getByText(menu).click();
  await chooseFromMenu(page, ...labels);
}

async function picture(page, window) {
  await frame(page);
  return (await pixels(window)).data;
}

/** A point at which one handle is drawn beneath the hit area of another. Runs in a window. */
function contestedPoint() {
  const handleOf = (element) => element?.closest("[data-handle]")?.dataset.handle;
  const box = document.querySelector(".manipulator").getBoundingClientRect();
  for (let y = Math.ceil(box.top); y < box.bottom; y += 2) {
    for (let x = Math.ceil(box.left); x < box.right; x += 2) {
      const stack = document.elementsFromPoint(x, y);
      const drawn = handleOf(stack.find((each) => each.matches(".handle > :not(.hit, .grip)")));
      if (drawn && drawn !== handleOf(stack[0])) return { x, y, drawn };
    }
  }
}

test("detached windows draw, take the mouse and keys, and go back when closed", async () => {
  const scene = new SceneBuilder();
  const translation = scene.transform("Translation");
  const model = scene.model(scene.sequence([translation]));
  await withPage({ scene, width: 720, height: 560 }, async (page) => {
    const x = async () => (await snapshot(page)).models[model][12];
    const docked = await page.locator("#workspace").boundingBox();

    const workspace = await opening(page, () =>
      chooseFromBar(page, "Windows", "Detach", "Workspace"),
    );
    assert.is(await workspace.title(), "Workspace – Framewise");
    const cell = await at(page, translation.id, "cell:0,3");
    await drag(workspace, cell, { x: cell.x + 100, y: cell.y });
    assert.is(await x(), 1.5);
    await workspace.keyboard.press("Control+z");
    assert.is(await x(), 0);
    await workspace.mouse.dblclick(cell.x, cell.y);
    await workspace.keyboard.type("-2\n");
    assert.is(await x(), -2);
    await workspace.getByRole("menuitem", { name: "Select", exact: true }).click();
    await workspace.getByText("Select all").click();
    for (const key of ["Control+c", "Control+v"]) await workspace.keyboard.press(key);
    await page.waitForFunction(() => Object.keys(framewise.scene.snapshot().models).length === 2);
    await workspace.keyboard.press("Control+z");
    await click(workspace, cell, { button: "right" });
    await workspace.locator(".popup > *").waitFor();
    await workspace.close({ runBeforeUnload: true });
    await page.locator("#workspace").waitFor();
    assert.equal(await page.locator("#workspace").boundingBox(), docked);

    await frame(page);
    await click(page, await at(page, translation.id, "header"));
    const button = page.getByRole("button", { name: "Detach to a window of its own" }).first();
    const view = await opening(page, () => button.click());
    const contested = await view.evaluate(contestedPoint);
    await view.mouse.move(contested.x, contested.y);
    assert.is(await view.locator("[data-hover]").getAttribute("data-handle"), contested.drawn);
    await view.mouse.move(2, 2);
    const before = await picture(page, view);
    // The middle of the view lies on a manipulator, which must let the right button through.
    const middle = centre(await view.locator("canvas").boundingBox());
    await drag(view, middle, { x: middle.x + 80, y: middle.y }, { button: "right" });
    assert.not(before.equals(await picture(page, view)));
    await page.evaluate(() => framewise.run("theme.light"));
    await view.waitForFunction(() => document.documentElement.style.colorScheme === "light");
    await Promise.all([
      view.waitForEvent("close"),
      chooseFromBar(page, "Windows", "Reset the layout"),
    ]);

    await frame(page);
    const again = await at(page, translation.id, "cell:0,3");
    await page.mouse.dblclick(again.x, again.y);
    await page.keyboard.type("4\n");
    assert.is(await x(), 4);
  });
});

test.run();

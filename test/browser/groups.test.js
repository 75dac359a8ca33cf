import { test } from "uvu";
import * as assert from "uvu/assert";
import { drag, frame, locate, snapshot, withPage } from "./support.js";
import { at, chooseFromMenu, click, makeRoom, ROOMY, typeValue } from "./workspace-support.js";

test("a group is made, entered, given a pin, duplicated and edited with the mouse and keys", () =>
  withPage({ ...ROOMY, scene: { workspace: {} } }, async (page) => {
    const point = await makeRoom(page);
    const [slider, formula] = await page.evaluate(() => {
      const { scene } = framewise;
      const slider = scene.add("Slider", { position: [60, 80], max: 10 });
      const formula = scene.add("Formula", { position: [360, 80], text: "x + 1" });
      scene.connect([slider, 0], [formula, 0]);
      return [slider, formula];
    });
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
      await frame(page);
    };
    const breadcrumb = page.getByRole("navigation", { name: "Groups" });
    const results = async () => {
      const { outputs } = await snapshot(page);
      const isGroup = (id) =>
        page.evaluate((id) => framewise.scene.get(id).keyword === "Group", +id);
      const found = [];
      for (const id in outputs) if (await isGroup(id)) found.push(outputs[id][0]);
      return found;
    };

    await click(page, point(700, 400));
    await press("Control+a", "Control+Shift+g");
    assert.is(await locate(page, formula), null);
    const group = formula + 1;
    const corner = async () => ({ ...(await locate(page, group)), width: 0 });
    const outside = await corner();
    const header = await at(page, group, "header");
    await page.mouse.dblclick(header.x, header.y);
    await frame(page);
    await drag(page, await at(page, formula, "out:0"), await at(page, group + 2));
    await breadcrumb.getByRole("button", { name: "Whole scene" }).click();
    await frame(page);
    assert.equal(await corner(), outside);
    assert.equal(await results(), [1]);

    await click(page, await at(page, group, "control:menu"));
    await chooseFromMenu(page, "Edit the pins…");
    await page.getByRole("button", { name: "Add an input" }).click();
    await page.keyboard.type("length");
    await press("Enter");
    const pins = await page.evaluate((id) => Object.keys(framewise.scene.get(id).inputs), group);
    assert.equal(pins, ["length"]);

    await page.locator("#workspace > canvas").focus();
    await press("Control+d", "Control+f");
    await page.keyboard.type(`#${slider}`);
    await press("Enter");
    await typeValue(page, slider, "cell:0,0", "4");
    assert.equal(await results(), [5, 5]);
    await press("u");
    assert.is(await breadcrumb.count(), 0);
    await press("Control+z", "Control+z");
    assert.equal(await results(), [1, 1]);
    assert.ok(await locate(page, slider));

    await page.evaluate((id) => framewise.scene.set(id, { copies: 1000 }), group);
    await frame(page);
    await breadcrumb.getByRole("spinbutton").fill("41");
    await press("Enter", "Escape", "]");
    assert.is(await breadcrumb.getByRole("spinbutton").inputValue(), "42");
  }));

test.run();

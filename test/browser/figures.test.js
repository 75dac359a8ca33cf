import { readFileSync } from "node:fs";
import { PNG } from "pngjs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { demonstration } from "../support/demonstrations.js";
import { assertClose } from "../support/numbers.js";
import { drawCalls, withCanvases } from "./drawing-support.js";
import { centre, drag, frame, pixels, snapshot, withPage } from "./support.js";
import {
  at,
  chooseFromMenu,
  click,
  fingers,
  pickByName,
  selectedIds,
} from "./workspace-support.js";

const gripOf = async (page, id, name) =>
  centre(await page.locator(`[data-node="${id}"] [data-handle="${name}"] .grip`).boundingBox());
const shifted = ({ x, y }, right, down) => ({ x: x + right, y: y + down });

/** How many pixels are near a colour. */
function count({ data }, rgb) {
  let found = 0;
  for (let i = 0; i < data.length; i += 4)
    found += rgb.every((c, k) => Math.abs(data[i + k] - c) < 24);
  return found;
}

const PINK = [255, 148, 209];

test("the dot product is built by mouse and keys alone", () =>
  withPage({ width: 1280, height: 900, scene: { workspace: {} } }, async (page) => {
    const [view, workspace] = [
      await page.locator("#scene-view").boundingBox(),
      await page.locator("#workspace").boundingBox(),
    ];
    async function add(name, x, y, label) {
      await page.mouse.dblclick(workspace.x + x, workspace.y + y);
      const id = await pickByName(page, name);
      if (label) await type("r", label);
      return id;
    }
    async function type(key, text) {
      await page.keyboard.press(key);
      await page.keyboard.type(text);
      await page.keyboard.press("Enter");
    }
    const wire = async (from, to, input) =>
      drag(page, await at(page, from, "out:0"), await at(page, to, `in:${input}`));
    const output = async (id, pin = 0) => (await snapshot(page)).outputs[id][pin];

    await click(page, shifted(centre(view), 0, -20));
    await page.keyboard.press("2");
    await page.mouse.wheel(0, -900);
    const u = await add("draw vector", 20, 20, "u");
    await frame(page, 1);
    const tip = await gripOf(page, u, "vector");
    const origin = await gripOf(page, u, "origin");
    const unit = (tip.x - origin.x) / 2;
    // A little off, and drawn to whole numbers.
    await drag(page, tip, shifted(origin, unit + 2, -2 * unit - 2));
    assert.equal(await output(u), [1, 2, 0]);

    const v = await add("draw vector", 20, 210, "v");
    await frame(page);
    await page.locator(`[data-node="${v}"] [data-handle="vector"]`).focus();
    for (const key of ["Shift+ArrowRight", "Shift+ArrowRight"]) await page.keyboard.press(key);
    assert.equal(await output(v), [3, 1, 0]);

    const foot = await add("formula", 320, 20);
    await type("Enter", "dot(u, v) / dot(v, v) * w");
    await click(page, await at(page, foot, "field"));
    await type("Control+a", "dot(u, v) / dot(v, v) * v");
    await wire(u, foot, 0);
    await wire(v, foot, 1);
    const projection = await add("draw vector", 680, 20, "projection");
    await click(page, await at(page, projection, "control:menu"));
    await chooseFromMenu(page, "Colour", "Pink");
    await wire(foot, projection, 1);
    const line = await add("draw line", 980, 20);
    await wire(u, line, 1);
    await wire(foot, line, 2);
    const angle = await add("draw angle", 680, 200);
    await wire(u, angle, 1);
    await wire(v, angle, 2);
    assertClose([await output(projection), await output(angle)], [[1.5, 0.5, 0], Math.PI / 4]);

    await frame(page);
    assert.ok(count(await pixels(page, view), PINK) > 100);
    await click(page, shifted(origin, 1.2 * unit, -0.4 * unit + 3));
    assert.equal(await selectedIds(page), [projection]);
    await click(page, await gripOf(page, v, "vector"));
    assert.equal(await selectedIds(page), [v]);
  }));

test("a finger drags a grid's basis vector, as one undo step, and an export shows the figures", async () => {
  const { file, ids } = await demonstration("a matrix carries the grid");
  const [free, sequence] = ids;
  await withPage({ width: 700, height: 700, touch: true, scene: file }, async (page) => {
    const columns = async () => (await snapshot(page)).outputs[sequence][0].slice(0, 8);
    const [i, j] = [await gripOf(page, free, "basis-x"), await gripOf(page, free, "basis-y")];
    await (await fingers(page)).drag(i, shifted(j, 0, j.y - i.y));
    const [x, y, ...rest] = await columns();
    assert.ok(Math.abs(x + 1) < 0.05 && Math.abs(y - 2.5) < 0.05, `${[x, y]}`);
    assert.equal(rest, [0, 0, -1, 1.5, 0, 0]);
    await page.keyboard.press("Control+z");
    assert.equal(await columns(), [2, 0.5, 0, 0, -1, 1.5, 0, 0]);

    await page.evaluate(() => void framewise.run("export.picture"));
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("dialog").getByRole("button", { name: "Export" }).click(),
    ]);
    const picture = PNG.sync.read(readFileSync(await download.path()));
    assert.ok(count(picture, PINK) > 500);
  });
});

test("10,000 moving vectors take as many draw calls as 10", () =>
  withCanvases({ scene: { workspace: {} } }, async (page) => {
    const callsWith = async (count) => {
      await page.evaluate((count) => {
        const ownNodes = Array.from({ length: count }, (_, i) => ({
          id: 10 + i,
          type: "DrawVector",
          position: [5000 + 250 * (i % 100), 200 * Math.floor(i / 100)],
          origin: [(i % 100) / 5 - 10, 0, Math.floor(i / 100) / 5 - 10],
          vector: [0, 0.2, 0],
          color: "pink",
        }));
        const file = {
          workspace: {
            cycles: [{ id: 1, isRunning: true, smooth: true }],
            operators: [{ id: 2, type: "MakeEulerY" }],
            sequences: [{ id: 3 }],
            edges: [
              [1, 0, 2, 0],
              [2, 0, 3, 1],
            ],
          },
          framewise: { version: 2, ownNodes, ownEdges: ownNodes.map(({ id }) => [3, 0, id, 0]) },
        };
        return framewise.open(JSON.stringify(file));
      }, count);
      await frame(page);
      return (await drawCalls(page, 0.1))["scene-view"];
    };
    const few = await callsWith(10);
    assert.ok(few > 0);
    assert.is(await callsWith(10_000), few);
    assert.ok(
      count(await pixels(page, await page.locator("#scene-view").boundingBox()), PINK) > 2000,
    );
  }));

test.run();

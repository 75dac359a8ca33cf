import { test } from "uvu";
import * as assert from "uvu/assert";
import { drag, frame, locate, pixels, snapshot, withPage } from "./support.js";
import { at, click, makeRoom, pickByName, ROOMY, typeValue } from "./workspace-support.js";

const EMPTY = { workspace: {} };
const settingsOf = (page, id) => page.evaluate((id) => window.framewise.scene.get(id), id);

async function addByName(page, name) {
  const point = await makeRoom(page);
  await click(page, point(300, 100));
  await page.keyboard.press("Tab");
  return pickByName(page, name);
}

test("keys are added, dragged, typed and deleted with the mouse and keys", () =>
  withPage({ ...ROOMY, scene: EMPTY }, async (page) => {
    const id = await addByName(page, "keyframes");
    const times = async () => (await settingsOf(page, id)).keys.map(({ time }) => time);
    const { x, y, width, height } = await locate(page, id, "timeline");
    const onLane = (time) => ({ x: x + 35 + time * (width - 49), y: y + height - 11 });

    await page.mouse.dblclick(onLane(0.5).x, onLane(0.5).y);
    assert.equal(await times(), [0, 0.5, 1]);
    await typeValue(page, id, "cell:6,0", "4");
    await drag(page, onLane(0.5), onLane(0.8));
    assert.equal((await settingsOf(page, id)).keys[1], { time: 0.8, value: 4 });
    await drag(page, onLane(0.2), onLane(0.4));
    assert.equal((await snapshot(page)).outputs[id], [2]);

    await page.keyboard.press("i");
    await page.keyboard.press(">");
    await page.keyboard.press("Shift+ArrowRight");
    assert.equal(await times(), [0, 0.4, 0.82, 1]);
    await click(page, onLane(0.4));
    await page.keyboard.press("Delete");
    assert.equal(await times(), [0, 0.82, 1]);
    await page.keyboard.press("Control+z");
    await click(page, await at(page, id, "control:deleteKey"));
    assert.equal(await times(), [0, 0.82, 1]);
  }));

test("a plot is typed and resized, and draws wired numbers until the scene pauses or restarts", () =>
  withPage({ ...ROOMY, scene: EMPTY }, async (page) => {
    const id = await addByName(page, "plot");
    /** How many pixels of the chart have the full colour of a curve. */
    async function inked(...color) {
      await frame(page);
      const { x, y, width, height } = await locate(page, id, "plot");
      const picture = await pixels(page);
      let count = 0;
      for (let down = 25; down < height; down++) {
        for (let across = 0; across < width; across++) {
          const pixel = picture.at(x + across, y + down);
          if (color.every((channel, i) => Math.abs(pixel[i] - channel) < 12)) count++;
        }
      }
      return count;
    }
    const typeFormula = async (text) => {
      await page.keyboard.press("Enter");
      await page.keyboard.press("Delete");
      await page.keyboard.type(text);
      await page.keyboard.press("Enter");
    };
    const corner = await at(page, id, "resize");
    await drag(page, corner, { x: corner.x + 60, y: corner.y - 20 });
    const { width, height } = await settingsOf(page, id);
    assert.equal([width, height], [400, 180]);
    await typeFormula("sin(x)");
    assert.ok((await inked(0xf2, 0x68, 0x5c)) > 200);
    await typeFormula("");

    await page.evaluate((id) => {
      const { scene } = window.framewise;
      scene.connect([scene.add("Slider", { value: 0.3, position: [-900, 0] }), 0], [id, 0]);
    }, id);
    const series = () => inked(0x5a, 0xa9, 0xff);
    const marker = await series();
    const play = () =>
      page.evaluate(() => {
        for (let n = 0; n < 4; n++) window.framewise.frame(1);
      });
    await play();
    const line = await series();
    assert.ok(line > marker + 80);
    await page.keyboard.press("p");
    await play();
    assert.is(await series(), line);
    await page.keyboard.press("Shift+P");
    assert.is(await series(), marker);
  }));

test.run();

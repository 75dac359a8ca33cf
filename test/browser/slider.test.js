import { test } from "uvu";
import * as assert from "uvu/assert";
import { centre, drag, frame, locate, pixels, snapshot, withPage } from "./support.js";
import { at, click, fingers, makeRoom, pickByName, ROOMY, typeValue } from "./workspace-support.js";

const EMPTY = { workspace: {} };
const numberOf = async (page, id) => (await snapshot(page)).outputs[id][0];

/** The point of a slider's track that stands for this share of its range. */
async function onTrack(page, id, share) {
  await frame(page);
  const track = await locate(page, id, "track");
  return { x: track.x + 7 + share * (track.width - 14), y: centre(track).y };
}

test("a slider is added, set up, dragged and stepped with the mouse and keys", () =>
  withPage({ ...ROOMY, scene: EMPTY }, async (page) => {
    const point = await makeRoom(page);
    await click(page, point(200, 100));
    await page.keyboard.press("Tab");
    const id = await pickByName(page, "slider");
    await typeValue(page, id, "cell:2,0", "10");
    await typeValue(page, id, "cell:3,0", "2");

    const [start, end] = [await onTrack(page, id, 0), await onTrack(page, id, 0.57)];
    const colorAt = async ({ x, y }) => (await pixels(page)).at(x, y);
    const empty = await colorAt(await onTrack(page, id, 0.3));
    await drag(page, start, end);
    assert.is(await numberOf(page, id), 6);
    assert.not.equal(await colorAt(await onTrack(page, id, 0.3)), empty);

    await page.keyboard.press("]");
    assert.is(await numberOf(page, id), 8);
    await page.keyboard.press("Control+z");
    await page.keyboard.press("Control+z");
    assert.is(await numberOf(page, id), 0);

    await page.mouse.move(end.x, end.y);
    await page.mouse.down();
    assert.is(await numberOf(page, id), 6);
    await page.keyboard.press("Escape");
    await page.mouse.up();
    assert.is(await numberOf(page, id), 0);

    const cell = await at(page, id, "cell:0,0");
    await drag(page, cell, { x: cell.x + 115, y: cell.y });
    assert.is(await numberOf(page, id), 4);
  }));

test("the page's scene is built by program, undone call by call, and slid by a finger", () =>
  withPage({ ...ROOMY, scene: EMPTY, touch: true }, async (page) => {
    const { slider, duck } = await page.evaluate(() => {
      const { scene } = window.framewise;
      const slider = scene.add("Slider", { max: 4, step: 1 });
      const keywords = ["FloatsToVector3", "MakeTranslation", "Sequence", "Model"];
      const [vector, move, sequence, duck] = keywords.map((keyword) => scene.add(keyword));
      scene.connect([slider, 0], [vector, 1]);
      scene.connect([vector, 0], [move, 0]);
      scene.connect([move, 0], [sequence, 1]);
      scene.connect([sequence, 0], [duck, 0]);
      return { slider, duck };
    });
    const height = async () => (await snapshot(page)).models[duck][13];
    const touch = await fingers(page);
    await touch.drag(await onTrack(page, slider, 0), await onTrack(page, slider, 0.75));
    assert.is(await height(), 3);
    await page.evaluate((id) => window.framewise.scene.disconnect([id, 0]), duck);
    assert.is(await height(), 0);
    await page.evaluate(() => window.framewise.run("edit.undo"));
    assert.is(await height(), 3);
  }));

test.run();

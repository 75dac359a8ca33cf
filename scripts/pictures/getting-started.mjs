// Follows docs/guide/getting-started.md step by step, and fails where the page promises otherwise.
import { drag, frame, locate, snapshot } from "../../test/browser/support.js";
import { at, click, pickByName, typeValue } from "../../test/browser/workspace-support.js";
import { assertClose } from "../../test/support/numbers.js";
import {
  addNode,
  chooseFromBar,
  chooseFromNode,
  dragBetween,
  nodeIds,
  pointOfWorkspace,
  takePicture,
  zoomScene,
} from "./actions.mjs";
import { advance } from "./screenshots.mjs";

export async function gettingStarted(page) {
  await chooseFromBar(page, "File", "New");
  const [sequence, model] = await nodeIds(page);
  const expectCubeAt = async (position) =>
    assertClose((await snapshot(page)).models[model].slice(12, 15), position);
  await takePicture(page, "new-scene");

  const move = await addNode(page, "translate", [700, 60]);
  await dragBetween(page, [move, "header"], await at(page, sequence));
  await typeValue(page, move, "cell:0,3", "3");
  await expectCubeAt([3, 0, 0]);
  await zoomScene(page, 200);
  await takePicture(page, "translation");

  const turn = await addNode(page, "eulerAngleY", [900, 60]);
  await chooseFromNode(page, turn, "Display mode", "Value setter");
  await typeValue(page, turn, "cell:0,0", "pi/2");
  const { x, y, width } = await locate(page, move, "header");
  await dragBetween(page, [turn, "header"], { x: x + width - 10, y: y + 40 });
  await expectCubeAt([3, 0, 0]);
  await dragBetween(page, [turn, "header"], { x: x + 10, y: y + 40 });
  await expectCubeAt([0, 0, -3]);
  await takePicture(page, "two-matrices");

  await chooseFromNode(page, sequence, "Tracking", "Start tracking from right");
  await page.keyboard.press("k");
  for (let step = 0; step < 7; step++) await frame(page, 0.25);
  await takePicture(page, "tracking");
  await page.keyboard.press("Escape");

  await click(page, await at(page, turn, "header"));
  await page.keyboard.press("Delete");
  await advance(page);
  await expectCubeAt([3, 0, 0]);
  const room = (x, y) => pointOfWorkspace(page, [x, y]);
  await drag(page, await room(30, 280), await room(880, 280), { button: "right" });
  await advance(page);
  const cycle = await addNode(page, "cycle", [20, 50]);
  await typeValue(page, cycle, "cell:1,0", "2*pi");
  await dragBetween(page, [cycle, "out:0"], await room(400, 90));
  const rotation = await pickByName(page, "eulerAngleY");
  await advance(page);
  await dragBetween(page, [rotation, "out:0"], await room(650, 90));
  const parent = await pickByName(page, "sequence");
  await advance(page);
  await dragBetween(page, [parent, "out:0"], [sequence, "in:0"]);
  await click(page, await at(page, cycle, "control:playPause"));
  await advance(page, 2);
  await expectCubeAt([3 * Math.cos(0.8), 0, -3 * Math.sin(0.8)]);
  await page.keyboard.press("Home");
  await advance(page, 1);
  await takePicture(page, "cycle");

  const saving = page.waitForEvent("download");
  await page.keyboard.press("Control+s");
  await saving;

  // The page on Explain shows the same scene.
  await click(page, await at(page, cycle, "control:playPause"));
  await chooseFromNode(page, model, "Explain");
  await page.getByText("What it does").waitFor();
  await page.keyboard.press("Home");
  await advance(page, 1);
  await takePicture(page, "explain");
}

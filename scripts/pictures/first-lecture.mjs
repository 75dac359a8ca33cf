// Follows docs/guide/first-lecture.md step by step, and fails where the page promises otherwise.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { centre, snapshot } from "../../test/browser/support.js";
import { at, chooseFromMenu, click, typeValue } from "../../test/browser/workspace-support.js";
import { assertClose } from "../../test/support/numbers.js";
import {
  addNode,
  chooseFromBar,
  chooseFromNode,
  dragBetween,
  nodeIds,
  takePicture,
} from "./actions.mjs";
import { advance } from "./screenshots.mjs";

const STOPS = [
  ["20°", "A question", "Where does $R$ take $\\vec v = (2, 1)$ after a quarter turn?"],
  ["90°", "A quarter turn", "It lands on $(-1, 2)$. Its length has not changed."],
  ["180°", "Half a turn", "Now $R \\vec v = -\\vec v$. Drag $\\theta$, and watch the columns."],
];

async function addVector(page, name, place) {
  const vector = await addNode(page, "vector", place);
  await page.keyboard.press("r");
  await page.keyboard.type(name);
  await page.keyboard.press("Enter");
  await advance(page);
  return vector;
}

export async function firstLecture(page) {
  await chooseFromBar(page, "File", "New");
  const [sequence, cube] = await nodeIds(page);
  await click(page, await at(page, cube, "header"));
  await page.keyboard.press("Delete");
  await page.getByRole("button", { name: "Flat view" }).click();
  await page.getByRole("menuitem", { name: "View", exact: true }).last().click();
  await chooseFromMenu(page, "Matrices", "2×2, linear in the plane");

  await addVector(page, "$\\vec v$", [620, 30]);
  const image = await addVector(page, "$R \\vec v$", [340, 30]);
  await chooseFromNode(page, image, "Colour", "Blue");
  await dragBetween(page, [sequence, "out:0"], [image, "in:0"]);
  const turn = await addNode(page, "eulerAngleZ", [80, 210]);
  await chooseFromNode(page, turn, "Display mode", "Value setter");
  await dragBetween(page, [turn, "header"], await at(page, sequence));
  await typeValue(page, turn, "cell:0,0", "20°");
  await takePicture(page, "lecture-scene");

  await chooseFromNode(page, turn, "Pin to the stage", "Slider: angle");
  await chooseFromNode(page, turn, "Pin to the stage", "Numbers: matrix");
  await chooseFromBar(page, "Windows", "Stage");
  const labels = page.getByLabel(/^Label of/);
  for (const [index, label] of ["$\\theta$", "$R$"].entries()) {
    await labels.nth(index).fill(label);
    await page.keyboard.press("Enter");
  }
  await takePicture(page, "lecture-cards");

  for (const [angle, name, caption] of STOPS) {
    await typeValue(page, turn, "cell:0,0", angle);
    await chooseFromBar(page, "Present", "Add stop");
    await page.getByLabel("Name", { exact: true }).fill(name);
    await page.getByLabel("Caption").fill(caption);
    await page.keyboard.press("Tab");
  }
  await takePicture(page, "lecture-stops");

  await page.keyboard.press("F5");
  await advance(page);
  await page.keyboard.press("Space");
  await advance(page, 2);
  assertClose((await snapshot(page)).outputs[image][1], [-1, 2, 0]);
  await takePicture(page, "lecture-stage");
  const slider = centre(await page.getByRole("slider").last().boundingBox());
  await dragBetween(page, slider, { x: slider.x - 30, y: slider.y });
  await page.keyboard.press("Space");
  await advance(page, 2);
  assertClose((await snapshot(page)).outputs[image][1], [-2, -1, 0]);
  await page.keyboard.press("Escape");
  await advance(page);

  const exporting = page.waitForEvent("download");
  await chooseFromBar(page, "File", "Export as a web page");
  const file = join(mkdtempSync(join(tmpdir(), "framewise-")), "lecture.html");
  await (await exporting).saveAs(file);
  page.on("dialog", (leaving) => leaving.accept());
  await page.goto(pathToFileURL(file).href);
  await page.getByRole("button", { name: "Next stop" }).click();
  await page.getByText("Its length has not changed.").filter({ visible: true }).first().waitFor();
  rmSync(dirname(file), { recursive: true });
}

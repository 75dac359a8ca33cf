// The actions that the guide asks of its reader, done with a real mouse and keyboard.
import { join } from "node:path";
import { centre, drag, frame, saved } from "../../test/browser/support.js";
import {
  at,
  chooseFromMenu,
  click,
  nodesOf,
  pickByName,
} from "../../test/browser/workspace-support.js";
import { docsFolder } from "../manual.mjs";
import { advance, photograph } from "./screenshots.mjs";

export const pictureFile = (name) => join(docsFolder, "images", name);

/** Photographs the window, or the element that a selector finds. */
export async function takePicture(page, name, selector) {
  await advance(page);
  const clip = selector && (await page.locator(selector).first().boundingBox());
  const style = ".notice, [role=tooltip] { display: none !important }";
  await photograph(page, pictureFile(`${name}.webp`), { clip, style });
}

export async function chooseFromBar(page, menu, ...labels) {
  await page.getByRole("menubar", { name: "Main" }).getByText(menu).click();
  await chooseFromMenu(page, ...labels);
  await advance(page);
}

export async function chooseFromNode(page, id, ...labels) {
  await click(page, await at(page, id, "header"), { button: "right" });
  await chooseFromMenu(page, ...labels);
  await frame(page);
}

export async function pointOfWorkspace(page, [x, y]) {
  const corner = await page.locator("#workspace").boundingBox();
  return { x: corner.x + x, y: corner.y + y };
}

/** Double-clicks a point of the workspace, types a name, and returns the new node's id. */
export async function addNode(page, name, place) {
  const { x, y } = await pointOfWorkspace(page, place);
  await page.mouse.dblclick(x, y);
  const id = await pickByName(page, name);
  await frame(page);
  return id;
}

/** Each end is a client point, or a node's id with the name of its part. */
export async function dragBetween(page, ...ends) {
  const pointOf = (end) => (Array.isArray(end) ? at(page, ...end) : end);
  await drag(page, ...(await Promise.all(ends.map(pointOf))));
  await frame(page);
}

/** Turns the wheel over the Scene View. A positive amount zooms out. */
export async function zoomScene(page, amount) {
  const { x, y } = centre(await page.locator(".pane").boundingBox());
  await page.mouse.move(x, y);
  await page.mouse.wheel(0, amount);
  await advance(page, 1);
}

/** The ids of the scene's nodes, from the oldest. */
export async function nodeIds(page) {
  return nodesOf(await saved(page))
    .map(({ id }) => id)
    .sort((a, b) => a - b);
}

import { centre, drag, locate, saved } from "./support.js";

/** A window that leaves the workspace 1200 by about 600 pixels, with the Scene View small. */
export const ROOMY = { width: 1200, height: 820 };

/** Shrinks the Scene View, and returns a function from workspace pixels to client points. */
export async function makeRoom(page) {
  const bar = centre(await page.locator(".dv-sash").first().boundingBox());
  await drag(page, bar, { x: bar.x, y: 110 });
  const corner = await page.locator("#workspace").boundingBox();
  return (x, y) => ({ x: corner.x + x, y: corner.y + y });
}

export const at = async (page, id, part) => centre(await locate(page, id, part));

export async function click(page, { x, y }, { modifiers = [], ...options } = {}) {
  for (const key of modifiers) await page.keyboard.down(key);
  await page.mouse.click(x, y, options);
  for (const key of modifiers) await page.keyboard.up(key);
}

/** Every node of a saved file, nested ones and annotations included. */
export function nodesOf(file) {
  const within = (owner) =>
    Object.values(owner)
      .filter(Array.isArray)
      .flat()
      .filter((entry) => entry?.position)
      .flatMap((node) => [node, ...within(node)]);
  return [...within(file.workspace), ...within(file.framewise)];
}

export const savedNode = async (page, id) =>
  nodesOf(await saved(page)).find((node) => node.id === id);
export const savedEdges = async (page) => (await saved(page)).workspace.edges;

export async function selectedIds(page) {
  const nodes = nodesOf(await saved(page)).filter(({ selected }) => selected);
  return nodes.map(({ id }) => id).sort((a, b) => a - b);
}

/** Types into the list that is open, takes its first match, and returns what is then selected. */
export async function pickByName(page, name) {
  await page.keyboard.type(name);
  await page.keyboard.press("Enter");
  return (await selectedIds(page))[0];
}

export async function chooseFromMenu(page, ...labels) {
  for (const name of labels) {
    const menu = page.getByRole("menu").last();
    await menu
      .getByRole("menuitem", { name, exact: true })
      .or(menu.getByRole("menuitemcheckbox", { name, exact: true }))
      .click();
  }
}

export async function typeValue(page, id, part, text) {
  const { x, y } = await at(page, id, part);
  await page.mouse.dblclick(x, y);
  await page.keyboard.type(text);
  await page.keyboard.press("Enter");
}

/** Real touches. Each call gives where all the fingers are. */
export async function fingers(page) {
  const device = await page.context().newCDPSession(page);
  const send = (type, points) =>
    device.send("Input.dispatchTouchEvent", {
      type,
      touchPoints: points.map(({ x, y }, id) => ({ x, y, id })),
    });
  // Chromium hands touch moves to the page with its next frame.
  const settle = () => page.evaluate(() => new Promise(requestAnimationFrame));
  const touch = {
    down: (...points) => send("touchStart", points),
    move: (...points) => send("touchMove", points).then(settle),
    up: () => send("touchEnd", []).then(settle),
    tap: (point) => touch.down(point).then(touch.up),
    async drag(from, to) {
      // Sent together, so that a slow machine cannot turn the start into a long press.
      await Promise.all([
        touch.down(from),
        touch.move({ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 }),
      ]);
      await touch.move(to);
      await touch.up();
    },
  };
  return touch;
}

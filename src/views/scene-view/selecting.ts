import { mat4, type vec3, vec4 } from "gl-matrix";
import type { Point } from "../../../components/layout.ts";
import { selectedNodes } from "../../../systems/graph/selection.ts";
import { shownBodies } from "./appearances/all.ts";
import type { Body } from "./bodies.ts";
import type { PaneContext } from "./pane-context.ts";
import { type Picked, pick } from "./picking.ts";
import { cameraGlyph } from "./shapes/lookup.ts";

/** How far the pointer may wander, in CSS pixels, and still make a click and not an orbit. */
const CLICK_SLACK = 4;

export function isNearPress(press: MouseEvent, { clientX, clientY }: MouseEvent): boolean {
  return Math.hypot(clientX - press.clientX, clientY - press.clientY) <= CLICK_SLACK;
}

export function pickAt({ editor, canvas, view, state }: PaneContext, client: Point): Picked | null {
  const { x, y, width, height } = canvas.getBoundingClientRect();
  const at = [(2 * (client.x - x)) / width - 1, 1 - (2 * (client.y - y)) / height] as const;
  const clipFromFrame = mat4.multiply([], view.clipFromView, view.viewFromWorld);
  const clipFromWorld = mat4.multiply([], clipFromFrame, view.frameFromWorld);
  const bodies = shownBodies(editor.world, state.layers);
  const inWorld = bodies.filter(({ space }) => !space);
  const { space } = view;
  if (!space?.isProjected) return pick(inWorld, clipFromWorld, ...at);

  const isUncut = (point: vec3): boolean => {
    const homogeneous: vec4 = [point[0], point[1], point[2], 1];
    const [x, y, z, w] = vec4.transformMat4([], homogeneous, space.volumeFromWorld);
    const isInside = Math.max(Math.abs(x), Math.abs(y), Math.abs(z)) <= w;
    return editor.preferences.frustumClipping ? isInside : w > 0;
  };
  const isGlyph = ({ parts }: Body): boolean => parts[0] === cameraGlyph();
  const models = inWorld.filter((body) => !isGlyph(body));
  const glyphs = bodies.filter((body) => body.space && isGlyph(body));
  const model = pick(models, clipFromWorld, ...at, isUncut);
  const glyph = pick(glyphs, clipFromFrame, ...at);
  return glyph && (!model || glyph.depth < model.depth) ? glyph : model;
}

/** A click on a model or a camera selects its node, and one on nothing deselects. Shift adds. */
export function attachSelecting(pane: PaneContext): void {
  const { canvas, editor } = pane;
  let press: PointerEvent | null = null;
  canvas.addEventListener("pointerdown", (event) => {
    press = event.isPrimary && event.button === 0 ? event : null;
  });
  canvas.addEventListener("pointermove", (event) => {
    if (press && !isNearPress(press, event)) press = null;
  });
  canvas.addEventListener("pointerup", ({ clientX, clientY, shiftKey }) => {
    if (!press) return;
    press = null;
    const node = pickAt(pane, { x: clientX, y: clientY })?.node;
    const selection = new Set(shiftKey ? selectedNodes(editor.world) : []);
    if (node !== undefined && !selection.delete(node)) selection.add(node);
    editor.change("Select in the scene", (edit) => edit.select(selection));
  });
}

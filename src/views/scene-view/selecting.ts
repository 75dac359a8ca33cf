import { query } from "bitecs";
import { mat4, type vec3, vec4 } from "gl-matrix";
import type { Point } from "../../../components/layout.ts";
import type { World } from "../../../components/world.ts";
import { chooseCopy, chosenLane, copiesOfLane } from "../../../systems/graph/groups.ts";
import { isSelected, selectedNodes } from "../../../systems/graph/selection.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { ofAppearance, shownBodies } from "./appearances/all.ts";
import { marksOf } from "./appearances/figure.ts";
import type { Body } from "./bodies.ts";
import { pickFill, pickStroke } from "./figures/picking.ts";
import { Projector } from "./figures/projector.ts";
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

/** How near a figure's stroke a click must be, in CSS pixels. */
const STROKE_REACH = 8;

type Thing = Pick<Picked, "node" | "lane">;

/** A figure's strokes show through models, and its fills do not. */
function thingAt(pane: PaneContext, client: Point): Thing | undefined {
  const { editor, canvas, view } = pane;
  const { world } = editor;
  const { x, y, width } = canvas.getBoundingClientRect();
  const scale = view.width / width;
  const pixel = { x: (client.x - x) * scale, y: (client.y - y) * scale };
  const drawables = view.layers.objects ? Array.from(query(world, [world.Drawable])) : [];
  const marks = marksOf(world, ofAppearance(world, drawables, "figure"), view.layers.flat);
  const projector = new Projector(view);
  const stroke = pickStroke(marks, projector, pixel, STROKE_REACH * view.pixelRatio);
  const fill = pickFill(marks.fills, projector, pixel);
  return stroke ?? pickAt(pane, client) ?? fill;
}

/** A click on a thing in the scene chooses that copy and selects its node. Shift adds. */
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
    const thing = thingAt(pane, { x: clientX, y: clientY });
    const isOtherCopy = thing !== undefined && chooseLane(editor.world, thing);
    // Shift would deselect a node of which another copy was only now chosen.
    if (isOtherCopy && shiftKey && isSelected(editor.world, thing.node)) return;
    selectInScene(editor, thing?.node, shiftKey);
  });
}

/** Tells whether another copy was the chosen one. */
function chooseLane(world: World, { node, lane }: Thing): boolean {
  if (lane === undefined || lane === chosenLane(world, node)) return false;
  for (const [group, copy] of copiesOfLane(world, node, lane)) chooseCopy(world, group, copy);
  return true;
}

export function selectInScene(editor: Editor, node: number | undefined, adds: boolean): void {
  const selection = new Set(adds ? selectedNodes(editor.world) : []);
  if (node !== undefined && !selection.delete(node)) selection.add(node);
  editor.change("Select in the scene", (edit) => edit.select(selection));
}

import type { Control } from "../../../../components/layout.ts";
import { inEnglish, type Message, msg } from "../../../../components/message.ts";
import { Side } from "../../../../components/wiring.ts";
import type { World } from "../../../../components/world.ts";
import { inputValue, outputValue } from "../../../../systems/evaluation/addresses.ts";
import { linkedGroups } from "../../../../systems/graph/groups.ts";
import { isPlugged } from "../../../../systems/graph/pins.ts";
import { type PinRef, pinSpec } from "../../../../systems/graph/rules.ts";
import { placed } from "../../../../systems/layout/rects.ts";
import { vectorsOf, writtenRows } from "../../../../systems/math/notation.ts";
import { kindOf } from "../../../../systems/nodes/catalogue.ts";
import { writtenPinName } from "../../../../systems/nodes/row-forms.ts";
import { isFamily } from "../../../../systems/nodes/settings.ts";
import { carriesValue, VALUE_TYPES } from "../../../../systems/nodes/value-types.ts";
import { translate } from "../../../base/language/translate.ts";
import type { Tip } from "../../../ui/tooltip.ts";
import type { WorkspaceContext } from "../context.ts";
import { shownProblem } from "../drawing/group.ts";
import { isEditableCell } from "../gestures/press.ts";
import { type Hit, isSameHit } from "../hit.ts";

const CURSORS: Partial<Record<Hit["type"], string>> = {
  control: "pointer",
  track: "ew-resize",
  timeline: "pointer",
  pin: "crosshair",
  field: "text",
  wire: "pointer",
  resize: "nwse-resize",
};

const VISITOR_CURSORS: typeof CURSORS = { control: "pointer", track: "ew-resize" };

const CONTROL_TIPS: Partial<Record<Control, Message>> = {
  display: msg("Change how much is shown"),
  playPause: msg("Play or pause"),
  stop: msg("Stop and go back to the start"),
  skipToStart: msg("Skip to the start"),
  skipToEnd: msg("Skip to the end"),
  previous: msg("One single step back"),
  next: msg("One single step on"),
  previousKey: msg("Previous key"),
  nextKey: msg("Next key"),
  addKey: msg("Add a key"),
  deleteKey: msg("Delete the key"),
};

/** Lights up and explains what the idle mouse is on. Returns the cursor to show there. */
export function hover(context: WorkspaceContext): string {
  const { pointed } = context;
  const hit = pointed && context.hitAt(pointed);
  const cursors = context.editor.commands.isRestricted ? VISITOR_CURSORS : CURSORS;
  const cursor = isEditableCell(context, hit) ? "ew-resize" : hit && cursors[hit.type];
  const lit = cursor ? hit : null;
  if (!isSameHit(lit, context.feedback.hover)) context.show({ hover: lit });
  explain(context, hit);
  return cursor ?? "default";
}

function explain({ editor, viewport, tooltip }: WorkspaceContext, hit: Hit | null): void {
  const { world } = editor;
  const tip = hit && tipFor(world, hit, editor.preferences.angleUnit === "degrees");
  const box = tip && "item" in hit && world.layout.boxes.get(hit.node);
  if (!box) {
    tooltip.hide();
    return;
  }
  const rect = viewport.toClient(placed(hit.item, box));
  tooltip.show({ ...rect, y: rect.y - 8, height: rect.height + 16 }, tip);
}

function tipFor(world: World, hit: Hit, inDegrees: boolean): Tip | undefined {
  if (hit.type === "pin") return pinTip(world, hit, inDegrees);
  let text: Message | undefined;
  if (hit.type === "control") text = CONTROL_TIPS[hit.item.control];
  if (hit.type === "timeline") text = msg("Double-click to add a key. Drag a key to move it.");
  if (hit.type === "title")
    text = shownProblem(world, hit.node)?.reason ?? groupTip(world, hit.node);
  return text ? { text } : undefined;
}

function groupTip(world: World, node: number): Message | undefined {
  if (!isFamily(world, node, "group")) return undefined;
  return linkedGroups(world, node).length > 0
    ? msg("Linked: an edit inside changes its duplicates too.")
    : kindOf(world, node).help;
}

function pinTip(world: World, pin: PinRef, inDegrees: boolean): Tip | undefined {
  const spec = pinSpec(world, pin);
  if (!spec) return undefined;
  const type = translate(VALUE_TYPES[spec.type].name);
  const name = writtenPinName(vectorsOf(world), kindOf(world, pin.node), spec.name);
  const title = name && name !== inEnglish(VALUE_TYPES[spec.type].name) ? `${name}: ${type}` : type;
  if (!carriesValue(spec.type)) return { title };
  const isInput = pin.side === Side.Input;
  const value = (isInput ? inputValue : outputValue)(world, pin.node, pin.index);
  if (!value) return { title, text: msg("No value, because of a fault here or further up.") };
  const spell = (number: number): string =>
    spec.angle && inDegrees ? `${digitsOf((number * 180) / Math.PI)}°` : digitsOf(number);
  const rows = value.length === 16 ? writtenRows(vectorsOf(world), value) : [value];
  const isFree = isInput && !isPlugged(world, pin.node, pin.side, pin.index);
  const text = spec.help ?? (isFree ? msg("Not wired. Ctrl+click adds a node for it.") : undefined);
  return { title, table: rows.map((row) => row.map(spell)), text };
}

/** Never a negative zero. */
function digitsOf(number: number): string {
  if (Math.abs(number) >= 1e7) return number.toExponential(3);
  return number.toFixed(3).replace(/^-(0\.0+)$/, "$1");
}

import type { Rect } from "../../../../components/layout.ts";
import { Side } from "../../../../components/wiring.ts";
import { resolveFallback } from "../../../../systems/evaluation/addresses.ts";
import { isPlugged } from "../../../../systems/graph/pins.ts";
import { type PinRef, pinSpec } from "../../../../systems/graph/rules.ts";
import { defaultText } from "../../../../systems/layout/default-text.ts";
import { SMALL_FONT } from "../../../../systems/layout/metrics.ts";
import { kindOf } from "../../../../systems/nodes/catalogue.ts";
import { VALUE_TYPES } from "../../../../systems/nodes/value-types.ts";
import { faded } from "./colors.ts";
import type { Drawing } from "./context.ts";
import { ICONS, pinIcons } from "./icons.ts";

export function drawPin(drawing: Drawing, pin: PinRef, rect: Rect, isHovered: boolean): void {
  const { world, painter, palette, preferences, feedback } = drawing;
  const type = pinSpec(world, pin)?.type ?? "float";
  const fits = feedback.wire?.fits(pin) ?? true;
  const color = faded(palette[VALUE_TYPES[type].color], fits ? 1 : 0.25);
  const size = palette.sizes.pin * (isHovered && fits ? 1.4 : 1.05);
  const wired = isPlugged(world, pin.node, pin.side, pin.index);
  const icons = pinIcons(type, preferences.pinStyle);
  painter.icon(icons.backing, rect, size, palette.pinBacking);
  painter.icon(wired ? icons.solid : icons.hollow, rect, size, color);
  if (type === "mul") painter.icon(ICONS.cross, rect, size, wired ? palette.pinBacking : color);
}

/** The value that an unplugged input takes. */
export function drawDefault(drawing: Drawing, node: number, input: number, rect: Rect): void {
  const { world, painter, palette, preferences } = drawing;
  const spec = kindOf(world, node).inputs[input];
  if (isPlugged(world, node, Side.Input, input)) return;
  const value = resolveFallback(world, node, spec.fallback);
  const text = defaultText(spec, value, preferences.angleUnit === "degrees");
  painter.text(text, rect, { size: SMALL_FONT, color: palette.textDim });
}

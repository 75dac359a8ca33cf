/** The numbers that nodes show: where each lives, whether it can be edited, and what that does. */

import type { CellSource } from "../../../components/layout.ts";
import type { Settings } from "../../../components/settings.ts";
import { Side } from "../../../components/wiring.ts";
import type { World } from "../../../components/world.ts";
import { isPlugged } from "../../../systems/graph/pins.ts";
import { cellAddress, inputOf, readCell } from "../../../systems/layout/cell-values.ts";
import { isKeySource, keyNumbers } from "../../../systems/layout/key-cells.ts";
import { kindOf, transformTypeOf } from "../../../systems/nodes/catalogue.ts";
import { settingNamed } from "../../../systems/nodes/kind.ts";
import type { Limits, Setting } from "../../../systems/nodes/setting.ts";
import { numbersIn, withValue } from "../../../systems/nodes/settings.ts";
import { setCell, setParameters } from "../../../systems/nodes/transforms/edit.ts";
import { isCellEditable, isInMask } from "../../../systems/nodes/transforms/state.ts";
import type { Editor } from "./editor.ts";
import { withKeyNumbers } from "./keyframes.ts";
import { applySettings } from "./settings.ts";

/** "tied" cells are editable, and move others with them. */
export type CellAccess = "readOnly" | "editable" | "tied";

export { cellAddress, readCell };

export function cellAccess(world: World, node: number, source: CellSource): CellAccess {
  if (source.of === "output") return "readOnly";
  if (isKeySource(source)) return "editable";
  if (source.of === "setting") {
    const input = inputOf(world, node, source.key);
    return input >= 0 && isPlugged(world, node, Side.Input, input) ? "readOnly" : "editable";
  }

  const settings = world.Node.settings[node];
  if (settings.family !== "transform") return "readOnly";
  const type = transformTypeOf(world, node);
  const synergy = settings.synergies ? type.synergy : undefined;
  if (source.of === "parameter") {
    const tiedCount = synergy?.tiedParameters ?? 0;
    return source.index < tiedCount ? "tied" : "editable";
  }
  if (!isCellEditable(type, settings, source.index)) return "readOnly";
  return synergy?.tieCells && isInMask(type, source.index) ? "tied" : "editable";
}

/** What bounds a cell. Most have no limits. */
export function cellLimits(world: World, node: number, source: CellSource): Limits {
  if (source.of !== "setting") return {};
  return settingNamed(kindOf(world, node), source.key).limits?.(world.Node.settings[node]) ?? {};
}

/** The nearest whole step from `min`. It is rounded, so 3 steps of 0.1 are exactly 0.3. */
export function snapped(value: number, { min = 0, step = 0 }: Limits): number {
  if (step <= 0) return Number(value.toPrecision(12));
  const steps = Math.round((value - min) / step);
  const digits = 11 - Math.floor(Math.log10(Math.max(Math.abs(min), Math.abs(value), step)));
  return Number((min + steps * step).toFixed(Math.min(Math.max(digits, 0), 100))) + 0;
}

/** Keys move a track that has no step of its own by this share of its length. */
const FREE_STEP = 0.01;

/** The node's settings with a track moved by so many steps. */
export function steppedBy(world: World, node: number, { key }: Setting, steps: number): Settings {
  const source: CellSource = { of: "setting", key, index: 0 };
  const { min = 0, max = 1, step } = cellLimits(world, node, source);
  const stride = step || FREE_STEP * (max - min);
  const value = snapped(readCell(world, node, source) + steps * stride, { min, step: stride });
  return withCell(world, node, world.Node.settings[node], source, value);
}

/** `settings` with one cell changed. A drag passes those from its start, so no error builds up. */
export function withCell(
  world: World,
  node: number,
  settings: Settings,
  source: CellSource,
  value: number,
): Settings {
  if (source.of === "setting") {
    const kind = kindOf(world, node);
    const setting = settingNamed(kind, source.key);
    const isList = typeof setting.initial !== "number";
    const changed = isList ? numbersIn(settings, setting).with(source.index, value) : value;
    return withValue(kind.settings, settings, setting, changed);
  }
  if (settings.family === "keyframes" && isKeySource(source)) {
    const numbers = keyNumbers(settings, source).map((old, i) =>
      i === source.index ? value : old,
    );
    return withKeyNumbers(settings, source, numbers);
  }
  if (settings.family === "transform" && source.of === "matrix") {
    return setCell(transformTypeOf(world, node), settings, source.index, value);
  }
  if (settings.family === "transform" && source.of === "parameter") {
    return setParameters(transformTypeOf(world, node), settings, source.index, [value]);
  }
  return settings;
}

/** Changes a text setting, as one undo step. */
export function setText(editor: Editor, node: number, setting: Setting, text: string): void {
  const { world } = editor;
  const settings = withValue(
    kindOf(world, node).settings,
    world.Node.settings[node],
    setting,
    text,
  );
  editor.change("Change value", (edit) => applySettings(edit, node, settings));
}

/** Changes one cell, as one undo step. */
export function setCellValue(
  editor: Editor,
  node: number,
  source: CellSource,
  value: number,
): void {
  const { world } = editor;
  editor.change("Change value", (edit) => {
    edit.configure(node, withCell(world, node, world.Node.settings[node], source, value));
  });
}

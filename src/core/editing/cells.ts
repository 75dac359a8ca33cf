/** The numbers that nodes show: where each lives, whether it can be edited, and what that does. */

import type { CellSource, CycleField } from "../../../components/layout.ts";
import type { Settings } from "../../../components/settings.ts";
import { Side } from "../../../components/wiring.ts";
import type { World } from "../../../components/world.ts";
import { inputAddress, outputAddress } from "../../../systems/evaluation/addresses.ts";
import { isPlugged } from "../../../systems/graph/pins.ts";
import { CycleInput, MIN_STEP_DURATION } from "../../../systems/nodes/animation.ts";
import { transformTypeOf } from "../../../systems/nodes/catalogue.ts";
import { settingsOf } from "../../../systems/nodes/settings.ts";
import { setCell, setParameters } from "../../../systems/nodes/transforms/edit.ts";
import { isCellEditable, isInMask } from "../../../systems/nodes/transforms/state.ts";
import type { Editor } from "./editor.ts";

/** "tied" cells are editable, and move others with them. */
export type CellAccess = "readOnly" | "editable" | "tied";

const INPUT_OF_FIELD: Partial<Record<CycleField, number>> = {
  from: CycleInput.From,
  to: CycleInput.To,
  step: CycleInput.Step,
};

/** Where the number is in the arena, or null if it is in the settings and changes only by edits. */
export function cellAddress(world: World, node: number, source: CellSource): number | null {
  switch (source.of) {
    case "output":
      return outputAddress(world, node, source.pin) + source.index;
    case "value":
    case "matrix":
      return world.Node.address[node] + source.index;
    case "parameter":
      return null;
    case "cycle": {
      const input = INPUT_OF_FIELD[source.field];
      return input === undefined ? null : inputAddress(world, node, input);
    }
  }
}

/** NaN if the value is missing. The world must be evaluated. */
export function readCell(world: World, node: number, source: CellSource): number {
  const address = cellAddress(world, node, source);
  if (address !== null) return world.arena.values[address];
  if (source.of === "cycle") return settingsOf(world, node, "cycle")[source.field];
  return settingsOf(world, node, "transform").parameters[source.index];
}

export function cellAccess(world: World, node: number, source: CellSource): CellAccess {
  const unlessWired = (input: number | undefined): CellAccess =>
    input !== undefined && isPlugged(world, node, Side.Input, input) ? "readOnly" : "editable";
  if (source.of === "output") return "readOnly";
  if (source.of === "value") return unlessWired(0);
  if (source.of === "cycle") return unlessWired(INPUT_OF_FIELD[source.field]);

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

const LOWEST: Partial<Record<CycleField, number>> = { step: 0, stepDuration: MIN_STEP_DURATION };

/** `settings` with one cell changed. A drag passes those from its start, so no error builds up. */
export function withCell(
  world: World,
  node: number,
  settings: Settings,
  source: CellSource,
  value: number,
): Settings {
  if (settings.family === "value" && source.of === "value") {
    return { ...settings, value: settings.value.with(source.index, value) };
  }
  if (settings.family === "cycle" && source.of === "cycle") {
    return { ...settings, [source.field]: Math.max(value, LOWEST[source.field] ?? value) };
  }
  if (settings.family === "transform" && source.of === "matrix") {
    return setCell(transformTypeOf(world, node), settings, source.index, value);
  }
  if (settings.family === "transform" && source.of === "parameter") {
    return setParameters(transformTypeOf(world, node), settings, source.index, [value]);
  }
  return settings;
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

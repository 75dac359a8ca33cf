/** Where the number that a cell shows lives. */

import type { CellSource } from "../../components/layout.ts";
import type { World } from "../../components/world.ts";
import { inputAddress, outputAddress } from "../evaluation/addresses.ts";
import { kindOf } from "../nodes/catalogue.ts";
import { settingNamed } from "../nodes/kind.ts";
import { numbersIn, settingsOf } from "../nodes/settings.ts";
import { isKeySource, keyNumbers } from "./key-cells.ts";

/** The input that takes the setting while it is unplugged; -1 if there is none. */
export function inputOf(world: World, node: number, key: string): number {
  return kindOf(world, node).inputs.findIndex(({ setting }) => setting === key);
}

/** Where the number is in the arena, or null if it is in the settings and changes only by edits. */
export function cellAddress(world: World, node: number, source: CellSource): number | null {
  switch (source.of) {
    case "output":
      return outputAddress(world, node, source.pin) + source.index;
    case "matrix":
      return world.Node.address[node] + source.index;
    case "parameter":
    case "keyTime":
    case "keyValue":
      return null;
    case "setting": {
      const input = inputOf(world, node, source.key);
      return input < 0 ? null : inputAddress(world, node, input) + source.index;
    }
  }
}

/** NaN if the value is missing. The world must be evaluated. */
export function readCell(world: World, node: number, source: CellSource): number {
  const address = cellAddress(world, node, source);
  if (address !== null) return world.arena.values[address];
  if (isKeySource(source)) {
    return keyNumbers(settingsOf(world, node, "keyframes"), source)[source.index] ?? Number.NaN;
  }
  if (source.of !== "setting") return settingsOf(world, node, "transform").parameters[source.index];
  const setting = settingNamed(kindOf(world, node), source.key);
  return numbersIn(world.Node.settings[node], setting)[source.index];
}

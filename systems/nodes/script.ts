import { addComponent, query } from "bitecs";
import { msg } from "../../components/message.ts";
import type { ScriptPin, ScriptPins } from "../../components/settings.ts";
import type { World } from "../../components/world.ts";
import { caution } from "../math/problems.ts";
import { type InputSpec, type KindDeclaration, PIN_SIZE } from "./kind.ts";
import { float, matrix, quat, vec3, vec4 } from "./pins.ts";
import { settingsOf } from "./settings.ts";

const PIN_BUILDERS = { float, vec3, vec4, quat, matrix };
export const SCRIPT_PIN_TYPES = Object.keys(PIN_BUILDERS) as ScriptPin["type"][];
export const MOST_SCRIPT_PINS = 32;
export const LONGEST_PIN_NAME = 64;
export const NO_PINS: ScriptPins = { inputs: [], outputs: [] };
export const NOT_STARTED = caution(msg("This script has not started yet."));

export function scriptPin({ type, name }: ScriptPin): InputSpec {
  return PIN_BUILDERS[type](name);
}

export function hasScriptNodes(world: World): boolean {
  return query(world, [world.Script]).length > 0;
}

/** The catalogue makes a variant of it for each set of pins that a script declares. */
export const SCRIPT: KindDeclaration = {
  keyword: "Script",
  title: "script",
  menu: [],
  help: msg("Computes its outputs in Lua, with pins that the script declares."),
  settings: { family: "script", source: "", pins: NO_PINS },
  install(world, node) {
    addComponent(world, node, world.Script);
  },
  evaluate(world, node, out) {
    const problem = world.scripts ? world.scripts.evaluate(node) : NOT_STARTED;
    if (!problem) return;
    const { outputs } = settingsOf(world, node, "script").pins ?? NO_PINS;
    const size = outputs.reduce((sum, { type }) => sum + PIN_SIZE[type], 0);
    world.arena.values.fill(Number.NaN, out, out + size);
    return problem;
  },
};

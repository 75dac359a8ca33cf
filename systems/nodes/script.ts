import { addComponent, query } from "bitecs";
import * as v from "valibot";
import { msg } from "../../components/message.ts";
import type { ScriptPin, ScriptPins, ScriptSettings } from "../../components/settings.ts";
import type { World } from "../../components/world.ts";
import { caution } from "../math/problems.ts";
import type { InputSpec, KindDeclaration } from "./kind.ts";
import { pinOfType } from "./pins.ts";
import { type Declared, data, text } from "./setting.ts";
import { settingsOf } from "./settings.ts";
import type { Shape } from "./shapes.ts";
import { NUMERIC_TYPES, sizeOf } from "./value-types.ts";

export const MOST_SCRIPT_PINS = 32;
export const LONGEST_PIN_NAME = 64;
export const NO_PINS: ScriptPins = { inputs: [], outputs: [] };
export const NOT_STARTED = caution(msg("This script has not started yet."));

const PIN = v.object({
  name: v.pipe(v.string(), v.maxLength(LONGEST_PIN_NAME)),
  type: v.picklist(NUMERIC_TYPES),
});
const SIDE = v.pipe(v.array(PIN), v.maxLength(MOST_SCRIPT_PINS));

export const SCRIPT_PINS: Shape<ScriptPins> = {
  schema: v.object({ inputs: SIDE, outputs: SIDE }),
  wanted: msg("lists of named and typed pins"),
};

export function scriptPin({ type, name }: ScriptPin): InputSpec {
  return pinOfType(type)(name);
}

export function hasScriptNodes(world: World): boolean {
  return query(world, [world.Script]).length > 0;
}

export const SCRIPT: KindDeclaration = {
  keyword: "Script",
  title: "script",
  label: msg("Script"),
  menu: [],
  help: msg("Computes its outputs in Lua, with pins that the script declares."),
  family: "script",
  settings: {
    source: text("", { name: "script" }),
    pins: data<ScriptPins | null, ScriptSettings>(NO_PINS, {
      shape: SCRIPT_PINS,
      isOwn: true,
      whenAbsent: null,
    }),
  } satisfies Declared<ScriptSettings>,
  variant(settings) {
    const pins = settings.family === "script" ? settings.pins : null;
    return pins && { inputs: pins.inputs.map(scriptPin), outputs: pins.outputs.map(scriptPin) };
  },
  install(world, node) {
    addComponent(world, node, world.Script);
  },
  evaluate(world, node, out) {
    const problem = world.scripts ? world.scripts.evaluate(node) : NOT_STARTED;
    if (!problem) return;
    const { outputs } = settingsOf(world, node, "script").pins ?? NO_PINS;
    const size = outputs.reduce((sum, { type }) => sum + sizeOf(type), 0);
    world.arena.values.fill(Number.NaN, out, out + size);
    return problem;
  },
};

import { addComponent } from "bitecs";
import * as v from "valibot";
import { msg } from "../../components/message.ts";
import type { Key, KeyframesSettings } from "../../components/settings.ts";
import { keySize, numbersOf, sampleKeys } from "../math/keyframes.ts";
import { read } from "../math/vector.ts";
import type { KindDeclaration } from "./kind.ts";
import { float, pinOfType } from "./pins.ts";
import { choices, type Declared, data, flag, text } from "./setting.ts";
import { settingsOf } from "./settings.ts";
import { matching, NUMBER, type Shape, VEC3, VEC4 } from "./shapes.ts";

export const MOST_KEYS = 1000;
export const KEY_TYPES = ["float", "vec3", "vec4", "quat"] as const;
export type KeyType = (typeof KEY_TYPES)[number];

const KEY = v.strictObject({
  time: NUMBER.schema,
  value: v.union([NUMBER.schema, VEC3.schema, VEC4.schema]),
});

const KEYS: Shape<readonly Key[]> = {
  schema: v.pipe(
    v.array(KEY),
    v.minLength(1),
    v.maxLength(MOST_KEYS),
    v.everyItem(
      (key, i, keys) =>
        i === 0 || (key.time > keys[i - 1].time && numbersOf(key).length === keySize(keys)),
    ),
  ),
  wanted: msg(
    'a list of 1 to {limit} keys, each with a later "time" than the one before and a "value" of the same size: a number, 3 numbers or 4',
    { limit: MOST_KEYS },
  ),
};

export function keyType({ keys, quaternions }: KeyframesSettings): KeyType {
  const size = keySize(keys);
  return size === 1 ? "float" : size === 3 ? "vec3" : quaternions ? "quat" : "vec4";
}

/** What the node gives at this time. Null where it has a fault. */
export function valueAtTime(settings: KeyframesSettings, time: number): number[] | null {
  const { keys, interpolation } = settings;
  const value = new Float64Array(4);
  const problem = sampleKeys(value, 0, keys, interpolation, keyType(settings) === "quat", time);
  return problem ? null : read(value, 0, keySize(keys));
}

const settings: Omit<Declared<KeyframesSettings>, "time" | "interpolation"> = {
  keys: data<readonly Key[], KeyframesSettings>(
    [
      { time: 0, value: 0 },
      { time: 1, value: 1 },
    ],
    { shape: KEYS, apiType: "readonly { time: number; value: number | Numbers }[]" },
  ),
  quaternions: flag(true),
};

export const KEYFRAMES: KindDeclaration = {
  keyword: "Keyframes",
  title: "keyframes",
  label: msg("Keyframes"),
  aliases: ["timeline", "interpolate", "spline"],
  menu: [msg("Animate")],
  help: msg("A number, a vector or a quaternion that passes through given values at given times."),
  family: "keyframes",
  inputs: [float("time")],
  outputs: [float()],
  settings: {
    ...settings,
    interpolation: text("linear", {
      shape: matching(/^(step|linear|smooth)$/, msg('"step", "linear" or "smooth"')),
      inStops: true,
      menu: [
        {
          path: [msg("Between keys")],
          choices: choices<string>({
            step: [msg("Hold each value"), "step"],
            linear: [msg("Linear"), "linear"],
            smooth: [msg("Smooth"), "smooth"],
          }),
        },
      ],
    }),
  },
  decimals: 2,
  hasMenuButton: true,
  variant: (settings: KeyframesSettings) => ({ outputs: [pinOfType(keyType(settings))()] }),
  install(world, node, previous) {
    addComponent(world, node, world.Keyframes);
    const { selected } = world.Keyframes;
    const { keys } = settingsOf(world, node, "keyframes");
    if (previous?.family !== "keyframes") {
      selected[node] = 0;
      return;
    }
    // The selection follows the one key that was added, changed or brought back by undo.
    const known = new Set(previous.keys);
    const fresh = keys.flatMap((key, index) => (known.has(key) ? [] : index));
    selected[node] = fresh.length === 1 ? fresh[0] : Math.min(selected[node], keys.length - 1);
  },
  evaluate(world, node, out, first) {
    const settings = settingsOf(world, node, "keyframes");
    const { keys, interpolation } = settings;
    const { values } = world.arena;
    const time = values[world.plan.operands[first]];
    values.fill(Number.NaN, out, out + keySize(keys));
    if (Number.isNaN(time)) return;
    return sampleKeys(values, out, keys, interpolation, keyType(settings) === "quat", time);
  },
};

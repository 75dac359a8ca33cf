/** Changing the keys of a Keyframes node. Each change leaves them in order of time. */

import type { KeySource } from "../../../components/layout.ts";
import { msg } from "../../../components/message.ts";
import type { Key, KeyframesSettings, Numbers } from "../../../components/settings.ts";
import type { World } from "../../../components/world.ts";
import { inputValue } from "../../../systems/evaluation/addresses.ts";
import { evaluate } from "../../../systems/evaluation/evaluate.ts";
import { keyNumbers } from "../../../systems/layout/key-cells.ts";
import { keyBefore, numbersOf } from "../../../systems/math/keyframes.ts";
import { type KeyType, keyType, MOST_KEYS, valueAtTime } from "../../../systems/nodes/keyframes.ts";
import { settingsOf } from "../../../systems/nodes/settings.ts";
import { VALUE_TYPES } from "../../../systems/nodes/value-types.ts";
import type { Editor } from "./editor.ts";

function keyOf(time: number, numbers: Numbers): Key {
  return { time, value: numbers.length === 1 ? numbers[0] : numbers };
}

/** A key that had the same time gives way. */
function withKey(settings: KeyframesSettings, key: Key, replaced = -1): KeyframesSettings {
  if (!Number.isFinite(key.time)) return settings;
  const others = settings.keys.filter(({ time }, i) => i !== replaced && time !== key.time);
  return { ...settings, keys: [...others, key].sort((a, b) => a.time - b.time) };
}

export function withKeyTime(
  settings: KeyframesSettings,
  index: number,
  time: number,
): KeyframesSettings {
  return withKey(settings, { ...settings.keys[index], time }, index);
}

/** The key may have gone or changed its type while its cell was being typed into. */
export function withKeyNumbers(
  settings: KeyframesSettings,
  source: KeySource,
  numbers: Numbers,
): KeyframesSettings {
  if (numbers.length === 0 || numbers.length !== keyNumbers(settings, source).length)
    return settings;
  if (source.of === "keyTime") return withKeyTime(settings, source.key, numbers[0]);
  return withKey(settings, keyOf(settings.keys[source.key].time, numbers));
}

/** The times stay. Numbers and vectors keep what components they can, and rotations start afresh. */
export function withKeyType(settings: KeyframesSettings, type: KeyType): KeyframesSettings {
  if (keyType(settings) === type) return settings;
  const neutral: Numbers = VALUE_TYPES[type].neutral;
  const keys = settings.keys.map((key) => {
    const kept = type === "quat" && keyType(settings) !== "vec4" ? [] : numbersOf(key);
    return keyOf(
      key.time,
      neutral.map((number, i) => kept[i] ?? number),
    );
  });
  return { ...settings, keys, quaternions: type !== "vec4" };
}

export function hasKeyAt({ keys }: KeyframesSettings, time: number): boolean {
  return keys[keyBefore(keys, time)].time === time;
}

/** Like scrolling, this is no undo step. It wraps around the ends. */
export function selectKey(world: World, node: number, index: number): void {
  const { length } = settingsOf(world, node, "keyframes").keys;
  world.Keyframes.selected[node] = (index + length) % length;
  world.layout.stale?.add(node);
}

/** The present time if no key has it. Otherwise halfway to the key after the selected one, or beyond. */
function freeTime(world: World, node: number): number {
  const settings = settingsOf(world, node, "keyframes");
  evaluate(world);
  const now = inputValue(world, node, 0)?.[0];
  const rounded = now === undefined ? undefined : Number(now.toFixed(3)) + 0;
  if (rounded !== undefined && !hasKeyAt(settings, rounded)) return rounded;
  const { keys } = settings;
  const index = world.Keyframes.selected[node];
  const { time } = keys[index];
  if (index + 1 < keys.length) return time / 2 + keys[index + 1].time / 2;
  return Number((time + (index > 0 ? time - keys[index - 1].time : 1)).toPrecision(12));
}

/** The new key has the value that the node gives at its time. */
export function addKey(editor: Editor, node: number, time = freeTime(editor.world, node)): void {
  const settings = settingsOf(editor.world, node, "keyframes");
  const { keys } = settings;
  if (hasKeyAt(settings, time)) return;
  if (keys.length >= MOST_KEYS) {
    editor.notify("info", msg("A node holds at most {limit} keys.", { limit: MOST_KEYS }));
    return;
  }
  const value = valueAtTime(settings, time) ?? numbersOf(keys[keyBefore(keys, time)]);
  editor.change("Add a key", (edit) => edit.configure(node, withKey(settings, keyOf(time, value))));
}

export function deleteKey(editor: Editor, node: number): void {
  const { world } = editor;
  const settings = settingsOf(world, node, "keyframes");
  if (settings.keys.length === 1) {
    editor.notify("info", msg("The only key cannot be deleted."));
    return;
  }
  const keys = settings.keys.toSpliced(world.Keyframes.selected[node], 1);
  editor.change("Delete the key", (edit) => edit.configure(node, { ...settings, keys }));
}

import type { CellSource, KeySource } from "../../components/layout.ts";
import type { KeyframesSettings, Numbers } from "../../components/settings.ts";
import { numbersOf } from "../math/keyframes.ts";

export function isKeySource(source: CellSource): source is KeySource {
  return source.of === "keyTime" || source.of === "keyValue";
}

/** All the numbers that a key's cell is one of. None if the key has gone. */
export function keyNumbers({ keys }: KeyframesSettings, { of, key }: KeySource): Numbers {
  if (key >= keys.length) return [];
  return of === "keyTime" ? [keys[key].time] : numbersOf(keys[key]);
}

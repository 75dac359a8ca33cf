// Texts that do harm wherever they are taken for anything but text.
import { readFileSync } from "node:fs";

export const MARKUP = `"'></script><img class=injected src=injected.png>{name}$&`;
export const CONTROLS = "a\n\nb\r\u001b[2J\u009b\u202e\u2028\0]]--\\";
export const INHERITED = ["__proto__", "constructor", "toString"];

export const HAS_CONTROLS = /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/u;

/** A scene with every kind of node, and `text` in each place where people write their own. */
export function sceneSaying(text) {
  const fixture = new URL("../fixtures/format-1.scene", import.meta.url);
  const scene = JSON.parse(readFileSync(fixture, "utf8"), (_, value) =>
    value?.id && value.position ? { ...value, label: text } : value,
  );
  const { annotations, stops } = scene.framewise;
  annotations[0].text = text;
  for (const stop of stops) Object.assign(stop, { name: text, caption: text });
  scene.workspace.models[0].model = text;
  scene.resources.imported = [{ name: text, path: text }];
  return scene;
}

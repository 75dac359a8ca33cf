/** Which list of a file a node is written in. */

import type { Space } from "../../../../components/convention.ts";
import type { NodeRecord } from "../../../../components/node.ts";
import type { Family } from "../../../../components/settings.ts";
import { kindNamed } from "../../../../systems/nodes/catalogue.ts";

const SECTIONS = {
  operator: "operators",
  value: "operators",
  keyframes: "operators",
  plot: "operators",
  group: "operators",
  boundary: "operators",
  sequence: "sequences",
  cycle: "cycles",
  camera: "cameras",
  screen: "screens",
  model: "models",
  script: "scriptingNodes",
  transform: "transforms",
  note: "annotations",
  frame: "annotations",
  picture: "annotations",
} as const satisfies Record<Exclude<Family, "placeholder">, string>;

export type Section = (typeof SECTIONS)[keyof typeof SECTIONS] | "ownNodes";

/** A transformation that I3T lacks stays in its place, as a `Free` that says what it really is. */
export function sectionOf(
  { keyword, settings }: Pick<NodeRecord, "keyword" | "settings">,
  space: Space,
): Section {
  if (settings.family === "placeholder") return settings.section;
  const section = SECTIONS[settings.family];
  if (section === "annotations" || section === "transforms") return section;
  const kind = kindNamed(keyword);
  return kind.isOwn || kind.differsInI3T?.(settings, space) ? "ownNodes" : section;
}

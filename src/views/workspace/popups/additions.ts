/** What can be added to a scene, and the names by which it is found. */

import type { Settings } from "../../../../components/settings.ts";
import type { World } from "../../../../components/world.ts";
import { KINDS } from "../../../../systems/nodes/catalogue.ts";
import type { NodeKind } from "../../../../systems/nodes/kind.ts";
import { t, translateMessage } from "../../../base/language/translate.ts";
import { modelNames } from "../../../core/editing/commands/appearance.ts";
import type { Searchable } from "../../../ui/ranking.ts";

/** Something that can be added: a kind of node, or a Model node of one model. */
export interface Addition {
  readonly name: string;
  readonly label: string;
  readonly path: readonly string[];
  readonly kind: NodeKind;
  readonly settings: Settings;
}

/** These go by an ordinary word, which is translated. Other nodes go by their title. */
const LABELS: Record<string, string> = {
  Sequence: "Matrix Sequence",
  Camera: "Camera",
  Screen: "Screen",
  PulseToPulse: "Pulse",
  Cycle: "Cycle",
  Script: "Script",
  Note: "Note",
  Frame: "Frame",
};

export function additions(world: World): Addition[] {
  return KINDS.flatMap((kind): Addition[] => {
    const { keyword, title, menu: path, settings } = kind;
    if (!path) return [];
    if (settings.family !== "model") {
      return [{ name: keyword, label: LABELS[keyword] ?? title, path, kind, settings }];
    }
    return modelNames(world).map((model) => ({
      name: `Model.${model}`,
      label: model,
      path,
      kind,
      settings: { ...settings, model },
    }));
  });
}

export function namingOf({ label, path, kind }: Addition): Searchable {
  const translated = LABELS[kind.keyword] ? [t(label)] : [];
  return {
    label,
    aliases: [kind.title, kind.keyword, ...kind.aliases, ...translated],
    detail: path.map(translateMessage).join(" › "),
    help: translateMessage(kind.help),
  };
}

/** What can be added to a scene, and the names by which it is found. */

import { inEnglish, type Message } from "../../../../components/message.ts";
import { isPlanar } from "../../../../components/notation.ts";
import type { Settings } from "../../../../components/settings.ts";
import type { World } from "../../../../components/world.ts";
import { vectorsOf } from "../../../../systems/math/notation.ts";
import { KINDS, kindWith } from "../../../../systems/nodes/catalogue.ts";
import { FORMULA } from "../../../../systems/nodes/formula.ts";
import type { NodeKind } from "../../../../systems/nodes/kind.ts";
import { writtenHelp, writtenTitle } from "../../../../systems/nodes/row-forms.ts";
import { draftOf, settled } from "../../../../systems/nodes/settings.ts";
import { SCALE } from "../../../../systems/nodes/transforms/affine.ts";
import { translate } from "../../../base/language/translate.ts";
import { modelNames } from "../../../core/files/models/store.ts";
import type { Searchable } from "../../../ui/ranking.ts";

/** Something that can be added: a kind of node, or a Model node of one model. */
export interface Addition {
  readonly name: string;
  readonly label: string;
  readonly path: readonly Message[];
  readonly help: Message;
  readonly kind: NodeKind;
  readonly settings: Settings;
}

function settingsFor({ document }: World, { keyword, initial, conform }: NodeKind): Settings {
  // With an input, a formula shows how names work and can take a dropped wire.
  if (keyword === FORMULA.keyword && conform) {
    return conform(settled({ ...draftOf(initial), text: "x" }), new Map());
  }
  // In two dimensions a scale starts without synergies, which would stretch the unseen z too.
  const isUntied = isPlanar(document.matrixSize) && keyword === SCALE.keyword;
  return isUntied && initial.family === "transform" ? { ...initial, synergies: false } : initial;
}

export function additions(world: World): Addition[] {
  return KINDS.flatMap((kind): Addition[] => {
    const { keyword, menu: path } = kind;
    const help = writtenHelp(vectorsOf(world), kind);
    const settings = settingsFor(world, kind);
    if (!path) return [];
    if (settings.family !== "model") {
      const label = kind.label ? inEnglish(kind.label) : writtenTitle(vectorsOf(world), kind);
      return [{ name: keyword, label, path, help, kind: kindWith(keyword, settings), settings }];
    }
    return modelNames(world).map((model) => ({
      name: `Model.${model}`,
      label: model,
      path,
      help,
      kind,
      settings: { ...settings, model },
    }));
  });
}

export function namingOf({ label, path, help, kind }: Addition): Searchable {
  const translated = kind.label ? [translate(kind.label)] : [];
  return {
    label,
    aliases: [kind.title, kind.keyword, ...kind.aliases, ...translated],
    detail: path.map(translate).join(" › "),
    help: translate(help),
  };
}

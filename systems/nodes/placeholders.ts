import { msg } from "../../components/message.ts";
import { IDENTITY } from "../math/matrix.ts";
import { caution } from "../math/problems.ts";
import type { KindDeclaration } from "./kind.ts";
import { settingsOf } from "./settings.ts";

const CANNOT_RUN = caution(msg("This version of Framewise cannot run this node. Saving keeps it."));
const FROZEN = caution(msg("This transformation is of an unknown type. Its saved matrix is used."));

export const UNKNOWN_NODE: KindDeclaration = {
  keyword: "UnknownNode",
  title: "unknown node",
  menu: null,
  help: msg("Stands in for a node that this version cannot run."),
  family: "placeholder",
  evaluate: () => CANNOT_RUN,
};

export const UNKNOWN_TRANSFORM: KindDeclaration = {
  keyword: "UnknownTransform",
  title: "unknown transformation",
  menu: null,
  help: msg("Stands in for a transformation that this version does not know."),
  family: "placeholder",
  fitsSequence: true,
  evaluate(world, node, out) {
    world.arena.values.set(settingsOf(world, node, "placeholder").matrix ?? IDENTITY, out);
    return FROZEN;
  },
};

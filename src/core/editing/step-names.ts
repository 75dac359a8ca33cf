import { type Message, msg } from "../../../components/message.ts";
import type { ProjectionPart, TrackingStep } from "../../../components/tracking.ts";
import type { World } from "../../../components/world.ts";
import { titleOf } from "../../../systems/nodes/catalogue.ts";
import { translate } from "../../base/language/translate.ts";

const PART_NAMES: Record<ProjectionPart, Message> = {
  shear: msg("centre the frustum"),
  depth: msg("divide by depth"),
  window: msg("scale by near"),
  squash: msg("frustum to box"),
  box: msg("box to cube"),
  whole: msg("to the cube"),
  flip: msg("flip depth"),
};

/** A few words for what a step is. */
export function stepName(world: World, { node, part, motion }: TrackingStep): string {
  if (motion.by === "screwing" && motion.move.name) return translate(motion.move.name);
  return part ? translate(PART_NAMES[part]) : titleOf(world, node);
}

/** For a crowded timeline: a joint's step goes by its symbol alone. */
export function shortStepName(world: World, step: TrackingStep): string {
  const { motion } = step;
  return motion.by === "screwing" && motion.move.name ? motion.move.symbol : stepName(world, step);
}

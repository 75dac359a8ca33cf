import type { ProjectionPart, TrackingStep } from "../../../components/tracking.ts";
import type { World } from "../../../components/world.ts";
import { titleOf } from "../../../systems/nodes/catalogue.ts";
import { t } from "../../base/language/translate.ts";

const PART_NAMES: Record<ProjectionPart, string> = {
  shear: "centre the frustum",
  depth: "divide by depth",
  window: "scale by near",
  squash: "frustum to box",
  box: "box to cube",
  whole: "to the cube",
  flip: "flip depth",
};

/** A few words for what a step is. */
export function stepName(world: World, { node, part }: TrackingStep): string {
  return part ? t(PART_NAMES[part]) : titleOf(world, node);
}

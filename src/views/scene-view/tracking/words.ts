/** What the Scene View calls the space that camera tracking has reached. */

import { isSameSpace } from "../../../../components/convention.ts";
import { type Message, msg } from "../../../../components/message.ts";
import type { MatrixRole, TrackingResult } from "../../../../components/tracking.ts";
import type { World } from "../../../../components/world.ts";
import { leastDepth } from "../../../../systems/math/space.ts";
import { lensOf } from "../../../../systems/optics/lens.ts";
import { depthSign } from "../../../../systems/tracking/camera-steps.ts";

/** The handedness of a camera's device coordinates, and how else they differ from OpenGL's. */
export function deviceNote(world: World, camera: number): Message {
  const lens = lensOf(world, camera);
  const { space, top, nearDepth, farDepth } = lens;
  if (!isSameSpace(space, world.document.convention)) return msg("Vulkan, depth 0 to 1");
  const isUsualDepth = nearDepth < farDepth && leastDepth(space) < 0;
  const traits = [
    top * depthSign(lens) > 0 ? msg("left-handed") : msg("right-handed"),
    ...(top < 0 ? [msg("y down")] : []),
    ...(isUsualDepth ? [] : [msg("depth {near} to {far}", { near: nearDepth, far: farDepth })]),
  ];
  return traits.reduce((place, key) => msg("{place}, {key}", { place, key }));
}

export function wordsFor(
  role: MatrixRole,
  { request }: TrackingResult,
  ofDevice: Message | null,
): { caption: Message; note: Message | null } {
  if (role === "model") return { caption: msg("World space"), note: null };
  if (role === "view") return { caption: msg("View space"), note: null };
  if (role === "projection") return { caption: msg("NDC space"), note: ofDevice };
  const { xy, z } = request.viewportScale;
  return {
    caption: msg("Screen space"),
    note:
      z === xy ? msg("scale 1 : {xy}", { xy }) : msg("scale 1 : {xy}, depth 1 : {z}", { xy, z }),
  };
}

import { NO_ENTITY } from "../../components/columns.ts";
import type { Numbers } from "../../components/settings.ts";
import type { World } from "../../components/world.ts";
import { localMatrix } from "../evaluation/addresses.ts";
import { parentOf } from "../graph/groups.ts";
import { handleOf } from "../graph/tree.ts";
import { IDENTITY } from "../math/matrix.ts";
import { isFamily } from "../nodes/settings.ts";
import { product } from "./motion.ts";

/**
 * Where tracking has so far taken a bone that is wired to `source`: where a model's copy would be.
 * Null if it takes no part. A skin follows only the matrices of the scene graph, not a camera's.
 */
export function trackedBone(world: World, source: number): Numbers | null {
  const { result } = world.tracking;
  if (result?.steps[result.current].role !== "model") return null;
  const start = handleOf(world, world.nodeById.get(result.request.node) ?? NO_ENTITY);
  let lower = IDENTITY;
  for (let node = source; node !== start; node = parentOf(world, node)) {
    const local =
      node !== NO_ENTITY && isFamily(world, node, "sequence") && localMatrix(world, node);
    if (!local) return null;
    lower = product(local, lower);
  }
  return product(result.applied, lower);
}

/** Linear blend skinning, done once for the pose that a file is saved in. */

import { mat4, type ReadonlyMat4 } from "gl-matrix";
import { msg } from "../../../../components/message.ts";
import { UserError } from "../../../base/errors.ts";
import { IDENTITY, type Placement } from "./baking.ts";

/** Four joints and four weights for each vertex. */
export interface Influences {
  readonly joints: ArrayLike<number>;
  readonly weights: ArrayLike<number>;
}

/** A joint's matrix leads from the mesh to the model, and so includes its inverse bind matrix. */
export function skinned(
  jointMatrices: readonly ReadonlyMat4[],
  influences: readonly Influences[],
  unweighted = IDENTITY,
): Placement {
  const blend = mat4.create();
  return (vertex) => {
    mat4.multiplyScalar(blend, IDENTITY, 0);
    let total = 0;
    for (const { joints, weights } of influences) {
      for (let slot = 4 * vertex; slot < 4 * vertex + 4; slot++) {
        if (!weights[slot]) continue;
        const matrix = jointMatrices[joints[slot]];
        if (!matrix) throw new UserError(msg("A vertex uses a joint that is not there."));
        mat4.multiplyScalarAndAdd(blend, blend, matrix, weights[slot]);
        total += weights[slot];
      }
    }
    return total > 0 ? mat4.multiplyScalar(blend, blend, 1 / total) : unweighted;
  };
}

/** The joints of a glTF skin. They alone place its mesh: the mesh's own node is ignored. */

import { mat4, type ReadonlyMat4 } from "gl-matrix";
import type { GltfJson, GltfNode } from "../../files/models/gltf.ts";
import { IDENTITY } from "./baking.ts";

function localMatrix(node: GltfNode = {}): ReadonlyMat4 {
  const { matrix, rotation = [0, 0, 0, 1], translation = [0, 0, 0], scale = [1, 1, 1] } = node;
  return matrix ?? mat4.fromRotationTranslationScale(mat4.create(), rotation, translation, scale);
}

/** For each skin, each joint's matrix in the model times its inverse bind matrix. */
export function jointMatrices(
  { nodes = [], skins = [] }: GltfJson,
  inverseBinds: readonly (Float32Array | undefined)[],
): ReadonlyMat4[][] {
  if (skins.length === 0) return [];
  const children = new Set(nodes.flatMap((node) => node.children ?? []));
  const roots = [...nodes.keys()].filter((index) => !children.has(index));
  const inModel = new Map(roots.map((index) => [index, localMatrix(nodes[index])]));
  for (const [index, matrix] of inModel) {
    for (const child of nodes[index]?.children ?? []) {
      inModel.set(child, mat4.multiply(mat4.create(), matrix, localMatrix(nodes[child])));
    }
  }
  return skins.map(({ joints }, skin) =>
    joints.map((node, joint) => {
      const inverseBind = inverseBinds[skin]?.subarray(16 * joint, 16 * joint + 16) ?? IDENTITY;
      return mat4.multiply(mat4.create(), inModel.get(node) ?? IDENTITY, inverseBind);
    }),
  );
}

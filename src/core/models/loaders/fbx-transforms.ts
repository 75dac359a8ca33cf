/** Where the nodes of an FBX scene stand. */

import type {
  FBXModelData,
  FBXSceneData,
} from "@babylonjs/loaders/FBX/interpreter/fbxInterpreter.js";
import {
  computeFBXGeometricMatrix,
  computeFBXLocalMatrix,
} from "@babylonjs/loaders/FBX/interpreter/transform.js";
import { mat4, type ReadonlyMat4, type ReadonlyVec3, vec3 } from "gl-matrix";
import { IDENTITY } from "./baking.ts";

/** How a node takes its parent's scale: along its own axes, along the parent's, or not at all. */
const Inherit = { OwnAxes: 0, ParentAxes: 1, NoScale: 2 } as const;

interface PlacedModel {
  readonly node: FBXModelData;
  /** From the node's geometry to the model, with Y up. */
  readonly placement: ReadonlyMat4;
}

/** The nodes that have a mesh. Of a group of levels of detail, only the first. */
export function placedModels(scene: FBXSceneData): PlacedModel[] {
  const placed: PlacedModel[] = [];
  function visit(node: FBXModelData, parent: ReadonlyMat4, parentScale: ReadonlyVec3): void {
    const matrix = mat4.multiply(mat4.create(), parent, localMatrix(node, parentScale));
    if (node.geometry) {
      const { geometricTranslation, geometricRotation, geometricScaling } = node;
      const { m } = computeFBXGeometricMatrix(
        geometricTranslation,
        geometricRotation,
        geometricScaling,
      );
      placed.push({ node, placement: mat4.multiply(mat4.create(), matrix, Array.from(m)) });
    }
    const scale =
      node.inheritType === Inherit.OwnAxes
        ? vec3.multiply(vec3.create(), node.scale, parentScale)
        : node.scale;
    const children = node.lodGroup ? node.children.slice(0, 1) : node.children;
    for (const child of children) visit(child, matrix, scale);
  }
  for (const node of scene.rootModels) visit(node, axesOf(scene), [1, 1, 1]);
  return placed;
}

function localMatrix(node: FBXModelData, parentScale: ReadonlyVec3): ReadonlyMat4 {
  const local = Array.from(computeFBXLocalMatrix(node).m);
  const { inheritType } = node;
  if (inheritType !== Inherit.OwnAxes && inheritType !== Inherit.NoScale) return local;
  for (let column = 0; column < 3; column++) {
    const kept = inheritType === Inherit.OwnAxes ? parentScale[column] : 1;
    for (let row = 0; row < 3; row++) local[4 * column + row] *= kept / (parentScale[row] || 1);
  }
  return local;
}

/** A file says which of its axes point right, up and to the front. */
function axesOf(scene: FBXSceneData): ReadonlyMat4 {
  const matrix = Array<number>(16).fill(0).with(15, 1);
  matrix[4 * scene.coordAxis] = scene.coordAxisSign;
  matrix[4 * scene.upAxis + 1] = scene.upAxisSign;
  matrix[4 * scene.frontAxis + 2] = scene.frontAxisSign;
  return Math.abs(mat4.determinant(matrix)) === 1 ? matrix : IDENTITY;
}

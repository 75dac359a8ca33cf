/** COLLADA models, read by three.js. Its parser and composer are used apart, so nothing is fetched. */

import { mat4, type ReadonlyMat4 } from "gl-matrix";
import type { Material, Mesh, Object3D } from "three";
import { ColladaComposer } from "three/examples/jsm/loaders/collada/ColladaComposer.js";
import { ColladaParser } from "three/examples/jsm/loaders/collada/ColladaParser.js";
import { msg } from "../../../../components/message.ts";
import { decodeText, quoted } from "../../../base/text.ts";
import { imageReference } from "../../files/models/collada.ts";
import type { ModelFiles } from "../../files/models/gather.ts";
import { bakeMesh, countTo, IDENTITY, type Placement, Y_UP_FROM_Z_UP } from "./baking.ts";
import { fromDataUri } from "./base64.ts";
import { simplifiedCollada } from "./collada-document.ts";
import { alignInputs, checkColladaSize, triangulateGeometry } from "./collada-library.ts";
import { memoized } from "./memoized.ts";
import { parsing } from "./parsing.ts";
import type { Piece, Warn } from "./pieces.ts";
import { skinned } from "./skin.ts";
import { decodeTexture, texturesOf } from "./textures.ts";
import { mappedUvs, namedTexture, numbersOf, surfacesOf } from "./three-parts.ts";

const Y_UP_FROM: Readonly<Record<string, ReadonlyMat4>> = {
  X_UP: [0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1],
  Z_UP: Y_UP_FROM_Z_UP,
};

const product = (a: ReadonlyMat4, b: ReadonlyMat4): mat4 => mat4.multiply(mat4.create(), a, b);
const isMesh = (object: Object3D): object is Mesh => object.isMesh === true;

export async function readCollada(model: ModelFiles, warn: Warn): Promise<Piece[]> {
  const { text } = decodeText(model.files.get(model.main) as Uint8Array);
  const { scene, root, fallback } = parsing(() => compose(text, warn));
  const matrices = new Map([[scene, root]]);
  for (const [{ children }, matrix] of matrices) {
    for (const child of children) matrices.set(child, product(matrix, child.matrix.elements));
  }
  const meshes = [...matrices.keys()].filter(isMesh);
  const materials = new Set(meshes.flatMap(({ material }) => material));
  materials.delete(fallback);
  const external = texturesOf(model, warn);
  const picture = memoized((name?: string) =>
    name?.startsWith("data:") ? decodeTexture(fromDataUri(name), name, warn) : external(name),
  );
  const surfaceOf = await surfacesOf([...materials], picture);

  return meshes.flatMap((mesh) => {
    const { attributes, groups } = mesh.geometry;
    const vertices = {
      positions: numbersOf(attributes.position, 3) ?? [],
      normals: numbersOf(attributes.normal, 3),
      colors: numbersOf(attributes.color, 3),
      placement: placementOf(mesh, matrices, root),
    };
    const uvs = numbersOf(attributes.uv, 2);
    return groups.map(({ start, count, materialIndex }) => {
      const material = [mesh.material].flat()[materialIndex];
      const triangles = countTo(count).map((corner) => start + corner);
      return bakeMesh(
        { ...vertices, uvs: mappedUvs(uvs, material), triangles },
        surfaceOf(material),
      );
    });
  });
}

/** `root` turns the scene to Y up and scales it to metres. */
function compose(
  text: string,
  warn: Warn,
): { scene: Object3D; root: ReadonlyMat4; fallback: Material } {
  const { library, asset, collada } = new ColladaParser().parse(simplifiedCollada(text));
  checkColladaSize(library);
  for (const geometry of Object.values(library.geometries)) {
    triangulateGeometry(geometry);
    alignInputs(geometry);
  }
  const pictures = { load: (address: string) => namedTexture(imageReference(address)) };
  const composer = new ColladaComposer(library, collada, pictures, pictures);
  // Left to itself, it builds every material at once, and one that it cannot read fails the model.
  const { materials } = library;
  library.materials = {};
  composer.getMaterial = memoized((id) => {
    try {
      return composer.buildMaterial(materials[id]);
    } catch {
      warn(msg("The material {name} cannot be read.", { name: quoted(id) }));
      return composer.fallbackMaterial;
    }
  });
  const unit = asset.unit > 0 ? asset.unit : 1;
  const root = mat4.scale(mat4.create(), Y_UP_FROM[asset.upAxis.trim()] ?? IDENTITY, [
    unit,
    unit,
    unit,
  ]);
  return { scene: composer.compose().scene, root, fallback: composer.fallbackMaterial };
}

/** A skin is placed by its joints alone. */
function placementOf(
  mesh: Mesh,
  matrices: ReadonlyMap<Object3D, ReadonlyMat4>,
  root: ReadonlyMat4,
): Placement | undefined {
  const { skeleton, bindMatrix, geometry } = mesh;
  const { skinIndex, skinWeight } = geometry.attributes;
  if (!skeleton || !bindMatrix || !skinIndex || !skinWeight) return matrices.get(mesh);
  const atRest = product(root, bindMatrix.elements);
  const joints = skeleton.boneInverses.map((inverse, index) => {
    const joint = matrices.get(skeleton.bones[index]);
    return joint ? product(product(joint, inverse.elements), bindMatrix.elements) : atRest;
  });
  return skinned(joints, [{ joints: skinIndex.array, weights: skinWeight.array }], atRest);
}

/** The geometry of a glTF model, read by Babylon.js. All its imports for that are kept here. */

import dracoBinary from "@babylonjs/core/assets/Draco/draco_decoder_gltf.wasm?url";
import dracoScript from "@babylonjs/core/assets/Draco/draco_wasm_wrapper_gltf.js?url";
import meshoptScript from "@babylonjs/core/assets/meshopt/meshopt_decoder.js?url";
import { NullEngine } from "@babylonjs/core/Engines/nullEngine.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import { DracoDecoder } from "@babylonjs/core/Meshes/Compression/dracoDecoder.js";
import { MeshoptCompression } from "@babylonjs/core/Meshes/Compression/meshoptCompression.js";
import { Scene } from "@babylonjs/core/scene.js";
import "@babylonjs/loaders/glTF/2.0/Extensions/EXT_meshopt_compression.js";
import "@babylonjs/loaders/glTF/2.0/Extensions/KHR_draco_mesh_compression.js";
import "@babylonjs/loaders/glTF/2.0/Extensions/KHR_mesh_quantization.js";
import "@babylonjs/loaders/glTF/2.0/glTFLoader.js";
import { registerGLTFExtension } from "@babylonjs/loaders/glTF/2.0/glTFLoaderExtensionRegistry.js";
import { GLTFFileLoader } from "@babylonjs/loaders/glTF/glTFFileLoader.js";
import type { ReadonlyMat4 } from "gl-matrix";
import { msg } from "../../../../components/message.ts";
import { UserError } from "../../../base/errors.ts";
import type { GltfJson, Primitive } from "../../files/models/gltf.ts";
import type { Placement } from "./baking.ts";
import { jointMatrices } from "./gltf-skins.ts";
import { skinned } from "./skin.ts";

// Left alone, Babylon.js would fetch its decoders from its own servers.
const local = (path: string): string => new URL(path, import.meta.url).href;
MeshoptCompression.Configuration = { decoder: { url: local(meshoptScript) } };
DracoDecoder.DefaultConfiguration = {
  wasmUrl: local(dracoScript),
  wasmBinaryUrl: local(dracoBinary),
  // Where a page may not start workers, a load that uses them never settles.
  numWorkers: 0,
};

/** Every buffer is answered from here, so the loader never follows a URI. */
const bufferBytes = new WeakMap<object, Uint8Array | undefined>();
registerGLTFExtension("buffersInMemory", false, () => ({
  name: "buffersInMemory",
  enabled: true,
  dispose() {},
  async loadBufferAsync(context, buffer, offset, length) {
    const bytes = bufferBytes.get(buffer);
    if (!bytes || offset + length > bytes.length) {
      throw new UserError(msg("{part} is cut short.", { part: context }));
    }
    return bytes.slice(offset, offset + length);
  },
}));

/** The inverse bind matrices of each skin. Their accessors may be sparse or compressed like any. */
const inverseBinds = new WeakMap<object, Promise<(Float32Array | undefined)[]>>();
registerGLTFExtension("inverseBinds", false, (loader) => ({
  name: "inverseBinds",
  enabled: true,
  dispose() {},
  onLoading() {
    const { skins = [], accessors = [] } = loader.gltf;
    const matrices = skins.map(async ({ inverseBindMatrices: index }) =>
      index === undefined
        ? undefined
        : loader._loadFloatAccessorAsync(`/accessors/${index}`, accessors[index]),
    );
    const all = Promise.all(matrices);
    // Nobody waits for it if the meshes fail first.
    all.catch(() => {});
    inverseBinds.set(loader.gltf, all);
  },
}));

/** One primitive where one node puts it. */
export interface PlacedPrimitive {
  readonly primitive: Primitive;
  readonly placement: Placement;
  readonly indices?: Uint32Array;
  readonly positions: Float32Array;
  readonly normals?: Float32Array;
  /** Linear, with three or four numbers a vertex. */
  readonly colors?: Float32Array;
  readonly uvSets: readonly (Float32Array | undefined)[];
}

/** Changes what `json` holds. */
export async function readGeometry(
  json: GltfJson,
  buffers: readonly (Uint8Array | undefined)[],
): Promise<PlacedPrimitive[]> {
  for (const [index, buffer] of json.buffers?.entries() ?? []) {
    bufferBytes.set(buffer, buffers[index]);
  }
  const engine = new NullEngine();
  const loader = new GLTFFileLoader({ skipMaterials: true, createInstances: false });
  try {
    const scene = new Scene(engine);
    scene.useRightHandedSystem = true;
    // Skins are baked here, so Babylon.js is spared its skeletons.
    const rigid = { ...json, nodes: json.nodes?.map(({ skin: _skin, ...node }) => node) };
    const { meshes } = await loader.importMeshAsync(null, scene, { json: rigid, bin: null }, "");
    const skins = jointMatrices(json, (await inverseBinds.get(rigid)) ?? []);
    return meshes.flatMap((mesh) => placed(json, mesh, skins) ?? []);
  } finally {
    loader.dispose();
    engine.dispose();
  }
}

function placed(
  json: GltfJson,
  mesh: AbstractMesh,
  skins: readonly ReadonlyMat4[][],
): PlacedPrimitive | undefined {
  const attribute = (kind: string): Float32Array | undefined => {
    const data = mesh.getVerticesData(kind);
    return data ? Float32Array.from(data) : undefined;
  };
  // A mesh of several primitives is a node with a child for each.
  const pointers = [mesh, mesh.parent].flatMap((part) => part?._internalMetadata?.gltf?.pointers);
  const pointer = /\/meshes\/(\d+)\/primitives\/(\d+)/.exec(pointers.join());
  const primitive = pointer && json.meshes?.[Number(pointer[1])].primitives[Number(pointer[2])];
  const positions = attribute("position");
  if (!primitive || !positions) return undefined;
  const node = json.nodes?.[Number(/\/nodes\/(\d+)/.exec(pointers.join())?.[1])];
  const skin = skins[node?.skin ?? -1];
  const influences = ["", "Extra"].flatMap((set) => {
    const [joints, weights] = [`matricesIndices${set}`, `matricesWeights${set}`].map(attribute);
    return joints && weights ? { joints, weights } : [];
  });
  const indices = mesh.getIndices();
  return {
    primitive,
    placement:
      skin && influences.length > 0
        ? skinned(skin, influences)
        : Float32Array.from(mesh.computeWorldMatrix(true).m),
    indices: indices?.length ? Uint32Array.from(indices) : undefined,
    positions,
    normals: attribute("normal"),
    colors: attribute("color"),
    uvSets: ["uv", "uv2", "uv3", "uv4"].map(attribute),
  };
}

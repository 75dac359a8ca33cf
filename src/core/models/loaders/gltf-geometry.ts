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
import { msg } from "../../../../components/message.ts";
import { UserError } from "../../../base/errors.ts";
import type { GltfJson, Primitive } from "../../files/models/gltf.ts";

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

/** One primitive where one node puts it. */
export interface PlacedPrimitive {
  readonly primitive: Primitive;
  readonly modelFromNode: Float32Array;
  readonly indices?: Uint32Array;
  readonly positions: Float32Array;
  readonly normals?: Float32Array;
  /** Linear, with three or four numbers a vertex. */
  readonly colors?: Float32Array;
  readonly uvSets: readonly (Float32Array | undefined)[];
}

/** Changes `json`. */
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
    const { meshes } = await loader.importMeshAsync(null, scene, { json, bin: null }, "");
    return meshes.flatMap((mesh) => placed(json, mesh) ?? []);
  } finally {
    loader.dispose();
    engine.dispose();
  }
}

function placed(json: GltfJson, mesh: AbstractMesh): PlacedPrimitive | undefined {
  const attribute = (kind: string): Float32Array | undefined => {
    const data = mesh.getVerticesData(kind);
    return data ? Float32Array.from(data) : undefined;
  };
  const pointers: string[] = mesh._internalMetadata?.gltf?.pointers ?? [];
  const pointer = /\/meshes\/(\d+)\/primitives\/(\d+)/.exec(pointers.join());
  const primitive = pointer && json.meshes?.[Number(pointer[1])].primitives[Number(pointer[2])];
  const positions = attribute("position");
  if (!primitive || !positions) return undefined;
  const indices = mesh.getIndices();
  return {
    primitive,
    modelFromNode: Float32Array.from(mesh.computeWorldMatrix(true).m),
    indices: indices?.length ? Uint32Array.from(indices) : undefined,
    positions,
    normals: attribute("normal"),
    colors: attribute("color"),
    uvSets: ["uv", "uv2", "uv3", "uv4"].map(attribute),
  };
}

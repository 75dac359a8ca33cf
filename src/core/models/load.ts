import type { MeshPart } from "../../../components/assets.ts";
import type { PrepareModel } from "../files/bundle.ts";
import { isWavefront, type ModelFiles } from "../files/models/gather.ts";
import { assemble } from "./loaders/pieces.ts";
import { sized } from "./normalise.ts";

/** The reader of a format is fetched when its first model is met. */
async function loadParts(source: ModelFiles): Promise<MeshPart[]> {
  const read = isWavefront(source)
    ? (await import("./loaders/obj.ts")).readObj
    : (await import("./loaders/gltf.ts")).readGltf;
  return assemble(await read(source));
}

export const loadModel: PrepareModel = async ({ entry, source }) => ({
  entry,
  source,
  parts: sized(await loadParts(source), entry.normalize),
});

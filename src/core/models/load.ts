import type { Message } from "../../../components/message.ts";
import type { PrepareModel } from "../files/bundle.ts";
import type { Format } from "../files/models/formats.ts";
import { knownFormat } from "../files/models/gather.ts";
import type { Reader } from "./loaders/pieces.ts";
import { sized } from "./normalise.ts";

/** The reader of a format is fetched when its first model is met. */
const READERS: Record<Format, () => Promise<Reader>> = {
  gltf: async () => (await import("./loaders/gltf.ts")).readGltf,
  obj: async () => (await import("./loaders/obj.ts")).readObj,
  fbx: async () => (await import("./loaders/fbx.ts")).readFbx,
  dae: async () => (await import("./loaders/collada.ts")).readCollada,
  "3ds": async () => (await import("./loaders/tds.ts")).read3ds,
  ply: async () => (await import("./loaders/ply.ts")).readPly,
  stl: async () => (await import("./loaders/stl.ts")).readStl,
};

export const loadModel: PrepareModel = async ({ entry, source }) => {
  const [read, { assemble }] = await Promise.all([
    READERS[knownFormat(source.main)](),
    import("./loaders/pieces.ts"),
  ]);
  const warnings: Message[] = [];
  const parts = assemble(await read(source, (warning) => warnings.push(warning)));
  return { entry, source, parts: sized(parts, entry.normalize), warnings };
};

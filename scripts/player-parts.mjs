// Sorts the player's built files into the parts that an exported page takes or leaves.
import { basename } from "node:path";

const loader = (name) => `src/core/models/loaders/${name}.ts`;

/** The lazy modules of each part. `partsFor` in src/core/web-page/parts.ts chooses among them. */
const PARTS = {
  panels: ["src/app/player-panels.ts", "src/core/files/picture-size.ts"],
  maths: ["src/ui/typeset/mathjax.ts"],
  copies: ["node_modules/meshoptimizer/meshopt_simplifier.js"],
  lua: ["src/core/scripting/scripting.ts"],
  models: ["src/core/files/models/references.ts", loader("pieces"), loader("tga")],
  gltf: [
    loader("gltf"),
    "node_modules/@babylonjs/core/Animations/animationGroup.pure.js",
    "node_modules/@babylonjs/loaders/glTF/2.0/glTFLoaderAnimation.pure.js",
  ],
  obj: [loader("obj")],
  fbx: [loader("fbx")],
  dae: [loader("collada")],
  "3ds": [loader("tds")],
  ply: [loader("ply")],
  stl: [loader("stl")],
  ...Object.fromEntries(
    ["cs", "ru", "uk"].map((code) => [code, [`assets/languages/${code}.json`]]),
  ),
};

/** Parts that are only files of the glTF reader, whose names start so. */
const DECODERS = ["draco", "meshopt"];

/** The output that a source file is the entry of. */
export function outputOf({ outputs }, source) {
  const isIts = ([, { entryPoint }]) => entryPoint?.replace(/^lazy:/, "") === source;
  const found = Object.entries(outputs).find(isIts);
  if (!found) throw new Error(`${source} is not an entry of the build.`);
  return found[0];
}

/** The names of those outputs, of all that they import at once, and of the files that these name. */
export function filesOf({ outputs }, entries) {
  const [modules, assets] = [new Set(entries), new Set()];
  for (const module of modules) {
    for (const { path, kind } of outputs[module].imports) {
      if (kind === "import-statement") modules.add(path);
      // The gallery's thumbnails are named, but never shown by a player.
      if (kind === "file-loader" && !path.endsWith(".webp")) assets.add(path);
    }
  }
  const names = (paths) => [...paths].map((path) => basename(path));
  return { modules: names(modules), assets: names(assets) };
}

export function playerParts(metafile, entry) {
  const parts = {};
  for (const [part, sources] of Object.entries({ core: [entry], ...PARTS })) {
    parts[part] = filesOf(
      metafile,
      sources.map((source) => outputOf(metafile, source)),
    );
  }
  const { assets } = parts.gltf;
  for (const decoder of DECODERS) {
    parts[decoder] = { modules: [], assets: assets.filter((name) => name.startsWith(decoder)) };
  }
  parts.gltf.assets = assets.filter(
    (name) => !DECODERS.some((decoder) => name.startsWith(decoder)),
  );
  return parts;
}

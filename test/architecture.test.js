import { existsSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { root } from "../scripts/paths.mjs";
import { circlesIn, importGraph, reachableFrom, specifiersIn } from "./support/imports.js";

const graph = importGraph(root, ["src", "systems", "components"]);

const RENDERERS = /^(pixi\.js|@pixi\/|babylonjs|@babylonjs\/)/;
const DOM_LIBRARIES = /^(preact|dockview|idb|mediabunny|@?codemirror|@fontsource\/)|\.css$/;
const NODE_MODULES = /^node:/;
const SIMULATION = /^(systems|components)\//;

function filesMatching(pattern) {
  const files = [...graph.keys()].filter((file) => pattern.test(file));
  assert.ok(files.length > 0, `no file matches ${pattern}`);
  return files;
}

/** Fails if a file matching `from` leads, through any chain of imports, to one of `forbidden`. */
function assertNeverReaches(from, ...forbidden) {
  const offences = reachableFrom(graph, filesMatching(from)).flatMap((file) =>
    (graph.get(file) ?? [])
      .filter((target) => forbidden.some((pattern) => pattern.test(target)))
      .map((target) => `${file} imports ${target}`),
  );
  assert.equal(offences, []);
}

test("imports point down: src, systems, components", () => {
  assertNeverReaches(/^components\//, /^(src|systems)\//);
  assertNeverReaches(/^systems\//, /^src\//);
  assertNeverReaches(/^src\//, /^(test|scripts)\//);
});

test("no files import each other in a circle, even for types", () => {
  assert.equal(circlesIn(graph), []);
});

test("the workspace and the Scene View never import each other", () => {
  assertNeverReaches(/^src\/views\/workspace\//, /^src\/views\/scene-view\//);
  assertNeverReaches(/^src\/views\/scene-view\//, /^src\/views\/workspace\//);
});

test("the simulation needs neither a page nor Node", () => {
  assertNeverReaches(SIMULATION, RENDERERS, DOM_LIBRARIES, NODE_MODULES);
});

test("the library loads neither PixiJS nor Babylon.js, and runs in a browser too", () => {
  assertNeverReaches(/^src\/index\.ts$/, RENDERERS, DOM_LIBRARIES, NODE_MODULES);
});

test("relative imports name their file in full, so these rules can follow them", () => {
  const ownFiles = [...graph.values()]
    .flat()
    .filter((to) => /^(src|systems|components)\//.test(to));
  const isFile = (path) => /\.\w+$/.test(path) && existsSync(join(root, path));
  assert.equal(
    ownFiles.filter((path) => !isFile(path)),
    [],
  );
});

test("the rules see every form of import", () => {
  const source = [
    'import { a } from "plain";',
    'import type {\n  B,\n} from "types";',
    'import "effect";',
    'export * from "passed-on";',
    'export const lazy = () => import("lazy");',
    'export const range = { from: "not-an-import" };',
  ].join("\n");
  assert.equal(specifiersIn(source), ["plain", "types", "effect", "passed-on", "lazy"]);
});

test("the rules tell a circle from a diamond", () => {
  const diamond = { a: ["b", "c"], b: ["d"], c: ["d"] };
  assert.equal(circlesIn(new Map(Object.entries(diamond))), []);
  assert.equal(circlesIn(new Map(Object.entries({ ...diamond, d: ["b"] }))), ["b -> d -> b"]);
});

test.run();

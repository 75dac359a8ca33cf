import { existsSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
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

/** From the top down. The files and folders of one line may import each other, but not in a circle. */
const LAYERS = [
  ["src/main.ts", "src/index.ts", "src/assets.d.ts", "src/app", "src/cli"],
  ["src/features"],
  ["src/shell"],
  ["src/views"],
  ["src/ui"],
  ["src/core"],
  ["src/base"],
  ["systems"],
  ["components"],
];

const isOwn = (path) => /^(src|systems|components)\//.test(path);
const layerOf = (path) =>
  LAYERS.findIndex((line) => line.some((part) => path === part || path.startsWith(`${part}/`)));
const featureOf = (path) => path.match(/^src\/features\/([^/]+)\//)?.[1];

/** Each import between two of the project's files. */
const imports = [...graph].flatMap(([from, targets]) =>
  targets.filter(isOwn).map((to) => ({ from, to })),
);
const spelled = (found) => found.map(({ from, to }) => `${from} imports ${to}`);

test("every file lies in a layer, and imports only from its own or those below", () => {
  assert.equal(
    [...graph.keys()].filter((file) => layerOf(file) < 0),
    [],
  );
  assert.equal(spelled(imports.filter(({ from, to }) => layerOf(to) < layerOf(from))), []);
  assertNeverReaches(/^src\//, /^(test|scripts)\//);
});

test("the page and other features reach a feature only through its index.ts", () => {
  const intruding = imports.filter(
    ({ from, to }) =>
      featureOf(to) &&
      featureOf(to) !== featureOf(from) &&
      to !== `src/features/${featureOf(to)}/index.ts` &&
      // The command has no page, which an index would bring along.
      !from.startsWith("src/cli/"),
  );
  assert.equal(spelled(intruding), []);
});

test("no folders of src import each other in a circle", () => {
  // A layer's own files count as one folder beside its subfolders.
  const folderOf = (path) => posix.dirname(path).split("/").slice(0, 3).join("/");
  const folders = new Map();
  for (const { from, to } of imports.filter(({ from }) => from.startsWith("src/"))) {
    const [a, b] = [folderOf(from), folderOf(to)];
    if (a !== b) folders.set(a, [...new Set([...(folders.get(a) ?? []), b])]);
  }
  assert.equal(circlesIn(folders), []);
});

test("a feature's selectors name only the classes and ids that it or ui/ gives", () => {
  const read = (file) => readFileSync(join(root, file), "utf8");
  const SELECTOR = /(?:querySelector(?:All)?(?:<\w+>)?|closest|matches)\(["`]([^"`]*)/g;
  const foreign = filesMatching(/^src\/features\/.*\.tsx?$/).flatMap((file) => {
    const own = filesMatching(new RegExp(`^src/(ui|features/${featureOf(file)})/.*\\.tsx?$`))
      .map((each) => read(each).replace(SELECTOR, ""))
      .join();
    return [...read(file).matchAll(SELECTOR)]
      .flatMap(([, selector]) => [...selector.matchAll(/[.#]([a-z][\w-]*)/g)])
      .filter(([, name]) => !new RegExp(`["\` ]${name}["\` ]`).test(own))
      .map(([name]) => `${file} looks for ${name}`);
  });
  assert.equal(foreign, []);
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

test("core and base need no page", () => {
  assertNeverReaches(/^src\/(core|base)\//, DOM_LIBRARIES, /^(pixi\.js|@pixi\/)/);
});

test("the library loads neither PixiJS nor Babylon.js, and runs in a browser too", () => {
  assertNeverReaches(/^src\/index\.ts$/, RENDERERS, DOM_LIBRARIES, NODE_MODULES);
});

test("relative imports name their file in full, so these rules can follow them", () => {
  const ownFiles = imports.map(({ to }) => to);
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
    '@import "styles";',
    'export const range = { from: "not-an-import" };',
  ].join("\n");
  assert.equal(specifiersIn(source), ["plain", "types", "effect", "passed-on", "lazy", "styles"]);
});

test("the rules tell a circle from a diamond", () => {
  const diamond = { a: ["b", "c"], b: ["d"], c: ["d"] };
  assert.equal(circlesIn(new Map(Object.entries(diamond))), []);
  assert.equal(circlesIn(new Map(Object.entries({ ...diamond, d: ["b"] }))), ["b -> d -> b"]);
});

test.run();

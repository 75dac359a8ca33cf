import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";

// Read from the text, because a bundler drops type-only imports. Biome keeps the layout regular.
const IMPORT = /(?:^(?:import|export)\b[^";]*?\bfrom |^@?import |\bimport\(\s*)"([^"]+)"/gm;

export function specifiersIn(source) {
  return [...source.matchAll(IMPORT)].map(([, specifier]) => specifier);
}

/** Maps each source file to the files and packages it imports. Files are named from `root`. */
export function importGraph(root, folders) {
  const files = folders
    .flatMap((folder) =>
      readdirSync(join(root, folder), { recursive: true }).map(
        (path) => `${folder}/${path.replaceAll("\\", "/")}`,
      ),
    )
    .filter((file) => /\.(tsx?|css)$/.test(file));
  const importsOf = (file) =>
    specifiersIn(readFileSync(join(root, file), "utf8")).map((specifier) =>
      specifier.startsWith(".") ? posix.join(posix.dirname(file), specifier) : specifier,
    );
  return new Map(files.map((file) => [file, importsOf(file)]));
}

/** Everything that the given files import, directly or not, and the files themselves. */
export function reachableFrom(graph, files) {
  const reached = new Set(files);
  for (const file of reached) for (const target of graph.get(file) ?? []) reached.add(target);
  return [...reached];
}

/** Each circle as "a -> b -> a". */
export function circlesIn(graph) {
  const circles = [];
  const visited = new Set();
  function visit(file, trail) {
    const start = trail.indexOf(file);
    if (start >= 0) circles.push([...trail.slice(start), file].join(" -> "));
    if (visited.has(file)) return;
    visited.add(file);
    for (const target of graph.get(file) ?? []) visit(target, [...trail, file]);
  }
  for (const file of graph.keys()) visit(file, []);
  return circles;
}

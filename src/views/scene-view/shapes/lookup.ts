import type { World } from "../../../../components/world.ts";
import { withEdits } from "../../../core/models/materials.ts";
import type { Axes } from "../upright.ts";
import { builtInShape, cameraShape } from "./built-in.ts";
import type { Shape } from "./shape.ts";
import { standing } from "./standing.ts";

/** Built-in shapes never change, so all scenes and views with the same axes share them. */
const built = new Map<string, readonly Shape[]>();

/**
 * The parts of a model in the scene's space; those of the cube for one that is unknown or not
 * loaded. The same array comes back for as long as the model is the same, so it can key a cache.
 */
export function shapesOf(world: World, name: string): readonly Shape[] {
  const imported = importedShapes(world, name);
  if (imported) return imported;
  const { imports, convention } = world.document;
  const isAwaited = imports.some((entry) => entry.name === name);
  return builtInShapes(isAwaited ? "Cube" : name, convention);
}

function builtInShapes(name: string, axes: Axes): readonly Shape[] {
  const key = `${axes.handedness} ${axes.up} ${name}`;
  const known = built.get(key);
  if (known) return known;
  const shape = builtInShape(name, axes);
  if (!shape) return builtInShapes("Cube", axes);
  const shapes = [shape];
  built.set(key, shapes);
  return shapes;
}

function importedShapes({ assets, document }: World, name: string): readonly Shape[] | undefined {
  const loaded = assets.meshes.get(name);
  const parts = loaded && standing(loaded, document.convention);
  const edits = parts && document.imports.find((entry) => entry.name === name)?.materials;
  return edits ? withEdits(parts, edits) : parts;
}

let glyph: Shape | undefined;

export function cameraGlyph(): Shape {
  glyph ??= cameraShape();
  return glyph;
}

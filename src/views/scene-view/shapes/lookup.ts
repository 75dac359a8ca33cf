import type { World } from "../../../../components/world.ts";
import { withEdits } from "../../../core/models/materials.ts";
import { builtInShape, cameraShape } from "./built-in.ts";
import type { Shape } from "./shape.ts";

/** Built-in shapes never change, so all scenes and views share them. */
const built = new Map<string, readonly Shape[]>();

/**
 * The parts of a model; those of the cube for one that is unknown or not loaded. The same array
 * comes back for as long as the model is the same, so it can key a cache.
 */
export function shapesOf(world: World, name: string): readonly Shape[] {
  const imported = importedShapes(world, name);
  if (imported) return imported;
  const isAwaited = world.document.imports.some((entry) => entry.name === name);
  return builtInShapes(isAwaited ? "Cube" : name);
}

function builtInShapes(name: string): readonly Shape[] {
  const known = built.get(name);
  if (known) return known;
  const shape = builtInShape(name);
  if (!shape) return builtInShapes("Cube");
  const shapes = [shape];
  built.set(name, shapes);
  return shapes;
}

function importedShapes({ assets, document }: World, name: string): readonly Shape[] | undefined {
  const parts = assets.meshes.get(name);
  const edits = parts && document.imports.find((entry) => entry.name === name)?.materials;
  return edits ? withEdits(parts, edits) : parts;
}

let glyph: Shape | undefined;

export function cameraGlyph(): Shape {
  glyph ??= cameraShape();
  return glyph;
}

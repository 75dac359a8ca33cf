/** What the formats that three.js reads have in common. Only its parsers are used. */

import { type Attribute, ColorManagement, DoubleSide, type Material, Texture } from "three";
import { uvsFromBelow } from "./baking.ts";
import { distinctNames } from "./material-names.ts";
import { PLAIN, type Surface, WHITE } from "./pieces.ts";
import type { Texture as Picture } from "./textures.ts";

// These formats hold display colours, and so do our meshes.
ColorManagement.enabled = false;

/** As plain numbers, `size` a vertex. Whole numbers that stand for 0 to 1 are scaled. */
export function numbersOf(
  attribute: Attribute | undefined,
  size: number,
): Float32Array | undefined {
  return (
    attribute &&
    new Float32Array(size * attribute.count).map((_, index) =>
      attribute.getComponent(Math.floor(index / size), index % size),
    )
  );
}

/** Stands in for a picture that a loader would otherwise fetch. */
export function namedTexture(reference: string): Texture {
  return Object.assign(new Texture(), { name: reference });
}

export function mappedUvs(uvs?: Float32Array, material?: Material): Float32Array | undefined {
  const map = material?.map ?? material?.normalMap;
  if (!uvs || !map) return undefined;
  return uvsFromBelow(uvs, [map.repeat.x, map.repeat.y], [map.offset.x, map.offset.y]);
}

/** Gives the surface of each of the materials, and a plain one for anything else. */
export async function surfacesOf(
  materials: readonly Material[],
  picture: (reference?: string) => Picture,
  names = materials.map(({ name }) => name),
): Promise<(material?: Material) => Surface> {
  const surfaces = new Map<Material | undefined, Surface>();
  for (const [index, name] of distinctNames(names).entries()) {
    const { color, opacity, transparent, side, map, normalMap } = materials[index];
    const image = await picture(map?.name);
    surfaces.set(materials[index], {
      material: name,
      color: image ? WHITE : [color.r, color.g, color.b],
      // Exporters disagree on which end is opaque, and none means a material to be invisible.
      opacity: opacity > 0 ? opacity : 1,
      image,
      normalImage: await picture(normalMap?.name),
      blendsByImage: image && transparent,
      doubleSided: side === DoubleSide,
    });
  }
  return (material) => surfaces.get(material) ?? PLAIN;
}

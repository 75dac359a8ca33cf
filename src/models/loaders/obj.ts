/**
 * Wavefront models. Babylon.js's reader is not used: it drops faces with relative indices without
 * a word, and fetches materials and textures by address.
 */

import { companion, type ModelFiles } from "../../files/models/gather.ts";
import {
  materialLibraries,
  parseMaterials,
  type Statement,
  statementsOf,
  type WavefrontMaterial,
} from "../../files/models/wavefront.ts";
import { quoted } from "../../files/text.ts";
import { checkTriangleCount, type Piece } from "./pieces.ts";
import { decodeTexture, once } from "./textures.ts";

const PLAIN: WavefrontMaterial = { color: [0.8, 0.8, 0.8], opacity: 1 };
const WHITE = [1, 1, 1];

/** The faces of one material. */
class Group {
  readonly positions: number[] = [];
  readonly normals: number[] = [];
  readonly colors: number[] = [];
  readonly uvs: number[] = [];
  readonly indices: number[] = [];
  readonly vertexOfCorner = new Map<string, number>();
}

class ObjReader {
  readonly groups = new Map<WavefrontMaterial, Group>();
  readonly #points: number[][] = [];
  readonly #uvs: number[][] = [];
  readonly #normals: number[][] = [];
  #material = PLAIN;
  #smoothing = "";
  #triangles = 0;

  constructor(readonly materials: ReadonlyMap<string, WavefrontMaterial>) {}

  read(statement: Statement): void {
    const { keyword, rest } = statement;
    if (keyword === "v") this.#points.push(numbersIn(statement, 3));
    else if (keyword === "vt") this.#uvs.push(numbersIn(statement, 1));
    else if (keyword === "vn") this.#normals.push(numbersIn(statement, 3));
    else if (keyword === "usemtl") this.#material = this.materials.get(rest) ?? PLAIN;
    else if (keyword === "s") this.#smoothing = /^(off|0)\b/.test(rest) ? "" : rest;
    else if (keyword === "f") this.#face(statement);
  }

  #face(statement: Statement): void {
    const group = this.groups.get(this.#material) ?? new Group();
    this.groups.set(this.#material, group);
    const corners = wordsIn(statement).map((word) => this.#vertex(group, word, statement.line));
    for (let next = 2; next < corners.length; next++) {
      group.indices.push(corners[0], corners[next - 1], corners[next]);
      checkTriangleCount(++this.#triangles);
    }
  }

  #vertex(group: Group, corner: string, line: number): number {
    const words = corner.split("/");
    const [point, uv, normal] = [this.#points, this.#uvs, this.#normals].map((list, slot) => {
      if (slot > 0 && !words[slot]) return -1;
      const number = Number(words[slot]);
      const index = number < 0 ? list.length + number : number - 1;
      if (list[index]) return index;
      throw new Error(`Line ${line} uses the vertex ${quoted(corner)}, which is not there.`);
    });
    // Without a normal or a smoothing group, a face shares no vertex and so stays flat.
    const key = normal >= 0 || this.#smoothing ? `${point}/${uv}/${normal}/${this.#smoothing}` : "";
    const known = group.vertexOfCorner.get(key);
    if (known !== undefined) return known;

    const vertex = group.positions.length / 3;
    if (key) group.vertexOfCorner.set(key, vertex);
    const [x, y, z, ...paint] = this.#points[point];
    const [u = 0, v = 0] = this.#uvs[uv] ?? [];
    group.positions.push(x, y, z);
    group.normals.push(...(this.#normals[normal]?.slice(0, 3) ?? [0, 0, 0]));
    group.uvs.push(u, 1 - v);
    // Exporters leave an arbitrary colour beside a texture.
    const plain = this.#material.texture ? WHITE : this.#material.color;
    const scale = paint.some((channel) => channel > 1) ? 255 : 1;
    group.colors.push(...(paint.length >= 3 ? paint.slice(0, 3).map((c) => c / scale) : plain));
    return vertex;
  }
}

function wordsIn({ rest }: Statement): string[] {
  return rest.replace(/\s*#.*/, "").split(/\s+/);
}

function numbersIn(statement: Statement, fewest: number): number[] {
  const numbers = wordsIn(statement).map(Number);
  if (numbers.length >= fewest && numbers.every(Number.isFinite)) return numbers;
  throw new Error(`Line ${statement.line} needs ${fewest} numbers, not ${quoted(statement.rest)}.`);
}

export async function readObj(model: ModelFiles): Promise<Piece[]> {
  const obj = model.files.get(model.main) as Uint8Array;
  const materials = materialLibraries(obj).flatMap((library) => [
    ...parseMaterials(companion(model, library), library),
  ]);
  const reader = new ObjReader(new Map(materials));
  for (const statement of statementsOf(obj)) reader.read(statement);

  const picture = once((name?: string) =>
    name ? decodeTexture(companion(model, name), name) : undefined,
  );
  return Promise.all(
    Array.from(reader.groups, async ([{ texture, normalMap, opacity }, group]) => ({
      positions: Float32Array.from(group.positions),
      normals: Float32Array.from(group.normals),
      colors: Float32Array.from(group.colors),
      uvs: texture || normalMap ? Float32Array.from(group.uvs) : undefined,
      indices: Uint32Array.from(group.indices),
      surface: { opacity, image: await picture(texture), normalImage: await picture(normalMap) },
    })),
  );
}

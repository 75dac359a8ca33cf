/**
 * Wavefront models. Babylon.js's reader is not used: it drops faces with relative indices without
 * a word, and fetches materials and textures by address.
 */

import { msg, plural } from "../../../../components/message.ts";
import { UserError } from "../../../base/errors.ts";
import { quoted } from "../../../base/text.ts";
import { checkObjSize } from "../../files/model-size.ts";
import { companion, type ModelFiles } from "../../files/models/gather.ts";
import {
  materialLibraries,
  parseMaterials,
  type Statement,
  statementsOf,
  type WavefrontMaterial,
} from "../../files/models/wavefront.ts";
import { memoized } from "./memoized.ts";
import type { Piece } from "./pieces.ts";
import { triangulate } from "./polygons.ts";
import { decodeTexture } from "./textures.ts";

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
  /** The colour of a vertex that has none of its own. */
  readonly plain: readonly number[];
  isPainted = false;

  constructor(readonly material: WavefrontMaterial) {
    // Exporters leave an arbitrary colour beside a texture.
    this.plain = material.texture ? WHITE : material.color;
  }
}

class ObjReader {
  /** By the name of the material, whether or not a library has it. */
  readonly groups = new Map<string, Group>();
  readonly #points: number[][] = [];
  readonly #uvs: number[][] = [];
  readonly #normals: number[][] = [];
  #material = "";
  #smoothing = "";

  constructor(readonly materials: ReadonlyMap<string, WavefrontMaterial>) {}

  read(statement: Statement): void {
    const { keyword, rest } = statement;
    if (keyword === "v") this.#points.push(numbersIn(statement, 3));
    else if (keyword === "vt") this.#uvs.push(numbersIn(statement, 1));
    else if (keyword === "vn") this.#normals.push(numbersIn(statement, 3));
    else if (keyword === "usemtl") this.#material = rest;
    else if (keyword === "s") this.#smoothing = /^(off|0)\b/.test(rest) ? "" : rest;
    else if (keyword === "f") this.#face(statement);
  }

  #face(statement: Statement): void {
    const name = this.#material;
    const group = this.groups.get(name) ?? new Group(this.materials.get(name) ?? PLAIN);
    this.groups.set(name, group);
    const corners = wordsIn(statement).map((word) => this.#vertex(group, word, statement.line));
    const points = corners.map((vertex) => group.positions.slice(3 * vertex, 3 * vertex + 3));
    for (const corner of triangulate(points)) group.indices.push(corners[corner]);
  }

  #vertex(group: Group, corner: string, line: number): number {
    const words = corner.split("/");
    const [point, uv, normal] = [this.#points, this.#uvs, this.#normals].map((list, slot) => {
      if (slot > 0 && !words[slot]) return -1;
      const number = Number(words[slot]);
      const index = number < 0 ? list.length + number : number - 1;
      if (list[index]) return index;
      throw new UserError(
        msg("Line {line} uses the vertex {corner}, which is not there.", {
          line,
          corner: quoted(corner),
        }),
      );
    });
    // Without a normal or a smoothing group, a face shares no vertex and so stays flat.
    const isShared = normal >= 0 || this.#smoothing !== "";
    const key = isShared ? `${point}/${uv}/${normal}/${this.#smoothing}` : "";
    const known = group.vertexOfCorner.get(key);
    if (known !== undefined) return known;

    const vertex = group.positions.length / 3;
    if (isShared) group.vertexOfCorner.set(key, vertex);
    const [x, y, z, ...paint] = this.#points[point];
    const [u = 0, v = 0] = this.#uvs[uv] ?? [];
    group.positions.push(x, y, z);
    group.normals.push(...(this.#normals[normal]?.slice(0, 3) ?? [0, 0, 0]));
    group.uvs.push(u, 1 - v);
    const isPainted = paint.length >= 3;
    group.isPainted ||= isPainted;
    const scale = paint.some((channel) => channel > 1) ? 255 : 1;
    group.colors.push(...(isPainted ? paint.slice(0, 3).map((c) => c / scale) : group.plain));
    return vertex;
  }
}

function wordsIn({ rest }: Statement): string[] {
  return rest.replace(/\s*#.*/, "").split(/\s+/);
}

function numbersIn(statement: Statement, fewest: number): number[] {
  const numbers = wordsIn(statement).map(Number);
  if (numbers.length >= fewest && numbers.every(Number.isFinite)) return numbers;
  throw new UserError(
    plural(
      fewest,
      "Line {line} needs {count} number, not {found}.",
      "Line {line} needs {count} numbers, not {found}.",
      { line: statement.line, found: quoted(statement.rest) },
    ),
  );
}

export async function readObj(model: ModelFiles): Promise<Piece[]> {
  const obj = model.files.get(model.main) as Uint8Array;
  checkObjSize(statementsOf(obj));
  const materials = materialLibraries(obj).flatMap((library) => [
    ...parseMaterials(companion(model, library), library),
  ]);
  const reader = new ObjReader(new Map(materials));
  for (const statement of statementsOf(obj)) reader.read(statement);

  const picture = memoized((name?: string) =>
    name ? decodeTexture(companion(model, name), name) : undefined,
  );
  return Promise.all(
    Array.from(reader.groups, async ([name, group]) => {
      const { texture, normalMap, opacity } = group.material;
      // Vertex colours take the place of the material's. Without them, it is left to the material.
      const colors = Float32Array.from(group.colors);
      return {
        positions: Float32Array.from(group.positions),
        normals: Float32Array.from(group.normals),
        colors: group.isPainted ? colors : colors.fill(1),
        uvs: texture || normalMap ? Float32Array.from(group.uvs) : undefined,
        indices: Uint32Array.from(group.indices),
        surface: {
          material: name,
          color: group.isPainted ? WHITE : group.plain,
          opacity,
          image: await picture(texture),
          normalImage: await picture(normalMap),
        },
      };
    }),
  );
}

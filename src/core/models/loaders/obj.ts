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
  materialName,
  numbersIn,
  parseMaterials,
  type Statement,
  statementsOf,
  type WavefrontMaterial,
  wordsIn,
} from "../../files/models/wavefront.ts";
import { uvsFromBelow } from "./baking.ts";
import { memoized } from "./memoized.ts";
import { type Piece, type Warn, WHITE } from "./pieces.ts";
import { triangulate } from "./polygons.ts";
import { type Texture, texturesOf } from "./textures.ts";

const PLAIN: WavefrontMaterial = { color: [0.8, 0.8, 0.8] };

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
  /** One that cannot be read is kept as its statement. */
  readonly #points: (number[] | Statement)[] = [];
  readonly #uvs: (number[] | undefined)[] = [];
  readonly #normals: (number[] | undefined)[] = [];
  readonly #nameOf = memoized((used: string) => materialName(used, [...this.materials.keys()]));
  #material = "";
  #smoothing = "";

  constructor(readonly materials: ReadonlyMap<string, WavefrontMaterial>) {}

  read(statement: Statement): void {
    const { keyword, rest } = statement;
    if (keyword === "v") this.#points.push(vectorIn(statement, 3) ?? statement);
    else if (keyword === "vt") this.#uvs.push(vectorIn(statement, 1));
    else if (keyword === "vn") this.#normals.push(vectorIn(statement, 3));
    else if (keyword === "usemtl") this.#material = this.#nameOf(rest);
    else if (keyword === "s") this.#smoothing = /^(off|0)\b/.test(rest) ? "" : wordsIn(rest)[0];
    else if (keyword === "f") this.#face(statement);
  }

  #face(statement: Statement): void {
    const name = this.#material;
    const group = this.groups.get(name) ?? new Group(this.materials.get(name) ?? PLAIN);
    this.groups.set(name, group);
    const corners = wordsIn(statement.rest).map((word) =>
      this.#vertex(group, word, statement.line),
    );
    const points = corners.map((vertex) => group.positions.slice(3 * vertex, 3 * vertex + 3));
    for (const corner of triangulate(points)) group.indices.push(corners[corner]);
  }

  #vertex(group: Group, corner: string, line: number): number {
    const words = corner.split("/");
    const [point, uv, normal] = [this.#points, this.#uvs, this.#normals].map((list, slot) => {
      const number = Number(words[slot]);
      const index = number < 0 ? list.length + number : number - 1;
      return list[index] ? index : -1;
    });
    if (point < 0) {
      const values = { line, corner: quoted(corner) };
      throw new UserError(msg("Line {line} uses the vertex {corner}, which is not there.", values));
    }
    const numbers = this.#points[point];
    if (!Array.isArray(numbers)) throw badPoint(numbers);
    // Without a normal or a smoothing group, a face shares no vertex and so stays flat.
    const isShared = normal >= 0 || this.#smoothing !== "";
    const key = isShared ? `${point}/${uv}/${normal}/${this.#smoothing}` : "";
    const known = group.vertexOfCorner.get(key);
    if (known !== undefined) return known;

    const vertex = group.positions.length / 3;
    if (isShared) group.vertexOfCorner.set(key, vertex);
    const [x, y, z, ...paint] = numbers;
    const [u = 0, v = 0] = this.#uvs[uv] ?? [];
    group.positions.push(x, y, z);
    group.normals.push(...(this.#normals[normal]?.slice(0, 3) ?? [0, 0, 0]));
    group.uvs.push(u, v);
    const isPainted = paint.length >= 3;
    group.isPainted ||= isPainted;
    const scale = paint.some((channel) => channel > 1) ? 255 : 1;
    group.colors.push(...(isPainted ? paint.slice(0, 3).map((c) => c / scale) : group.plain));
    return vertex;
  }
}

/** Nothing unless the first few are all numbers. A bad line matters only if a face needs it. */
function vectorIn({ rest }: Statement, fewest: number): number[] | undefined {
  const numbers = numbersIn(rest);
  const bad = numbers.findIndex((number) => !Number.isFinite(number));
  if (bad >= 0) numbers.length = bad;
  return numbers.length >= fewest ? numbers : undefined;
}

function badPoint({ line, rest }: Statement): UserError {
  return new UserError(
    plural(
      3,
      "Line {line} needs {count} number, not {found}.",
      "Line {line} needs {count} numbers, not {found}.",
      { line, found: quoted(rest) },
    ),
  );
}

export async function readObj(model: ModelFiles, warn: Warn): Promise<Piece[]> {
  const obj = model.files.get(model.main) as Uint8Array;
  checkObjSize(statementsOf(obj));
  const libraries = materialLibraries(obj).flatMap((name) => {
    const mtl = companion(model, name);
    return mtl ? { name, materials: parseMaterials(mtl, name) } : [];
  });
  const reader = new ObjReader(new Map(libraries.flatMap(({ materials }) => [...materials])));
  for (const statement of statementsOf(obj)) reader.read(statement);

  // Blender writes "None" or "(null)" for faces without a material, and an empty library.
  const lacksMaterial = [...reader.groups.keys()].some(
    (name) => !reader.materials.has(name) && !/^(None|\(null\))?$/.test(name),
  );
  for (const { name, materials } of lacksMaterial ? libraries : []) {
    if (materials.size === 0)
      warn(msg("The file {name} holds no materials.", { name: quoted(name) }));
  }
  const texture = texturesOf(model, warn);
  return Promise.all(Array.from(reader.groups, ([name, group]) => pieceOf(name, group, texture)));
}

async function pieceOf(
  name: string,
  group: Group,
  texture: (reference?: string) => Texture,
): Promise<Piece> {
  const { material, isPainted } = group;
  const map = material.texture ?? material.normalMap;
  const image = await texture(material.texture?.file);
  // Vertex colours take the place of the material's. Without them, it is left to the material.
  const colors = Float32Array.from(group.colors);
  return {
    positions: Float32Array.from(group.positions),
    normals: Float32Array.from(group.normals),
    colors: isPainted ? colors : colors.fill(1),
    uvs: map && uvsFromBelow(group.uvs, map.scale, map.offset),
    indices: Uint32Array.from(group.indices),
    surface: {
      material: name,
      color: isPainted || image ? WHITE : material.color,
      opacity: material.opacity ?? 1,
      image,
      normalImage: await texture(material.normalMap?.file),
    },
  };
}

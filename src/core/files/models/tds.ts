/** The chunks of a 3DS file. */

import { msg } from "../../../../components/message.ts";
import { UserError } from "../../../base/errors.ts";
import { decodeText } from "../../../base/text.ts";

export const ChunkId = {
  Main: 0x4d4d,
  Project: 0xc23d,
  Editor: 0x3d3d,
  Object: 0x4000,
  Mesh: 0x4100,
  Faces: 0x4120,
  MaterialGroup: 0x4130,
  Smoothing: 0x4150,
  Matrix: 0x4160,
  Material: 0xafff,
  Ambient: 0xa010,
  Texture: 0xa200,
  Specular: 0xa204,
  Opacity: 0xa210,
  Bump: 0xa230,
  MapName: 0xa300,
} as const;

const HEADER = 6;
const { Main, Project, Editor, Mesh, Material, Texture, Specular, Opacity, Bump } = ChunkId;
/** Those that hold nothing but other chunks. */
const LISTS: readonly number[] = [
  Main,
  Project,
  Editor,
  Mesh,
  Material,
  Texture,
  Specular,
  Opacity,
  Bump,
];

export interface Chunk {
  readonly id: number;
  readonly parent?: number;
  /** Where its header lies in the file. */
  readonly offset: number;
  readonly body: Uint8Array;
}

/** The name with which a chunk begins, without its closing zero. */
export function nameIn(body: Uint8Array): Uint8Array {
  return body.subarray(0, Math.max(body.indexOf(0), 0));
}

/** Where the chunks within a chunk begin, if it has any. */
function childrenStart({ id, body }: Chunk): number | undefined {
  if (id === ChunkId.Object) return nameIn(body).length + 1;
  if (id === ChunkId.Faces) return 2 + 8 * (body[0] + 256 * body[1]);
  return LISTS.includes(id) ? 0 : undefined;
}

/** In the order of the file, each before those within it. */
export function chunksOf(bytes: Uint8Array): Chunk[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const first = bytes.length < HEADER ? 0 : view.getUint16(0, true);
  if (first !== Main && first !== Project) {
    throw new UserError(msg("It is not in the {format} format.", { format: "3DS" }));
  }
  const chunks: Chunk[] = [];
  function readChunk(offset: number, parent?: number): number {
    const end = offset + view.getUint32(offset + 2, true);
    if (end < offset + HEADER || end > bytes.length) throw new UserError(msg("It is cut short."));
    const body = bytes.subarray(offset + HEADER, end);
    const chunk = { id: view.getUint16(offset, true), parent, offset, body };
    chunks.push(chunk);
    let next = offset + HEADER + (childrenStart(chunk) ?? body.length);
    while (next < end && next + HEADER <= bytes.length) next = readChunk(next, chunk.id);
    return end;
  }
  readChunk(0);
  return chunks;
}

export function tdsTextures(bytes: Uint8Array): string[] {
  return chunksOf(bytes)
    .filter(({ id, parent }) => id === ChunkId.MapName && parent === Texture)
    .map(({ body }) => decodeText(nameIn(body)).text);
}

/** STL models, read by three.js. */

import { STLLoader } from "three/examples/jsm/loaders/STLLoader.js";
import { msg } from "../../../../components/message.ts";
import { UserError } from "../../../base/errors.ts";
import { decodeText } from "../../../base/text.ts";
import { checkTriangleCount } from "../../files/model-size.ts";
import type { ModelFiles } from "../../files/models/gather.ts";
import { bakeMesh, countTo } from "./baking.ts";
import { parsing } from "./parsing.ts";
import { type Piece, PLAIN, WHITE } from "./pieces.ts";
import { numbersOf } from "./three-parts.ts";

const HEADER = 84;
const FACET = 50;

export async function readStl(model: ModelFiles): Promise<Piece[]> {
  const bytes = model.files.get(model.main) as Uint8Array;
  const plain = isText(bytes) ? plainText(bytes) : plainBinary(bytes);
  const { attributes } = parsing(() => new STLLoader().parse(plain.buffer));
  const positions = attributes.position?.array ?? [];
  const colors = numbersOf(attributes.color, 3);
  // A facet's normal is often zero or wrong, and its corners give the same.
  const mesh = { positions, colors, triangles: countTo(positions.length / 3) };
  return [bakeMesh(mesh, colors ? { color: WHITE } : PLAIN)];
}

/** A binary file may begin with "solid" too, but its count of facets ends in a zero byte. */
function isText(bytes: Uint8Array): boolean {
  const isUtf16 = bytes[0] + bytes[1] === 0xff + 0xfe;
  return isUtf16 || !bytes.subarray(0, HEADER).includes(0);
}

/** The text as the loader expects it: in lower case, with decimal points, and with no names. */
function plainText(bytes: Uint8Array): Uint8Array<ArrayBuffer> {
  const text = decodeText(bytes).text.toLowerCase().trimStart();
  if (!text.startsWith("solid")) {
    throw new UserError(msg("It is not in the {format} format.", { format: "STL" }));
  }
  const count = (pattern: RegExp): number => {
    let found = 0;
    while (pattern.test(text)) found++;
    return found;
  };
  const facets = count(/\bfacet\s+normal\b/g);
  checkTriangleCount(facets);
  const corners = count(/\bvertex(\s+[-+]?[\d.,]+(e[-+]?\d+)?){3}\s/g);
  if (count(/\bendfacet\b/g) !== facets || corners !== 3 * facets) {
    throw new UserError(msg("It is cut short, or a triangle in it is damaged."));
  }
  const body = text
    .replace(/\b(end)?solid\b.*?(?=\bfacet\s+normal\b|$)/gm, "")
    .replace(/\bnormal\s[\s\S]*?(?=\bouter\b|\bvertex\b)/g, "normal 0 0 0 ")
    .replaceAll(",", ".");
  return new TextEncoder().encode(`solid\n${body}\nendsolid`.padEnd(HEADER));
}

/** Without what follows the facets, since the loader tells a binary file by its exact length. */
function plainBinary(bytes: Uint8Array): Uint8Array<ArrayBuffer> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const facets = bytes.length < HEADER ? 0 : view.getUint32(HEADER - 4, true);
  const length = HEADER + FACET * facets;
  if (length > bytes.length) throw new UserError(msg("It is cut short."));
  checkTriangleCount(facets);
  return new Uint8Array(bytes.subarray(0, length));
}

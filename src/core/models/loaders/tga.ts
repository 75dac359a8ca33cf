/** TGA pictures, which no browser decodes. */

import { TGALoader } from "three/examples/jsm/loaders/TGALoader.js";
import { msg } from "../../../../components/message.ts";
import { UserError } from "../../../base/errors.ts";

const HEADER = 18;
const FIRST_PACKED_TYPE = 9;

export function readTga(bytes: Uint8Array): ImageData {
  const { data, width, height } = new TGALoader().parse(bytes);
  const [type, bitsPerPixel, alphaBits] = [bytes[2], bytes[16], bytes[17] & 0xf];
  if (type < FIRST_PACKED_TYPE && bytes.length < HEADER + (width * height * bitsPerPixel) / 8) {
    throw new UserError(msg("It is cut short."));
  }
  if (bitsPerPixel === 16 || alphaBits === 0) {
    for (let alpha = 3; alpha < data.length; alpha += 4) data[alpha] = 255;
  }
  return new ImageData(new Uint8ClampedArray(data.buffer), width, height);
}

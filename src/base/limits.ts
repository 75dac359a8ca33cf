/** The limits that hold however something arrives. docs/reference/limits.md lists them with the others. */

import { msg, plural } from "../../components/message.ts";
import { ImpossibleEdit, UserError } from "./errors.ts";

export const MOST_NODES = 1_000_000;

/** A little under the longest text that JavaScript engines can hold. */
const MOST_MEGABYTES = 500;

export function checkNodeCount(count: number): void {
  if (count <= MOST_NODES) return;
  throw new ImpossibleEdit(
    plural(
      count,
      "The scene would have {count} node, and the limit is {limit}.",
      "The scene would have {count} nodes, and the limit is {limit}.",
      { limit: MOST_NODES },
    ),
  );
}

export function checkFileSize(bytes: number, mostMegabytes = MOST_MEGABYTES): void {
  if (bytes <= mostMegabytes * 2 ** 20) return;
  throw new UserError(
    msg("The file is larger than {limit} MB, which is the limit.", { limit: mostMegabytes }),
  );
}

export async function bytesOfFile(file: Blob): Promise<Uint8Array> {
  checkFileSize(file.size);
  return new Uint8Array(await file.arrayBuffer());
}

/** A server may give no length, or that of the compressed file, so what arrives is counted too. */
export async function bytesOfResponse({ headers, body }: Response): Promise<Uint8Array> {
  if (!body) return new Uint8Array();
  const reader = body.getReader();
  async function* chunks(): AsyncGenerator<Uint8Array> {
    try {
      checkFileSize(Number(headers.get("Content-Length")) || 0);
      for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
    } finally {
      await reader.cancel();
    }
  }
  return bytesOfStream(chunks());
}

/** Stops reading as soon as the limit is passed. */
export async function bytesOfStream(stream: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    checkFileSize(size);
    chunks.push(chunk);
  }
  const bytes = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

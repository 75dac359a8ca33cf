import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { type ServerResponse, STATUS_CODES } from "node:http";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import fresh from "fresh";
import Negotiator from "negotiator";
import { contentTypeOf } from "./content-types.ts";

const ALREADY_COMPRESSED = /\.(jpe?g|png|webp|woff2?|zip)$/i;
/** A smaller file fits into one packet as it is. */
const MIN_COMPRESSED_BYTES = 1024;

/** Answers with a file, gzipped if the client takes that, or with 304 if the client has it. */
export async function sendFile(
  response: ServerResponse,
  file: string | undefined,
  cacheControl = "no-cache",
): Promise<void> {
  if (!file) return refuse(response, 404);
  const stats = await stat(file);
  if (!stats.isFile()) return refuse(response, 404);

  const request = response.req;
  // Unlike the time of modification, `ctime` also moves when a copy keeps its original's date.
  const etag = `W/"${stats.size}-${stats.mtimeMs}-${stats.ctimeMs}"`;
  const caching = { ETag: etag, "Cache-Control": cacheControl, Vary: "Accept-Encoding" };
  if (fresh(request.headers, { etag })) return void response.writeHead(304, caching).end();

  const isGzipped =
    stats.size >= MIN_COMPRESSED_BYTES &&
    !ALREADY_COMPRESSED.test(file) &&
    new Negotiator(request).encoding(["gzip", "identity"]) === "gzip";
  response.writeHead(200, {
    ...caching,
    ...(isGzipped ? { "Content-Encoding": "gzip" } : { "Content-Length": stats.size }),
    "Content-Type": contentTypeOf(file),
    "X-Content-Type-Options": "nosniff",
  });
  if (request.method === "HEAD") response.end();
  else if (isGzipped) await pipeline(createReadStream(file), createGzip(), response);
  else await pipeline(createReadStream(file), response);
}

export function refuse(response: ServerResponse, status: number): void {
  response.writeHead(status, { "Content-Type": "text/plain; charset=utf-8" });
  response.end(`${STATUS_CODES[status]}\n`);
}

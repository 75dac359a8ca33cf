import { type UnzipFileInfo, unzipSync, type Zippable, zipSync } from "fflate";
import { msg, plural } from "../../../components/message.ts";
import { messageOf, UserError } from "../../base/errors.ts";
import type { FileContent } from "../../base/text.ts";
import { type FileEntry, usableEntries } from "./folder.ts";
import { readingsOf } from "./zip-names.ts";

const MOST_MEGABYTES = 512;
const MOST_ENTRIES = 20_000;
const ALREADY_COMPRESSED = /\.(png|jpe?g|webp|avif)$/i;

export function isZip(content: FileContent): content is Uint8Array | ArrayBuffer {
  if (typeof content === "string") return false;
  const [p, k, kind] = content instanceof ArrayBuffer ? new Uint8Array(content) : content;
  return p === 0x50 && k === 0x4b && kind < 8;
}

/** An entry has room for one name only, so its readings travel joined by what no name holds. */
const BETWEEN_READINGS = "\0";
const filenameDecoder = (name: Uint8Array): string => readingsOf(name).join(BETWEEN_READINGS);

function unzip(bytes: Uint8Array, filter: (file: UnzipFileInfo) => boolean): Uint8Array[] {
  try {
    return Object.values(unzipSync(bytes, { filter, filenameDecoder }));
  } catch (error) {
    throw new UserError(
      msg("The zip is damaged, cut short or locked by a password ({reason}).", {
        reason: messageOf(error),
      }),
    );
  }
}

/** Lists an archive. A file is unpacked only when it is read, and never past its declared size. */
export function readZip(content: Uint8Array | ArrayBuffer): FileEntry[] {
  const bytes = content instanceof ArrayBuffer ? new Uint8Array(content) : content;
  const names: string[] = [];
  let unpacked = 0;
  unzip(bytes, ({ name, size, originalSize }) => {
    names.push(name);
    unpacked += Math.max(size, originalSize);
    return false;
  });
  if (names.length > MOST_ENTRIES) {
    throw new UserError(
      plural(
        names.length,
        "The zip holds {count} file, and the limit is {limit}.",
        "The zip holds {count} files, and the limit is {limit}.",
        { limit: MOST_ENTRIES },
      ),
    );
  }
  const megabytes = Math.ceil(unpacked / 2 ** 20);
  if (megabytes > MOST_MEGABYTES) {
    throw new UserError(
      msg("The zip unpacks to {megabytes} MB, and the limit is {limit} MB.", {
        megabytes,
        limit: MOST_MEGABYTES,
      }),
    );
  }
  const entryOf = (name: string): FileEntry => {
    const [path, ...aliases] = name.replaceAll("\\", "/").split(BETWEEN_READINGS);
    return { path, aliases, read: async () => unzip(bytes, (file) => file.name === name)[0] };
  };
  return usableEntries(names.filter((name) => !/[/\\]$/.test(name)).map(entryOf));
}

export function writeZip(files: ReadonlyMap<string, Uint8Array>): Uint8Array<ArrayBuffer> {
  const contents: Zippable = {};
  for (const [path, bytes] of files) {
    contents[path] = [bytes, { level: ALREADY_COMPRESSED.test(path) ? 0 : 4 }];
  }
  return zipSync(contents) as Uint8Array<ArrayBuffer>;
}

import { type UnzipFileInfo, unzipSync, ZipPassThrough, type Zippable, zipSync } from "fflate";
import { msg, plural } from "../../../components/message.ts";
import { messageOf, UserError } from "../../base/errors.ts";
import type { FileContent } from "../../base/text.ts";
import { quoted } from "../../base/text.ts";
import { type FileEntry, usableEntries } from "./folder.ts";
import { readDirectory } from "./zip-directory.ts";

const MOST_MEGABYTES = 512;
const MOST_ENTRIES = 20_000;
const ALREADY_COMPRESSED = /\.(png|jpe?g|webp|avif)$/i;

export function isZip(content: FileContent): content is Uint8Array | ArrayBuffer {
  if (typeof content === "string") return false;
  const [p, k, kind] = content instanceof ArrayBuffer ? new Uint8Array(content) : content;
  return p === 0x50 && k === 0x4b && kind < 8;
}

function unzip(bytes: Uint8Array, filter: (file: UnzipFileInfo) => boolean): Uint8Array[] {
  try {
    return Object.values(unzipSync(bytes, { filter }));
  } catch (error) {
    throw new UserError(
      msg("The zip is damaged, cut short or locked by a password ({reason}).", {
        reason: messageOf(error),
      }),
    );
  }
}

/** What has been listed so far of an archive and of those within it. */
interface Tally {
  files: number;
  bytes: number;
}

/**
 * Lists an archive. A file is unpacked only when it is read, and never past its declared size. An
 * archive with no scene or tutorial of its own also lists those within it, as folders.
 */
export function readZip(content: Uint8Array | ArrayBuffer): FileEntry[] {
  const tally = { files: 0, bytes: 0 };
  const files = filesOf(content instanceof ArrayBuffer ? new Uint8Array(content) : content, tally);
  const isWrapper = !files.some(({ path }) => /\.(scene|tut)$/i.test(path));
  const opened = files.flatMap((file) => {
    const isInner = isWrapper && /(^|\/)[^./][^/]*\.zip$/i.test(file.path);
    const inner = isInner && file.unpack();
    if (!inner || !isZip(inner)) return file;
    const within = (path: string): string => `${file.path.slice(0, -".zip".length)}/${path}`;
    return filesOf(inner, tally).map(({ path, aliases, unpack }) => ({
      path: within(path),
      aliases: aliases.map(within),
      unpack,
    }));
  });
  return usableEntries(
    opened.map(({ unpack, ...entry }) => ({ ...entry, read: async () => unpack() })),
  );
}

interface ZippedFile {
  readonly path: string;
  readonly aliases: readonly string[];
  unpack(): Uint8Array;
}

function filesOf(zip: Uint8Array, tally: Tally): ZippedFile[] {
  unzip(zip, ({ size, originalSize }) => {
    tally.files++;
    tally.bytes += Math.max(size, originalSize);
    return false;
  });
  checkLimits(tally);
  const files = readDirectory(zip).map(({ names, checksum }, index) => {
    const [path, ...aliases] = names.map((name) => name.replaceAll("\\", "/"));
    const unpack = (): Uint8Array => {
      let at = 0;
      const [bytes] = unzip(zip, () => at++ === index);
      if (bytes && checksumOf(bytes) === checksum) return bytes;
      throw new UserError(
        msg("{name} in the zip is damaged: its checksum is wrong.", { name: quoted(path) }),
      );
    };
    return { path, aliases, unpack };
  });
  return files.filter(({ path }) => !path.endsWith("/"));
}

/** fflate computes a CRC-32 only on the way into an archive. */
function checksumOf(bytes: Uint8Array): number {
  const file = new ZipPassThrough("");
  file.ondata = () => {};
  file.push(bytes, true);
  return file.crc >>> 0;
}

function checkLimits({ files, bytes }: Tally): void {
  if (files > MOST_ENTRIES) {
    throw new UserError(
      plural(
        files,
        "The zip holds {count} file, and the limit is {limit}.",
        "The zip holds {count} files, and the limit is {limit}.",
        { limit: MOST_ENTRIES },
      ),
    );
  }
  const megabytes = Math.ceil(bytes / 2 ** 20);
  if (megabytes > MOST_MEGABYTES) {
    throw new UserError(
      msg("The zip unpacks to {megabytes} MB, and the limit is {limit} MB.", {
        megabytes,
        limit: MOST_MEGABYTES,
      }),
    );
  }
}

export function writeZip(files: ReadonlyMap<string, Uint8Array>): Uint8Array<ArrayBuffer> {
  const contents: Zippable = {};
  for (const [path, bytes] of files) {
    contents[path] = [bytes, { level: ALREADY_COMPRESSED.test(path) ? 0 : 4 }];
  }
  return zipSync(contents) as Uint8Array<ArrayBuffer>;
}

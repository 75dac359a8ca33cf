/** A whole scene in the fragment of an address: `#share=1.DATA&name=NAME`. */

import { msg } from "../../../components/message.ts";
import type { World } from "../../../components/world.ts";
import { UserError } from "../../base/errors.ts";
import { saveBundle } from "./bundle.ts";
import { saveWorld } from "./scene/world-codec.ts";

/** DATA is a `.scene` or a `.zip`, gzipped, in base64url. */
const VERSION = "1";
/** Characters. Every current browser opens an address of this length. */
const LONGEST_LINK = 64_000;
const MOST_MEGABYTES = 8;
const MOST_BYTES = MOST_MEGABYTES * 2 ** 20;
/** No scene with more nodes fits, so it need not be written to find that out. */
const MOST_NODES = 30_000;
const DAMAGED = msg("The link is damaged or was cut short. Ask for it again, or for the file.");

export type Sharing = { fragment: string } | { obstacle: "size" | "models" };

async function encode(content: Blob, name: string): Promise<string | undefined> {
  if (content.size > MOST_BYTES) return undefined;
  const packed = new Response(content.stream().pipeThrough(new CompressionStream("gzip")));
  const bytes = new Uint8Array(await packed.arrayBuffer());
  if (bytes.length > LONGEST_LINK) return undefined;
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  const data = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  const fragment = `#${new URLSearchParams({ share: `${VERSION}.${data}`, name })}`;
  return fragment.length <= LONGEST_LINK ? fragment : undefined;
}

export async function shareScene(world: World, name: string): Promise<Sharing> {
  if (world.nodeById.size > MOST_NODES) return { obstacle: "size" };
  const bare = await encode(new Blob([saveWorld(world)]), name);
  if (!bare) return { obstacle: "size" };
  const files = [...world.assets.files.values()];
  if (files.length === 0) return { fragment: bare };
  const mayFit = files.reduce((sum, { length }) => sum + length, 0) <= MOST_BYTES;
  const fragment = mayFit && (await encode(new Blob([saveBundle(world, name)]), name));
  return fragment ? { fragment } : { obstacle: "models" };
}

/** Stops at the limit, however much the data would unpack to. */
async function unpack(data: string): Promise<Blob | undefined> {
  const binary = atob(data.replaceAll("-", "+").replaceAll("_", "/"));
  const packed = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))]);
  const reader = packed.stream().pipeThrough(new DecompressionStream("gzip")).getReader();
  const chunks: BlobPart[] = [];
  for (let size = 0; size <= MOST_BYTES; ) {
    const { done, value } = await reader.read();
    if (done) return new Blob(chunks);
    chunks.push(value);
    size += value.length;
  }
  await reader.cancel();
  return undefined;
}

export async function readLink(fragment: string): Promise<{ content: ArrayBuffer; name?: string }> {
  const fields = new URLSearchParams(fragment.slice(1));
  const [, version, data] = /^(\d+)\.(.*)$/.exec(fields.get("share") ?? "") ?? [];
  if (!version) throw new UserError(DAMAGED);
  if (version !== VERSION) {
    throw new UserError(msg("The link was made by a newer version of Framewise."));
  }
  if (data.length > LONGEST_LINK) {
    throw new UserError(msg("The link is longer than any that Framewise makes."));
  }
  const content = await unpack(data).catch(() => {
    throw new UserError(DAMAGED);
  });
  if (!content) {
    throw new UserError(
      msg("The link unpacks to more than {limit} MB.", { limit: MOST_MEGABYTES }),
    );
  }
  return { content: await content.arrayBuffer(), name: fields.get("name") || undefined };
}

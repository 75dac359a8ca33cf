/** The textures that a COLLADA file names. They are found in its text, since Node reads no XML. */

import { decodeText } from "../../../base/text.ts";

/** Version 1.5 wraps the address in `ref`. */
const IMAGE =
  /<image\b[^<]*>(?:(?!<\/?image\b)[\s\S])*?<init_from\b[^<]*>(?:\s*<ref>)?(\s*<!\[CDATA\[[^<]*?\]\]>|[^<]*)/g;
const ENTITIES = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" }));

function characterData(xml: string): string {
  if (xml.startsWith("<")) return xml.slice("<![CDATA[".length, -"]]>".length);
  return xml.replace(/&(?:#(x[\da-f]{1,5}|\d{1,6})|(\w+));/gi, (whole, code, name) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES.get(name) ?? whole),
  );
}

/** Exporters write `file://wood.png` for a file beside the model. */
export function imageReference(address: string): string {
  return address.trim().replace(/^file:(\/\/)?/i, "");
}

export function colladaTextures(bytes: Uint8Array): string[] {
  const { text } = decodeText(bytes);
  return Array.from(text.matchAll(IMAGE), ([, address]) =>
    imageReference(characterData(address.trim())),
  ).filter((name) => !/^data:/i.test(name));
}

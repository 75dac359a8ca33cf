/** One HTML file with the player, a scene and its models. It makes no request. */

import { strFromU8, strToU8, zipSync } from "fflate";
import type { World } from "../../../components/world.ts";
import { escapeHtml } from "../../base/html.ts";
import { type Language, loadCatalogue } from "../../base/language/languages.ts";
import { saveBundle } from "../files/bundle.ts";
import { saveWorld } from "../files/scene/world-codec.ts";
import {
  base64Of,
  PAGE_START,
  PLAYER_ID,
  SCENE_START,
  STYLES_FILE,
} from "../files/web-page/format.ts";
import { PLAYER_LIST, type PlayerList, partsFor } from "./parts.ts";

/** Gives a file of the built site, by its path there. */
export type ReadSiteFile = (path: string) => Promise<Uint8Array>;

const POLICY = [
  "default-src 'none'",
  "script-src 'unsafe-inline' 'wasm-unsafe-eval' blob:",
  "style-src 'unsafe-inline'",
  ...["img-src", "font-src", "connect-src", "worker-src"].map((kind) => `${kind} data: blob:`),
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

const NOTICES_FILE = "THIRD-PARTY-NOTICES.txt";
const OWN_LETTER = /[\u00c0-\u017f\p{Script=Cyrillic}]/gu;
const FONT_FACE = /@font-face\{[^}]*url\("\.\/([^"]+)"\)[^}]*unicode-range:([^;}]+)[^}]*\}/g;

/** `ranges` is the value of a `unicode-range`. */
function covers(ranges: string, code: number): boolean {
  return ranges.split(",").some((range) => {
    const [first, last = first] = range.replace(/U\+/i, "").split("-");
    const from = Number.parseInt(first.replaceAll("?", "0"), 16);
    return code >= from && code <= Number.parseInt(last.replaceAll("?", "F"), 16);
  });
}

/** The style sheet without the fonts of scripts that `text` does not use, and the fonts that remain. */
function withFontsFor(text: string, styles: string): { styles: string; fonts: string[] } {
  // Control characters are in the range of the mathematical font.
  const codes = Array.from(new Set(text), (letter) => letter.codePointAt(0) ?? 0).filter(
    (code) => code > 0x20,
  );
  // Ranges overlap, and a browser takes the last font that has the letter.
  const allRanges = Array.from(styles.matchAll(FONT_FACE), ([, , ranges]) => ranges);
  const used = new Set(codes.map((code) => allRanges.findLast((ranges) => covers(ranges, code))));
  const fonts: string[] = [];
  const kept = styles.replace(FONT_FACE, (rule, font: string, ranges: string) => {
    if (!used.has(ranges)) return "";
    fonts.push(font);
    return rule;
  });
  return { styles: kept, fonts };
}

export async function writeWebPage(
  world: World,
  { name, language }: { readonly name: string; readonly language: Language },
  read: ReadSiteFile,
): Promise<string> {
  const readText = async (path: string): Promise<string> => strFromU8(await read(path));
  const list: PlayerList = JSON.parse(await readText(PLAYER_LIST));
  const sceneText = saveWorld(world);
  const parts = [...partsFor(world, sceneText, language)].map((part) => list.parts[part]);
  // The odd symbol among the app's own texts is not worth a font. The system has one.
  const ownLetters = JSON.stringify(await loadCatalogue(language)).match(OWN_LETTER) ?? [];
  const shownText = name + sceneText + ownLetters.join("");
  const { styles, fonts } = withFontsFor(shownText, await readText(`app/${list.styles}`));
  const modules = [...new Set(parts.flatMap((part) => part.modules))];
  const needed = [...modules, ...parts.flatMap((part) => part.assets), ...fonts];

  const files: Record<string, Uint8Array> = { [STYLES_FILE]: strToU8(styles) };
  files[NOTICES_FILE] = await read(NOTICES_FILE);
  // A module may work out the address of a file that it never reads, so each must have one.
  for (const { assets } of Object.values(list.parts)) {
    for (const asset of assets) files[asset] = new Uint8Array();
  }
  const contents = await Promise.all(needed.map((file) => read(`app/${file}`)));
  for (const [index, file] of needed.entries()) files[file] = contents[index];

  return `${PAGE_START}
<html lang="${language}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="dark light">
<meta name="generator" content="Framewise">
<title>${escapeHtml(name)}</title>
<link rel="icon" href="data:,">
</head>
<body>
<div id="requirements" role="alert" lang="en" style="position: fixed; inset: 0; z-index: 100; padding: 1.5em; background: Canvas; color: CanvasText; font: 1rem system-ui">
<h1 style="font-size: 1.25em">This scene has not started yet</h1>
<p>It needs JavaScript, and Chrome or Edge 110, Firefox 115, Safari 16.4 or a newer browser. If this is a preview, save the file and open it in a browser.</p>
</div>
<div id="app"></div>
${SCENE_START}${base64Of(saveBundle(world, name))}</script>
<!-- The player, as a zip in base64. Its ${NOTICES_FILE} has the licences of what it includes. -->
<script type="application/zip" id="${PLAYER_ID}" data-modules="${modules.join(" ")}">${base64Of(zipSync(files, { level: 9 }))}</script>
<script>${await readText(`app/${list.loader}`)}</script>
</body>
</html>
`;
}

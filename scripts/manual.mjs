// Offers the pages that Help shows, with their pictures, as "bundled:manual".
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { imageDimensionsFromData } from "image-dimensions";
import { root } from "./paths.mjs";

export const docsFolder = join(root, "docs");

/** The notes for contributors are not among them. */
const FOLDERS = ["guide", "reference"];
const PICTURE = /(?<=\]\(\.\.\/)images\/[^)]+/g;

/** The text of each page, by its path in docs/. */
export function manualPages() {
  const paths = FOLDERS.flatMap((folder) =>
    readdirSync(join(docsFolder, folder))
      .filter((name) => name.endsWith(".md"))
      .map((name) => `${folder}/${name}`),
  );
  return Object.fromEntries(
    paths.map((path) => [path, readFileSync(join(docsFolder, path), "utf8")]),
  );
}

function pictureEntry(path, index) {
  const { width, height } = imageDimensionsFromData(readFileSync(join(docsFolder, path)));
  return `"${path}": { file: picture${index}, width: ${width}, height: ${height} }`;
}

function manualModule(pages) {
  const pictures = [...new Set(Object.values(pages).flatMap((text) => text.match(PICTURE) ?? []))];
  return [
    ...pictures.map((path, index) => `import picture${index} from "./${path}";`),
    `export const pictures = { ${pictures.map(pictureEntry)} };`,
    `export const pages = ${JSON.stringify(pages)};`,
  ].join("\n");
}

export const bundledManual = {
  name: "bundled-manual",
  setup(bundler) {
    bundler.onResolve({ filter: /^bundled:manual$/ }, () => ({
      namespace: "bundled",
      path: "manual",
    }));
    bundler.onLoad({ filter: /^manual$/, namespace: "bundled" }, () => {
      const pages = manualPages();
      return {
        contents: manualModule(pages),
        resolveDir: docsFolder,
        watchFiles: Object.keys(pages).map((path) => join(docsFolder, path)),
      };
    });
  },
};

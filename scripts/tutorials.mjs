// Finds the bundled tutorials, and offers them as "bundled:tutorials" and "bundled:tutorial-files".
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseDocument } from "yaml";
import { root } from "./paths.mjs";

export const tutorialsFolder = join(root, "assets", "tutorials");

function headerOf(file) {
  const [, yaml = ""] = readFileSync(file, "utf8").split(/^---\s*$/m);
  const { title, description, thumbnail, order } = parseDocument(yaml).toJS() ?? {};
  return { title, description, thumbnail, order };
}

/** Each folder that holds an `en.tut`, in the order that the headers give. */
export function findTutorials() {
  return readdirSync(tutorialsFolder)
    .filter((id) => existsSync(join(tutorialsFolder, id, "en.tut")))
    .map((id) => {
      const files = readdirSync(join(tutorialsFolder, id));
      const headers = ["en", "cs"]
        .filter((language) => files.includes(`${language}.tut`))
        .map((language) => [language, headerOf(join(tutorialsFolder, id, `${language}.tut`))]);
      return { id, files, headers: Object.fromEntries(headers) };
    })
    .sort((a, b) => (a.headers.en.order ?? Infinity) - (b.headers.en.order ?? Infinity));
}

/** What the menu needs, and so all that is in the first download. */
function titlesModule() {
  const keys = ["id", "headers", "en", "cs", "title", "description"];
  return `export default ${JSON.stringify(findTutorials(), keys)};`;
}

function filesModule() {
  const imports = [];
  const entries = findTutorials().map(({ id, files, headers }) => {
    const addresses = files.map((file) => {
      const name = `file${imports.length}`;
      imports.push(`import ${name} from ${JSON.stringify(`tutorial:${id}/${file}`)};`);
      return `${JSON.stringify(file)}: ${name}`;
    });
    const languages = Object.keys(headers);
    const thumbnails = Object.fromEntries(languages.map((each) => [each, headers[each].thumbnail]));
    return `{ ...${JSON.stringify({ id, languages, thumbnails })}, addresses: { ${addresses} } }`;
  });
  return `${imports.join("\n")}\nexport default [${entries}];`;
}

const MODULES = { tutorials: titlesModule, "tutorial-files": filesModule };

export const bundledTutorials = {
  name: "bundled-tutorials",
  setup(bundler) {
    bundler.onResolve({ filter: /^(bundled|tutorial):/ }, ({ path }) => {
      const [namespace, name] = path.split(":");
      return { namespace, path: name };
    });
    bundler.onLoad({ filter: /^tutorial(s|-files)$/, namespace: "bundled" }, ({ path }) => ({
      contents: MODULES[path](),
      watchDirs: [tutorialsFolder],
    }));
    bundler.onLoad({ filter: /./, namespace: "tutorial" }, ({ path }) => ({
      contents: readFileSync(join(tutorialsFolder, path)),
      loader: "file",
      watchFiles: [join(tutorialsFolder, path)],
    }));
  },
};

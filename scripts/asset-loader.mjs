import { readFile } from "node:fs/promises";

const moduleOf = (source) => ({ format: "module", source, shortCircuit: true });

/** A module hook that does as the bundler does: Lua is its text, and a style sheet is no code. */
export async function load(url, context, nextLoad) {
  if (url.endsWith(".css")) return moduleOf("");
  if (!url.endsWith(".lua")) return nextLoad(url, context);
  return moduleOf(`export default ${JSON.stringify(await readFile(new URL(url), "utf8"))};`);
}

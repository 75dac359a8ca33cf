import { readFile } from "node:fs/promises";

/** A module hook that imports a `.lua` file as its text, as the bundler does. */
export async function load(url, context, nextLoad) {
  if (!url.endsWith(".lua")) return nextLoad(url, context);
  const source = `export default ${JSON.stringify(await readFile(new URL(url), "utf8"))};`;
  return { format: "module", source, shortCircuit: true };
}

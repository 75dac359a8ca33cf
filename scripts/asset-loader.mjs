import { readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { moduleOfAssemblyScript } from "./assemblyscript.mjs";

const moduleOf = (source) => ({ format: "module", source, shortCircuit: true });

/** Does as the bundler does: Lua is its text, AssemblyScript its bytes, and a style sheet no code. */
export async function load(url, context, nextLoad) {
  if (url.endsWith(".css")) return moduleOf("");
  if (url.endsWith(".as")) return moduleOf(await moduleOfAssemblyScript(fileURLToPath(url)));
  if (!url.endsWith(".lua")) return nextLoad(url, context);
  return moduleOf(`export default ${JSON.stringify(await readFile(new URL(url), "utf8"))};`);
}

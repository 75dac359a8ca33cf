import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./paths.mjs";

const OPTIONS = {
  optimizeLevel: 3,
  enable: ["simd"],
  runtime: "stub",
  importMemory: true,
  noAssert: true,
};
const CACHE = join(root, "node_modules", ".cache", "assemblyscript");

/** The WebAssembly of a `.as` file. The compiler takes seconds to start, so results are kept. */
async function compile(path) {
  const source = readFileSync(path, "utf8");
  const hash = createHash("sha256").update(JSON.stringify([source, OPTIONS]));
  const kept = join(CACHE, `${hash.digest("hex")}.wasm`);
  if (existsSync(kept)) return readFileSync(kept);

  const { compileString } = await import("assemblyscript/asc");
  const { error, stderr, binary } = await compileString(source, OPTIONS);
  if (error) throw new Error(`${path} does not compile:\n${stderr}`);
  mkdirSync(CACHE, { recursive: true });
  // Another process may be reading it.
  writeFileSync(`${kept}.${process.pid}`, binary);
  renameSync(`${kept}.${process.pid}`, kept);
  return binary;
}

/** A module whose default export is those bytes. */
export async function moduleOfAssemblyScript(path) {
  return `export default new Uint8Array([${(await compile(path)).join()}]);`;
}

export const assemblyScript = {
  name: "assemblyscript",
  setup(bundler) {
    bundler.onLoad({ filter: /\.as$/ }, async ({ path }) => ({
      contents: await moduleOfAssemblyScript(path),
    }));
  },
};

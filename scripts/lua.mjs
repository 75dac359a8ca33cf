import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./paths.mjs";

const ADDRESS_MODULE = join(root, "src", "core", "scripting", "wasm-address.ts");
/** How wasmoon finds its own file, in a way that fails in an ES module. */
const OWN_ADDRESS = /require\('u' \+ 'rl'\)\.pathToFileURL\(__filename\)\.href/g;

/** Bundles wasmoon for browsers and Node, with its WebAssembly as a file beside the bundle. */
export const bundledLua = {
  name: "bundled-lua",
  setup(bundler) {
    bundler.onLoad({ filter: /scripting[\\/]wasm-address\.ts$/ }, () => ({
      contents: `import file from "wasmoon/dist/glue.wasm";
        export const WASM_ADDRESS = new URL(file, import.meta.url).href;`,
    }));
    bundler.onLoad({ filter: /wasmoon[\\/]dist[\\/]glue\.wasm$/ }, ({ path }) => ({
      contents: readFileSync(path),
      loader: "file",
    }));
    bundler.onLoad({ filter: /wasmoon[\\/]dist[\\/]index\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8")
        .replace(OWN_ADDRESS, `require(${JSON.stringify(ADDRESS_MODULE)}).WASM_ADDRESS`)
        // Only Node gets this far, and a browser's bundler must not look for the module.
        .replace("import('module')", "import(['node', 'module'].join(':'))"),
    }));
  },
};

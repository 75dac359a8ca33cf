/** Where Lua's WebAssembly lies when running from source. A build substitutes its own copy. */
export const WASM_ADDRESS = new URL("../../../node_modules/wasmoon/dist/glue.wasm", import.meta.url)
  .href;

import { LuaWasm } from "wasmoon";
import { msg } from "../../../components/message.ts";
import { UserError } from "../../base/errors.ts";
import { WASM_ADDRESS } from "./wasm-address.ts";

/** Lua's WebAssembly, ready to use. */
export async function loadInterpreter(): Promise<LuaWasm> {
  try {
    // Any such memory reserves gigabytes of addresses. Lua's loader would fail with a stack trace.
    new WebAssembly.Memory({ initial: 1 });
  } catch (cause) {
    throw new UserError(
      msg("Lua cannot start: WebAssembly is off, or the limit on address space is too low for it."),
      { cause },
    );
  }
  return LuaWasm.initialize(WASM_ADDRESS);
}

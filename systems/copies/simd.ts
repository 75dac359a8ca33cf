/** The kernels of `kernels.as`, and the memory that they work on. */

import BINARY from "./kernels.as";

/** Takes the number of lanes, and then the addresses of its results and its operands in bytes. */
type Kernel = (...arguments_: number[]) => number;

export type Elementwise =
  | "add"
  | "subtract"
  | "multiply"
  | "multiplyAdd"
  | "divide"
  | "min"
  | "max"
  | "less"
  | "choose"
  | "floor"
  | "abs"
  | "sqrt";

export type Kernels = Readonly<
  Record<Elementwise | "sinCos" | "areFinite" | "pack" | "slide" | "shift", Kernel>
>;

const PAGE = 2 ** 16;

let module: WebAssembly.Module | null | undefined;

/** Null where there is no WebAssembly, or none with SIMD. */
function compiled(): WebAssembly.Module | null {
  try {
    if (module === undefined) module = new WebAssembly.Module(BINARY);
  } catch {
    module = null;
  }
  return module;
}

/** A memory for kernels to work on, or null if they cannot run here. */
export function createMemory(): WebAssembly.Memory | null {
  try {
    return compiled() && new WebAssembly.Memory({ initial: 1 });
  } catch {
    return null;
  }
}

/** Gives the memory at least this size, which detaches its old buffer. Throws if it cannot. */
export function kernelsOn(memory: WebAssembly.Memory, bytes: number): Kernels {
  const missing = Math.ceil((bytes - memory.buffer.byteLength) / PAGE);
  if (missing > 0) memory.grow(missing);
  const { exports } = new WebAssembly.Instance(compiled() as WebAssembly.Module, {
    env: { memory },
  });
  return exports as Kernels;
}

import type { PaneContext } from "../pane-context.ts";

export function createManipulators(_pane: PaneContext): { frame(): void; dispose(): void } {
  return { frame() {}, dispose() {} };
}

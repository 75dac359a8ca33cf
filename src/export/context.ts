import type { Rect } from "../../components/layout.ts";
import type { Editor } from "../editing/editor.ts";
import type { Pictures } from "../look/pictures.ts";

export interface ExportContext {
  readonly editor: Editor;
  readonly pictures: Pictures;
  /** The part of the workspace that is in view. */
  readonly workspaceArea: () => Rect;
}

import type { Rect } from "../../../components/layout.ts";
import type { Editor } from "../../core/editing/editor.ts";
import type { Pictures } from "../../ui/pictures.ts";

export interface ExportContext {
  readonly editor: Editor;
  readonly pictures: Pictures;
  /** The part of the workspace that is in view. */
  readonly workspaceArea: () => Rect;
}

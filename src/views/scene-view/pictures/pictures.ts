import type { Editor } from "../../../core/editing/editor.ts";
import type { Pictures } from "../../../ui/pictures.ts";
import { PictureRenderer } from "./picture-renderer.ts";
import { Previews } from "./previews.ts";
import { LiveScreen } from "./screen.ts";
import { TurningPreview } from "./turning-preview.ts";

/** Pictures have a WebGL context of their own, made on first use, so they need no Scene View. */
export function createPictures(editor: Editor): Pictures {
  const canvas = Object.assign(document.createElement("canvas"), { width: 1, height: 1 });
  const previews = new Previews(editor);
  let renderer: PictureRenderer | null = null;
  let isLost = false;
  let revision = 0;
  let turn = 0;

  function findRenderer(): PictureRenderer | null {
    if (isLost) return null;
    renderer ??= new PictureRenderer(canvas, editor);
    // The event comes some time after the loss.
    return renderer.isLost ? null : renderer;
  }

  canvas.addEventListener("webglcontextlost", (event) => {
    // Asks the browser to restore it.
    event.preventDefault();
    renderer?.dispose();
    renderer = null;
    isLost = true;
  });
  canvas.addEventListener("webglcontextrestored", () => {
    isLost = false;
    // Whatever took the context may have wiped the 2D canvases too.
    previews.clear();
    revision++;
  });
  editor.events.on("worldReplaced", () => renderer?.empty());

  return {
    get revision() {
      return revision;
    },
    screen: (node) => new LiveScreen(editor, node, findRenderer),
    preview(model, pixels) {
      const renderer = findRenderer();
      return renderer && previews.of(renderer, model, pixels);
    },
    turningPreview: (model) => new TurningPreview(editor, model, findRenderer, () => turn),
    advance(seconds) {
      turn = (turn + (seconds * editor.preferences.previewTurning * Math.PI) / 180) % (2 * Math.PI);
    },
  };
}

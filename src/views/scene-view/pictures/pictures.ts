import type { Editor } from "../../../core/editing/editor.ts";
import type { Pictures } from "../../../ui/pictures.ts";
import { Previews } from "./previews.ts";
import { LiveScreen } from "./screen.ts";
import { Studio } from "./studio.ts";
import { TurningPreview } from "./turning-preview.ts";

/** Pictures have a WebGL context of their own, made on first use, so they need no Scene View. */
export function createPictures(editor: Editor): Pictures {
  const canvas = Object.assign(document.createElement("canvas"), { width: 1, height: 1 });
  const previews = new Previews(editor);
  let studio: Studio | null = null;
  let isLost = false;
  let revision = 0;
  let turn = 0;

  function findStudio(): Studio | null {
    if (isLost) return null;
    studio ??= new Studio(canvas, editor);
    // The event comes some time after the loss.
    return studio.isLost ? null : studio;
  }

  canvas.addEventListener("webglcontextlost", (event) => {
    // Asks the browser to restore it.
    event.preventDefault();
    studio?.dispose();
    studio = null;
    isLost = true;
  });
  canvas.addEventListener("webglcontextrestored", () => {
    isLost = false;
    // Whatever took the context may have wiped the 2D canvases too.
    previews.clear();
    revision++;
  });
  editor.events.on("opened", () => studio?.empty());
  editor.events.on("swapped", () => studio?.empty());

  return {
    get revision() {
      return revision;
    },
    screen: (node) => new LiveScreen(editor, node, findStudio),
    preview(model, pixels) {
      const studio = findStudio();
      return studio && previews.of(studio, model, pixels);
    },
    turningPreview: (model) => new TurningPreview(editor, model, findStudio, () => turn),
    advance(seconds) {
      turn = (turn + (seconds * editor.preferences.previewTurning * Math.PI) / 180) % (2 * Math.PI);
    },
  };
}

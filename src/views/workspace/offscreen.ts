import type { Rect } from "../../../components/layout.ts";
import { layOut } from "../../../systems/layout/layout.ts";
import type { Editor } from "../../core/editing/editor.ts";
import type { OffscreenView, Size } from "../../ui/offscreen-view.ts";
import type { Pictures } from "../../ui/pictures.ts";
import { NO_FEEDBACK } from "./feedback.ts";
import { WorkspaceView } from "./view.ts";

/** A picture of any size that holds `area` of the workspace, centred. */
export async function offscreenWorkspace(
  editor: Editor,
  pictures: Pictures,
  area: Rect,
  size: Size,
): Promise<OffscreenView> {
  const scale = Math.min(size.width / area.width, size.height / area.height);
  const [width, height] = [size.width / scale, size.height / scale];
  const framed = {
    x: area.x + (area.width - width) / 2,
    y: area.y + (area.height - height) / 2,
    width,
    height,
  };
  // Enlarging goes into the pixel ratio, so that what keeps its size on screen grows with the rest.
  const zoom = Math.min(scale, 1);
  const canvas = document.createElement("canvas");
  const subject = { world: editor.world, theme: editor.theme, preferences: editor.preferences };
  const view = new WorkspaceView(
    canvas,
    subject,
    { area: framed, zoom, pixelRatio: scale / zoom },
    pictures,
  );
  await view.start();
  layOut(subject.world);
  view.draw(NO_FEEDBACK);
  await view.picturesLoaded;
  return {
    canvas,
    draw(background) {
      const { theme, preferences } = editor;
      subject.theme = {
        ...theme,
        colors: { ...theme.colors, workspace: background ?? theme.colors.workspace },
      };
      subject.preferences = background ? { ...preferences, grid: "none" } : preferences;
      layOut(subject.world);
      view.draw(NO_FEEDBACK);
    },
    dispose: () => view.dispose(),
  };
}

import { type Message, msg } from "../../../components/message.ts";
import type { PreferenceKey } from "../../base/preferences.ts";
import { preferenceActions } from "../../core/editing/commands/preferences.ts";
import type { Action } from "../../core/editing/commands.ts";
import type { Editor } from "../../core/editing/editor.ts";

/** How all Scene Views are drawn. `supportedSamples` is what the device offers for MSAA. */
export function drawingPreferences(
  editor: Editor,
  supportedSamples: () => readonly string[],
): Action[] {
  const within = (menu: Message, ...keys: PreferenceKey[]): Action[] =>
    preferenceActions(editor, ...keys).map((action) => ({
      ...action,
      path: [menu, ...(action.path ?? [])],
    }));
  const transparency = msg("Transparency");
  return [
    ...preferenceActions(editor, "msaa").map((choice) => ({
      ...choice,
      isAvailable: () => supportedSamples().some((count) => choice.id.endsWith(`.${count}`)),
    })),
    ...within(msg("Highlight"), "highlightQuality", "selectedColor", "affectedColor"),
    ...within(transparency, "weightedTransparency"),
    ...within(transparency, "transparencyDepthWeight", "transparencyAlphaWeight").map((weight) => ({
      ...weight,
      isAvailable: () => editor.preferences.weightedTransparency,
    })),
    ...within(msg("Camera"), "smoothScroll"),
    ...within(msg("Grid planes"), "gridStrength", "gridCell", "gridLineWidth", "gridReach"),
    ...preferenceActions(editor, "manipulatorSize", "previews"),
    ...preferenceActions(editor, "frustumClipping", "depthBands", "followSpace"),
  ];
}

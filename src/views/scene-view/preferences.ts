import { type Message, msg, verbatim } from "../../../components/message.ts";
import {
  preferenceChoices,
  preferenceSlider,
  preferenceToggle,
} from "../../core/editing/commands/preferences.ts";
import type { Action } from "../../core/editing/commands.ts";
import type { Editor } from "../../core/editing/editor.ts";

const OUTLINE_COLORS = {
  "#ff9f2e": msg("Orange"),
  "#4db8ff": msg("Blue"),
  "#ffe14d": msg("Yellow"),
  "#5ce07a": msg("Green"),
  "#ff6ad5": msg("Pink"),
  "#ffffff": msg("White"),
};

/** How all Scene Views are drawn. `supportedSamples` is what the device offers for MSAA. */
export function drawingPreferences(
  editor: Editor,
  supportedSamples: () => readonly string[],
): Action[] {
  const within = (menu: Message, ...actions: Action[]): Action[] =>
    actions.map((action) => ({ ...action, path: [menu, ...(action.path ?? [])] }));
  const colors = (key: "selectedColor" | "affectedColor", menu: Message): Action[] =>
    preferenceChoices(editor, key, menu, OUTLINE_COLORS).map((choice, i) => ({
      ...choice,
      swatch: Object.keys(OUTLINE_COLORS)[i],
    }));
  const samples = {
    "0": msg("Off"),
    "2": verbatim("2x"),
    "4": verbatim("4x"),
    "8": verbatim("8x"),
  };
  const qualities = {
    ultra: msg("Ultra"),
    high: msg("High"),
    medium: msg("Medium"),
    low: msg("Low"),
    lowest: msg("Lowest"),
  };
  const weighted = (action: Action): Action => ({
    ...action,
    isAvailable: () => editor.preferences.weightedTransparency,
  });
  return [
    ...preferenceChoices(editor, "msaa", verbatim("MSAA"), samples).map((choice, i) => ({
      ...choice,
      isAvailable: () => supportedSamples().includes(Object.keys(samples)[i]),
    })),
    ...within(
      msg("Highlight"),
      ...preferenceChoices(editor, "highlightQuality", msg("Quality"), qualities),
      ...colors("selectedColor", msg("Selected models")),
      ...colors("affectedColor", msg("Affected models")),
    ),
    ...within(
      msg("Transparency"),
      preferenceToggle(editor, "weightedTransparency", msg("Order-independent (WBOIT)")),
      weighted(preferenceSlider(editor, "transparencyDepthWeight", msg("Weight of nearness"))),
      weighted(preferenceSlider(editor, "transparencyAlphaWeight", msg("Weight of opacity"))),
    ),
    ...within(msg("Camera"), preferenceToggle(editor, "smoothScroll", msg("Smooth scroll"))),
    ...within(
      msg("Grid planes"),
      preferenceSlider(editor, "gridStrength", msg("Strength")),
      preferenceSlider(editor, "gridCell", msg("Cell size")),
      preferenceSlider(editor, "gridLineWidth", msg("Line width")),
      preferenceSlider(editor, "gridReach", msg("Fade distance")),
    ),
    preferenceSlider(editor, "manipulatorSize", msg("Manipulator size")),
    preferenceToggle(editor, "previews", msg("Previews in Model nodes")),
  ];
}

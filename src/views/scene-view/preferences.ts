import {
  preferenceChoices,
  preferenceSlider,
  preferenceToggle,
} from "../../core/editing/commands/preferences.ts";
import type { Action } from "../../core/editing/commands.ts";
import type { Editor } from "../../core/editing/editor.ts";

const OUTLINE_COLORS = {
  "#ff9f2e": "Orange",
  "#4db8ff": "Blue",
  "#ffe14d": "Yellow",
  "#5ce07a": "Green",
  "#ff6ad5": "Pink",
  "#ffffff": "White",
};

/** How all Scene Views are drawn. `supportedSamples` is what the device offers for MSAA. */
export function drawingPreferences(
  editor: Editor,
  supportedSamples: () => readonly string[],
): Action[] {
  const within = (menu: string, ...actions: Action[]): Action[] =>
    actions.map((action) => ({ ...action, path: [menu, ...(action.path ?? [])] }));
  const colors = (key: "selectedColor" | "affectedColor", menu: string): Action[] =>
    preferenceChoices(editor, key, menu, OUTLINE_COLORS).map((choice, i) => ({
      ...choice,
      swatch: Object.keys(OUTLINE_COLORS)[i],
    }));
  const samples = { "0": "Off", "2": "2x", "4": "4x", "8": "8x" };
  const qualities = {
    ultra: "Ultra",
    high: "High",
    medium: "Medium",
    low: "Low",
    lowest: "Lowest",
  };
  const weighted = (action: Action): Action => ({
    ...action,
    isAvailable: () => editor.preferences.weightedTransparency,
  });
  return [
    ...preferenceChoices(editor, "msaa", "MSAA", samples).map((choice, i) => ({
      ...choice,
      isAvailable: () => supportedSamples().includes(Object.keys(samples)[i]),
    })),
    ...within(
      "Highlight",
      ...preferenceChoices(editor, "highlightQuality", "Quality", qualities),
      ...colors("selectedColor", "Selected models"),
      ...colors("affectedColor", "Affected models"),
    ),
    ...within(
      "Transparency",
      preferenceToggle(editor, "weightedTransparency", "Order-independent (WBOIT)"),
      weighted(preferenceSlider(editor, "transparencyDepthWeight", "Weight of nearness")),
      weighted(preferenceSlider(editor, "transparencyAlphaWeight", "Weight of opacity")),
    ),
    ...within("Camera", preferenceToggle(editor, "smoothScroll", "Smooth scroll")),
    ...within(
      "Grid planes",
      preferenceSlider(editor, "gridStrength", "Strength"),
      preferenceSlider(editor, "gridCell", "Cell size"),
      preferenceSlider(editor, "gridLineWidth", "Line width"),
      preferenceSlider(editor, "gridReach", "Fade distance"),
    ),
    preferenceSlider(editor, "manipulatorSize", "Manipulator size"),
    preferenceToggle(editor, "previews", "Previews in Model nodes"),
  ];
}

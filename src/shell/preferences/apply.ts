import { msg } from "../../../components/message.ts";
import { FIGURE_COLORS } from "../../../systems/nodes/figures/declare.ts";
import { languageOf } from "../../base/language/languages.ts";
import { setMotionReduced } from "../../base/motion.ts";
import type { Theme } from "../../base/themes/theme.ts";
import { isBuiltIn } from "../../base/themes/themes.ts";
import type { Command } from "../../core/editing/commands.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { browserMemory, keepPreferences, NO_MEMORY } from "./store.ts";
import { ThemeLibrary } from "./theme-library.ts";

export interface StartOptions {
  /** A built-in theme for this visit only. Anything else is ignored. */
  readonly theme?: string | null;
  /** A language tag, also for this visit only. */
  readonly language?: string | null;
  /** False starts with the defaults and stores nothing, as for a kiosk. */
  readonly isRemembering?: boolean;
}

/** Offers each token of the theme to CSS: `textDim` becomes `--text-dim`. */
function applyTheme({ colors, mode, lineWeight, sizes }: Theme): void {
  const { style } = document.documentElement;
  style.colorScheme = mode;
  const tokens = { ...colors, lineWeight, rounding: sizes.rounding };
  for (const [token, value] of Object.entries(tokens)) {
    style.setProperty(`--${token.replace(/[A-Z]/g, "-$&").toLowerCase()}`, String(value));
  }
  for (const [name, shades] of Object.entries(FIGURE_COLORS)) {
    style.setProperty(`--figure-${name}`, shades[mode]);
  }
}

function themeCommands(themes: ThemeLibrary): Command[] {
  return Object.entries(themes.names).map(([id, label]) => ({
    id: `theme.${id}`,
    label,
    path: [msg("Theme")],
    isChecked: () => themes.chosenId === id,
    run: () => themes.editor.setPreferences({ theme: id }),
  }));
}

/** Call before others listen to the editor, so that they find `editor.theme` current. */
export function startPreferences(
  editor: Editor,
  { theme, language: tag, isRemembering = true }: StartOptions = {},
): ThemeLibrary {
  const memory = isRemembering ? browserMemory(editor) : NO_MEMORY;
  const prefersLight = matchMedia("(prefers-color-scheme: light)");
  const prefersStillness = matchMedia("(prefers-reduced-motion: reduce)");
  const themes = new ThemeLibrary(editor, memory, () => (prefersLight.matches ? "light" : "dark"));

  editor.events.on("preferences", ({ uiScale, motion, loneTabs }) => {
    const root = document.documentElement;
    editor.theme = themes.chosen;
    applyTheme(editor.theme);
    // Sizes in CSS are in rem. Unlike `zoom`, this leaves pointer and popup coordinates alone.
    root.style.fontSize = `${100 * uiScale}%`;
    root.style.setProperty("--ui-scale", String(uiScale));
    const isReduced = motion === "system" ? prefersStillness.matches : motion === "reduced";
    setMotionReduced(isReduced);
    root.classList.toggle("reduced-motion", isReduced);
    root.classList.toggle("without-lone-tabs", !loneTabs);
  });
  const language = languageOf(tag);
  keepPreferences(editor, memory, {
    ...(isBuiltIn(theme) && { theme }),
    ...(language && { language }),
  });
  for (const query of [prefersLight, prefersStillness]) {
    query.addEventListener("change", () => editor.setPreferences({}));
  }

  editor.commands.addSource(() => themeCommands(themes));
  return themes;
}

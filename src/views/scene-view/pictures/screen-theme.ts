import { LIGHT_THEME } from "../../../base/themes/light-themes.ts";
import { channels, DARK_THEME, type Theme } from "../../../base/themes/theme.ts";

/** The theme whose figures can be seen on a Screen, which may be dark on a light page. */
export function screenTheme(theme: Theme): Theme {
  const [red, green, blue] = channels(theme.colors.screenBackground);
  const suited = 0.3 * red + 0.6 * green + 0.1 * blue < 0.5 ? DARK_THEME : LIGHT_THEME;
  return suited.mode === theme.mode ? theme : suited;
}

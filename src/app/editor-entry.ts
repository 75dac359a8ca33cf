/** All that the editor's first download holds. */

import "@fontsource/roboto/400.css";
import "@fontsource/roboto/500.css";
import "../shell/style.css";

export { startApp } from "./app.ts";

// Last, since these override the rules of every part.
import "../shell/fallbacks.css";
import "../shell/forced-colors.css";

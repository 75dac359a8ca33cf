/** All that the player's first download holds. */

import "@fontsource/roboto/400.css";
import "@fontsource/roboto/500.css";
import "../shell/style.css";

export { linkHasStage } from "../features/visitors/index.ts";
export { startPlayer } from "./player.ts";

// Last, since these override the rules of every part.
import "../shell/fallbacks.css";
import "../shell/forced-colors.css";

/** The page. */

import "@fontsource/roboto/400.css";
import "@fontsource/roboto/500.css";
import "./shell/style.css";
import { startApp } from "./app/app.ts";
import { preparePrints } from "./ui/printing.ts";
// Last, since these override the rules of every part.
import "./shell/fallbacks.css";
import "./shell/forced-colors.css";

const root = document.getElementById("app") as HTMLElement;
/** What Framewise needs. The page shows it unless this script gets far enough to take it away. */
const requirements = document.getElementById("requirements") as HTMLElement;

function showFailure(error: unknown): never {
  // A failure of the graphics has its own message, and a kiosk that is playing recovers by itself.
  if (!document.querySelector(".failure, .player-bar")) {
    const heading = requirements.querySelector("h1") as HTMLElement;
    heading.textContent = "Framewise could not start";
    heading.after(Object.assign(document.createElement("p"), { textContent: String(error) }));
    requirements.style.animation = "none";
    document.body.append(requirements);
  }
  throw error;
}

requirements.remove();
try {
  window.framewise = startApp(root);
  window.framewise.ready.catch(showFailure);
  preparePrints(window.framewise.frame);
} catch (error) {
  showFailure(error);
}

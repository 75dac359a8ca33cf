/** The page. */

import "@fontsource/roboto/400.css";
import "@fontsource/roboto/500.css";
import "./shell/style.css";
import { startApp } from "./app/app.ts";

window.framewise = startApp(document.getElementById("app") as HTMLElement);

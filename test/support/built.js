// Tests ask for the build outputs they need, and each is built once a run, on first request.
import { buildCommandAndLibrary, buildSite } from "../../scripts/bundles.mjs";
import { commandFile, siteFolder } from "../../scripts/paths.mjs";

let site;
let command;

/** The folder of the freshly built page. */
export function builtSite() {
  site ??= buildSite().then(() => siteFolder);
  return site;
}

/** The path of the freshly built command. The library is built along with it. */
export function builtCommand() {
  command ??= buildCommandAndLibrary().then(() => commandFile);
  return command;
}

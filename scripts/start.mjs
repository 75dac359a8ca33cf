// Builds, then becomes the `framewise` command, with the same arguments.
import { pathToFileURL } from "node:url";
import { buildCommandAndLibrary, buildSite } from "./bundles.mjs";
import { commandFile } from "./paths.mjs";

console.error("Building...");
await Promise.all([buildSite(), buildCommandAndLibrary()]);

// npm runs scripts in the project's root, but file names are meant from where they were typed.
process.chdir(process.env.INIT_CWD ?? ".");
await import(pathToFileURL(commandFile).href);

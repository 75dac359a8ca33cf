import { buildCommandAndLibrary, buildSite, buildTypes } from "./scripts/bundles.mjs";
import { dist } from "./scripts/paths.mjs";

await Promise.all([buildSite(), buildCommandAndLibrary()]);
buildTypes();

// Not on stdout: `npm pack` runs this, and callers read the archive's name from there.
console.error(`Built the page, the command and the library in ${dist}`);

// Serves the page from memory, rebuilding and reloading it whenever a source file changes.
import { context } from "esbuild";
import { PAGE_ENTRIES, PROGRAMS, siteOptions } from "./bundles.mjs";

// The banner heads every chunk, and one listener is enough.
const RELOAD_ON_CHANGE = `globalThis.rebuilds ??= new EventSource("/esbuild");
globalThis.rebuilds.addEventListener("change", globalThis.reloadPage ??= () => location.reload());`;

const names = Object.keys(PROGRAMS);
const programs = names.map((name) => [name, { scripts: [`${name}.js`], styles: `${name}.css` }]);

const site = await context({
  ...siteOptions,
  entryPoints: [
    ...PAGE_ENTRIES,
    ...names.map((name) => ({ in: PROGRAMS[name], out: `app/${name}` })),
  ],
  define: { PROGRAMS: JSON.stringify(Object.fromEntries(programs)) },
  write: false,
  sourcemap: true,
  banner: { js: RELOAD_ON_CHANGE },
  logLevel: "info",
});
await site.watch();
await site.serve({ host: "127.0.0.1" });

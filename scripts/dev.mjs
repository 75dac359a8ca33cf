// Serves the page from memory, rebuilding and reloading it whenever a source file changes.
import { context } from "esbuild";
import { siteOptions } from "./bundles.mjs";

// The banner heads every chunk, and one listener is enough.
const RELOAD_ON_CHANGE = `globalThis.rebuilds ??= new EventSource("/esbuild");
globalThis.rebuilds.addEventListener("change", globalThis.reloadPage ??= () => location.reload());`;

const site = await context({
  ...siteOptions,
  write: false,
  sourcemap: true,
  banner: { js: RELOAD_ON_CHANGE },
  logLevel: "info",
});
await site.watch();
await site.serve({ host: "127.0.0.1" });

import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** FRAMEWISE_DIST moves the output, so that several builds can run side by side. */
export const dist = resolve(root, process.env.FRAMEWISE_DIST || "dist");
export const siteFolder = join(dist, "site");
export const commandFile = join(dist, "cli.js");
export const libraryFile = join(dist, "index.js");

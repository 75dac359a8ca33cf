// Makes a built page installable, and able to start without its server.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { build } from "esbuild";
import { assemblyScript } from "./assemblyscript.mjs";
import { BACKGROUND, drawIcon } from "./icons.mjs";
import { root } from "./paths.mjs";
import { BROWSER_TARGETS } from "./targets.mjs";

const ICON_SIZES = [192, 512];
/** The two files whose names do not change with their contents. */
const UNHASHED = /app\/(main\.js|player\.json)/g;
/** The scenes are kept apart. */
const NOT_STORED = /^(worker\.js|scenes\.json)$/;

export function writeManifests(folder) {
  for (const size of ICON_SIZES) writeFileSync(join(folder, `icon-${size}.png`), drawIcon(size));
  const color = `#${Buffer.from(BACKGROUND).toString("hex")}`;
  const icons = ICON_SIZES.map((size) => ({
    src: `icon-${size}.png`,
    sizes: `${size}x${size}`,
    type: "image/png",
    purpose: "any maskable",
  }));
  const write = (name, own) => {
    const manifest = { ...own, scope: "./", background_color: color, theme_color: color, icons };
    writeFileSync(join(folder, `${name}.webmanifest`), JSON.stringify(manifest));
  };
  write("app", { name: "Framewise", start_url: "./", display: "standalone" });
  write("kiosk", { name: "Framewise kiosk", start_url: "./?kiosk", display: "fullscreen" });
}

/** Call last, and once: the version is a hash of all that is in the folder. */
export async function writeWorker(folder) {
  const read = (path) => readFileSync(join(folder, path));
  const hashOf = (contents, encoding) => createHash("sha256").update(contents).digest(encoding);
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath ?? entry.path, entry.name)))
    .map((path) => path.replaceAll("\\", "/"))
    .filter((path) => !NOT_STORED.test(path))
    .sort();
  const hashes = paths.map((path) => hashOf(read(path), "base64"));
  const version = hashOf(JSON.stringify([paths, hashes]), "hex").slice(0, 12);
  const withVersion = (text) => text.replace(UNHASHED, `$&?v=${version}`);

  const head = [
    `<meta name="version" content="${version}" />`,
    '<link rel="manifest" href="./app.webmanifest" />',
    '<link rel="apple-touch-icon" href="./icon-192.png" />',
  ];
  const page = withVersion(String(read("index.html")));
  writeFileSync(
    join(folder, "index.html"),
    page.replace("</title>", ["</title>", ...head].join("\n    ")),
  );

  const files = paths.map((path, index) => ({
    path: withVersion(path),
    // Hosts add to pages and recompress pictures, but leave code alone.
    integrity: /\.(js|css|wasm)$/.test(path) ? `sha256-${hashes[index]}` : undefined,
  }));
  await build({
    absWorkingDir: root,
    entryPoints: ["src/features/offline/worker.ts"],
    outfile: join(folder, "worker.js"),
    bundle: true,
    minify: true,
    plugins: [assemblyScript],
    target: BROWSER_TARGETS,
    define: { BUILD: JSON.stringify({ version, files }) },
    logLevel: "warning",
  });
}

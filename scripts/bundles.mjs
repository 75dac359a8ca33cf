import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, relative, sep } from "node:path";
import { build } from "esbuild";
import { assemblyScript } from "./assemblyscript.mjs";
import { bundledLua } from "./lua.mjs";
import { bundledManual } from "./manual.mjs";
import { writeNotices } from "./notices.mjs";
import { writeManifests, writeWorker } from "./offline.mjs";
import { commandFile, dist, libraryFile, root, siteFolder } from "./paths.mjs";
import { filesOf, outputOf, playerParts } from "./player-parts.mjs";
import { withoutUnusedStyles } from "./styles.mjs";
import { BROWSER_TARGETS } from "./targets.mjs";
import { bundledTutorials } from "./tutorials.mjs";

const commonOptions = {
  absWorkingDir: root,
  bundle: true,
  format: "esm",
  target: "es2023",
  metafile: true,
  logLevel: "warning",
  plugins: [bundledLua, assemblyScript],
  loader: { ".lua": "text" },
};

/** `import address from "package/file?url"` copies a file as it is, even a script. */
const copiedFiles = {
  name: "copied-files",
  setup(bundler) {
    bundler.onResolve({ filter: /\?url$/ }, ({ path }) => ({
      path: `node_modules/${path.replace(/\?url$/, "")}`,
      namespace: "copied",
    }));
    bundler.onLoad({ filter: /./, namespace: "copied" }, ({ path }) => ({
      contents: readFileSync(join(root, path)),
      loader: "file",
    }));
  },
};

/**
 * PixiJS loads its other renderers and its default extensions on demand, and the workspace never
 * asks. Followed all the same, those imports would keep much of the library in the first download.
 */
const withoutPixiExtras = {
  name: "without-pixi-extras",
  setup(bundler) {
    const filter = /\/(browserAll|webworkerAll|BitmapFont|(WebGL|WebGPU|Canvas)Renderer)\.mjs$/;
    bundler.onResolve({ filter }, ({ kind }) =>
      kind === "dynamic-import" ? { path: "unused", namespace: "empty" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "empty" }, () => ({ contents: "export {}" }));
  },
};

/**
 * esbuild makes a chunk for each set of lazy modules that share some code, which would cut the first
 * download into a hundred files that compress badly. Letting each lazy module import the whole
 * program, which has run by then anyway, keeps it in one.
 */
const oneFirstChunk = (entry) => ({
  name: "one-first-chunk",
  setup(bundler) {
    bundler.onResolve({ filter: /\.(tsx?|js)$/ }, async ({ kind, path, resolveDir }) => {
      // Babylon.js's hundreds of shaders share next to nothing with the program.
      if (kind !== "dynamic-import" || path.includes("/Shaders")) return undefined;
      const found = await bundler.resolve(path, { kind: "import-statement", resolveDir });
      return { path: posixPath(relative(root, found.path)), namespace: "lazy" };
    });
    bundler.onLoad({ filter: /./, namespace: "lazy" }, ({ path }) => ({
      contents: `import "./${entry}"; export * from "./${path}";`,
      resolveDir: root,
    }));
  },
});

const posixPath = (path) => path.replaceAll(sep, "/");

/** Each is built by itself, so that the player keeps only what it uses of the code that they share. */
export const PROGRAMS = { editor: "src/app/editor-entry.ts", player: "src/app/player-entry.ts" };

export const PAGE_ENTRIES = [
  { in: "src/index.html", out: "index" },
  { in: "src/main.ts", out: "app/main" },
];

export const siteOptions = {
  ...commonOptions,
  outdir: siteFolder,
  target: BROWSER_TARGETS,
  splitting: true,
  // MathJax would bring its default font along, besides the one that is used.
  alias: { "#default-font/svg/default.js": "@mathjax/mathjax-tex-font/js/svg/default.js" },
  plugins: [
    ...commonOptions.plugins,
    copiedFiles,
    bundledManual,
    bundledTutorials,
    withoutPixiExtras,
    withoutUnusedStyles,
  ],
  chunkNames: "app/[name]-[hash]",
  assetNames: "app/[name]-[hash]",
  loader: {
    ...commonOptions.loader,
    ".html": "copy",
    ".scene": "text",
    ".png": "file",
    ".svg": "file",
    ".webp": "file",
    ".woff2": "file",
  },
};

/** Returns esbuild's account of it, and the names in `app/` of its first download. */
async function buildProgram(name) {
  const entry = PROGRAMS[name];
  const { metafile, outputFiles } = await build({
    ...siteOptions,
    entryPoints: { [name]: entry },
    entryNames: "app/[name]-[hash]",
    plugins: [...siteOptions.plugins, oneFirstChunk(entry)],
    minify: true,
    write: false,
  });
  const first = outputOf(metafile, entry);
  const styles = basename(metafile.outputs[first].cssBundle);
  mkdirSync(join(siteFolder, "app"), { recursive: true });
  for (const { path, contents } of outputFiles) {
    // The program's style sheet has the lazy modules' rules too, so nothing loads their own sheets.
    if (!path.endsWith(".css") || basename(path) === styles) writeFileSync(path, contents);
  }
  return { metafile, scripts: filesOf(metafile, [first]).modules, styles };
}

/** What `writeWebPage` needs, besides the player itself. */
async function buildWebPageKit({ metafile, styles }) {
  const { metafile: kit } = await build({
    ...siteOptions,
    entryPoints: { "web-page": "src/app/web-page-entry.ts" },
    entryNames: "app/[name]-[hash]",
    format: "iife",
    splitting: false,
    minify: true,
  });
  const loader = basename(Object.keys(kit.outputs)[0]);
  const list = { loader, styles, parts: playerParts(metafile, PROGRAMS.player) };
  writeFileSync(join(siteFolder, "app", "player.json"), JSON.stringify(list));
}

/** The page, as a static site that works under any path. */
export async function buildSite() {
  rmSync(siteFolder, { recursive: true, force: true });
  const [editor, player] = await Promise.all([buildProgram("editor"), buildProgram("player")]);
  const programs = JSON.stringify({ editor, player }, ["editor", "player", "scripts", "styles"]);
  await Promise.all([
    build({
      ...siteOptions,
      entryPoints: PAGE_ENTRIES,
      define: { PROGRAMS: programs },
      minify: true,
    }),
    buildWebPageKit(player),
  ]);
  writeNotices(siteFolder, [editor.metafile, player.metafile]);
  writeManifests(siteFolder);
  await writeWorker(siteFolder);
}

/** The command and the library, each one file with no dependency left to install. */
export async function buildCommandAndLibrary() {
  const [command, library] = await Promise.all([
    build({
      ...commonOptions,
      entryPoints: ["src/cli/main.ts"],
      outfile: commandFile,
      platform: "node",
    }),
    build({ ...commonOptions, entryPoints: ["src/index.ts"], outfile: libraryFile }),
  ]);
  writeNotices(dist, [command.metafile, library.metafile]);
}

/** The library's declarations. */
export function buildTypes() {
  const typesFolder = join(dist, "types");
  const tsc = join(root, "node_modules", "typescript", "bin", "tsc");
  rmSync(typesFolder, { recursive: true, force: true });
  execFileSync(process.execPath, [tsc, "-p", "tsconfig.types.json", "--outDir", typesFolder], {
    cwd: root,
    stdio: "inherit",
  });
  writeFileSync(join(dist, "index.d.ts"), 'export * from "./types/src/index.js";\n');
}

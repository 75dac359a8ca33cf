import { build } from "esbuild";
import { assemblyScript } from "./assemblyscript.mjs";
import { root } from "./paths.mjs";

/** The gallery's examples, without thumbnails. Node cannot import scene files, so it is bundled. */
export async function loadExamples() {
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: ["src/features/examples/index.ts"],
    bundle: true,
    plugins: [assemblyScript],
    format: "esm",
    write: false,
    loader: { ".scene": "text", ".webp": "empty" },
  });
  const code = Buffer.from(outputFiles[0].contents).toString("base64");
  return (await import(`data:text/javascript;base64,${code}`)).EXAMPLES;
}

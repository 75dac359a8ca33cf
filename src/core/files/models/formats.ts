/** The formats of models, which are told by a file's extension. */

export type Format = "gltf" | "obj" | "fbx" | "dae" | "3ds" | "ply" | "stl";

export const MODEL_FILE = /\.(glb|gltf|obj|fbx|dae|3ds|ply|stl)$/i;

export function formatOf(path: string): Format | undefined {
  const extension = MODEL_FILE.exec(path)?.[1].toLowerCase();
  return extension === "glb" ? "gltf" : (extension as Format | undefined);
}

import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";

/** The folder of I3T's scenes and expected values. It is GPL, so it lives outside the project. */
export const corpus = process.env.FRAMEWISE_CORPUS || undefined;

/** Registers a test on a uvu suite. Without the corpus it is counted as skipped. */
export function corpusTest(test, name, body) {
  if (corpus) test(name, body);
  else test.skip(name, body);
}

export function corpusPath(...parts) {
  if (!corpus) throw new Error("FRAMEWISE_CORPUS is not set: read the corpus inside a corpusTest");
  return join(corpus, ...parts);
}

export function corpusJson(...parts) {
  return JSON.parse(readFileSync(corpusPath(...parts), "utf8"));
}

/** The names of the corpus's scenes, without their extension. */
export function corpusScenes() {
  if (!corpus) return [];
  return readdirSync(corpusPath("scenes"))
    .filter((file) => file.endsWith(".scene"))
    .map((file) => basename(file, ".scene"))
    .sort();
}

/** For each English text of a scene, its wording by language. */
export type SceneTexts = Readonly<Record<string, Readonly<Record<string, string>>>>;

/** The nodes whose `text` is words, and not a formula. */
const WRITTEN_TYPES: ReadonlySet<unknown> = new Set(["Note", "DrawLabel"]);

/** Labels of nodes and cards, notes, texts in the scene, and the names and captions of stops. */
export function isProse(owner: object, key: string): boolean {
  if (key === "name") return "seconds" in owner;
  if (key === "text") return "type" in owner && WRITTEN_TYPES.has(owner.type);
  return key === "label" || key === "caption";
}

/** The text of a scene file in another language. What has no translation stays as it is. */
export function translateScene(scene: string, texts: SceneTexts, language: string): string {
  function translated(this: object, key: string, value: unknown): unknown {
    const isListed = typeof value === "string" && Object.hasOwn(texts, value) && isProse(this, key);
    return isListed ? (texts[value][language] ?? value) : value;
  }
  return JSON.stringify(JSON.parse(scene, translated));
}

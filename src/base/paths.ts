/** Paths as scenes, models and archives spell them. Ours are relative, with forward slashes. */

/** I3T keeps the models that scenes import in a folder of this name beside them. */
export const DATA_FOLDER = "scene_data";

export const THEME_FILE = /\.ya?ml$/i;

const ABSOLUTE = /^([/\\]|[a-z][a-z\d+.-]*:[/\\])/i;

function nameStart(path: string): number {
  return Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1;
}

export function fileName(path: string): string {
  return path.slice(nameStart(path));
}

/** With its closing slash; empty at the top. */
export function folderName(path: string): string {
  return path.slice(0, nameStart(path));
}

export function withoutExtension(name: string): string {
  return name.replace(/\.[^./]*$/, "");
}

/** Follows `reference` from `folder`. Nothing if it is absolute, an address, or leads outside. */
export function pathInside(reference: string, folder = ""): string | undefined {
  if (ABSOLUTE.test(reference)) return undefined;
  const segments: string[] = [];
  for (const segment of (folder + reference).split(/[/\\]/)) {
    if (segment === "..") {
      if (segments.pop() === undefined) return undefined;
    } else if (segment !== "" && segment !== ".") segments.push(segment);
  }
  return segments.join("/") || undefined;
}

/** Where a referenced file is kept within a folder that it must not leave. */
export function confined(reference: string): string {
  const descent = reference.replace(/^(\.{1,2}[/\\]+)+/, "");
  return pathInside(descent) ?? pathInside(fileName(reference)) ?? "_";
}

/** Equal for names that Windows or macOS would take for the same. */
export function folded(path: string): string {
  return path.normalize("NFC").toLowerCase();
}

/** Text that is not valid percent-encoding, such as "100%.png", is meant as it stands. */
export function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** A name that every system accepts for a folder. */
export function portableName(name: string): string {
  return name.replace(/[<>:"/\\|?*\p{Control}]|^\.|[. ]$/gu, "_") || "_";
}

/** `name`, or else `name_2`, `name_3` and so on. */
export function unusedName(name: string, taken: Iterable<string>): string {
  const used = new Set(Array.from(taken, folded));
  let candidate = name;
  for (let number = 2; used.has(folded(candidate)); number++) candidate = `${name}_${number}`;
  return candidate;
}

/** Edits go by name, so a material with none, or with an earlier one's, is told by its index. */
export function distinctNames(names: readonly unknown[]): string[] {
  const taken = new Set<string>();
  return names.map((given, index) => {
    let name = typeof given === "string" ? given : "";
    while (name === "" || taken.has(name)) name = `${name} #${index}`.trim();
    taken.add(name);
    return name;
  });
}

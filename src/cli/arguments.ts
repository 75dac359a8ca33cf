import { parseArgs } from "node:util";

/** The command line itself is wrong, whatever the files it names may hold. */
export class UsageError extends Error {}

interface Arguments<Option extends string, Flag extends string> {
  operands: string[];
  options: Partial<Record<Option, string>>;
  flags: Set<Flag>;
}

/** Splits arguments into operands, options that take a value, and flags that take none. */
export function parseArguments<Option extends string, Flag extends string = never>(
  args: string[],
  known: Option[],
  knownFlags: Flag[] = [],
): Arguments<Option, Flag> {
  // Strict parsing would refuse the same mistakes, but in paragraphs meant for programmers.
  const { tokens, positionals } = parseArgs({
    args,
    options: Object.fromEntries(known.map((name) => [name, { type: "string" } as const])),
    strict: false,
    tokens: true,
  });
  const options: Partial<Record<Option, string>> = {};
  const flags = new Set<Flag>();
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const flag = knownFlags.find((candidate) => candidate === token.name);
    if (flag) {
      if (token.value !== undefined) throw new UsageError(`${token.rawName} takes no value`);
      flags.add(flag);
      continue;
    }
    const name = known.find((option) => option === token.name);
    if (!name) throw new UsageError(`unknown option ${token.rawName}`);
    if (!token.value?.trim() || token.value.startsWith("--")) {
      throw new UsageError(`${token.rawName} needs a value`);
    }
    options[name] = token.value;
  }
  return { operands: positionals, options, flags };
}

import { parseArgs } from "node:util";

/** The command line itself is wrong, whatever the files it names may hold. */
export class UsageError extends Error {}

interface Arguments<Option extends string> {
  operands: string[];
  options: Partial<Record<Option, string>>;
}

/** Splits a command's arguments into operands and the options it knows, which all take a value. */
export function parseArguments<Option extends string>(
  args: string[],
  known: Option[],
): Arguments<Option> {
  // Strict parsing would refuse the same mistakes, but in paragraphs meant for programmers.
  const { tokens, positionals } = parseArgs({
    args,
    options: Object.fromEntries(known.map((name) => [name, { type: "string" } as const])),
    strict: false,
    tokens: true,
  });
  const options: Arguments<Option>["options"] = {};
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const name = known.find((option) => option === token.name);
    if (!name) throw new UsageError(`unknown option ${token.rawName}`);
    if (!token.value?.trim() || token.value.startsWith("--")) {
      throw new UsageError(`${token.rawName} needs a value`);
    }
    options[name] = token.value;
  }
  return { operands: positionals, options };
}

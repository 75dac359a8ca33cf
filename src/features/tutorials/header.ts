import { parse as parseYaml, YAMLParseError } from "yaml";
import { type Message, msg, plural } from "../../../components/message.ts";
import { UserError } from "../../base/errors.ts";
import type { Header } from "./tutorial.ts";

const LONGEST_HEADER = 20_000;

export function faultAt(line: number, reason: Message): Error {
  return new UserError(msg("Line {line}: {reason}", { line, reason }));
}

function fieldsOf(yaml: string, firstLine: number): Record<string, unknown> {
  if (yaml.length > LONGEST_HEADER) {
    throw faultAt(
      firstLine,
      plural(
        LONGEST_HEADER,
        "The header may have {count} character at most.",
        "The header may have {count} characters at most.",
      ),
    );
  }
  try {
    return Object(parseYaml(yaml, { schema: "failsafe", logLevel: "error" }));
  } catch (error) {
    const line = error instanceof YAMLParseError ? (error.linePos?.[0].line ?? 1) : 1;
    throw faultAt(
      firstLine + line - 1,
      msg("The header is not valid YAML. Put a text that holds a colon in quotes."),
    );
  }
}

/** The YAML between the two `---` lines, and how many lines it takes with them. */
export function readHeader(lines: readonly string[]): { header: Header; length: number } {
  const start = lines.findIndex((line) => line.trim() !== "");
  const end = lines.findIndex((line, index) => index > start && line.trim() === "---");
  if (lines[start]?.trim() !== "---" || end < 0) {
    throw faultAt(
      Math.max(start + 1, 1),
      msg("A tutorial begins with a header between two --- lines."),
    );
  }
  const fields = fieldsOf(lines.slice(start + 1, end).join("\n"), start + 2);
  const text = (key: string): string | undefined => {
    const value = fields[key];
    return (typeof value === "string" && value.trim()) || undefined;
  };
  const header = {
    title: text("title") ?? "",
    description: text("description") ?? "",
    thumbnail: text("thumbnail"),
    scene: text("scene"),
    scriptFile: text("scriptFile"),
    order: Number(text("order")) || undefined,
    maths: text("maths")?.toLowerCase() === "true",
  };
  return { header, length: end + 1 };
}

#!/usr/bin/env node
import { existsSync } from "node:fs";
import manifest from "../../package.json" with { type: "json" };
import { UsageError } from "./arguments.ts";
import { convert } from "./convert.ts";
import { evaluate } from "./eval.ts";
import { causeOf, hasCode } from "./failures.ts";
import { HELP } from "./help.ts";
import { serve } from "./serve.ts";
import { site } from "./site.ts";
import { complain } from "./terminal.ts";

const commands = new Map([
  ["serve", serve],
  ["site", site],
  ["eval", evaluate],
  ["convert", convert],
]);

async function run(args: string[]): Promise<void> {
  const beforeOperands = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  const asksFor = (...flags: string[]) => flags.some((flag) => beforeOperands.includes(flag));
  if (asksFor("--help", "-h")) return console.log(HELP);
  if (asksFor("--version", "-v")) return console.log(manifest.version);

  const [first = "", ...rest] = args;
  const command = commands.get(first);
  if (command) return command(rest);
  if (/^[a-z]+$/.test(first) && !existsSync(first)) {
    throw new UsageError(`"${first}" is not a command, a file or a folder`);
  }
  return serve(args);
}

function fail(error: unknown): void {
  const isUsage = error instanceof UsageError;
  complain(isUsage ? `${error.message} (see framewise --help)` : causeOf(error));
  // Not process.exit(), which would cut off output that a pipe has yet to take.
  process.exitCode = isUsage ? 2 : 1;
}

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on("error", (error) => {
  if (!hasCode(error, "EPIPE")) fail(error);
});

await run(process.argv.slice(2)).catch(fail);

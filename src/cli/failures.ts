import { getSystemErrorMap } from "node:util";

export function hasCode(error: unknown, code: string): boolean {
  return error instanceof Error && "code" in error && error.code === code;
}

/** Why something failed, in plain words: "no such file or directory", not "ENOENT: ..., open". */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (hasCode(error, "EISDIR")) return "it is a folder";
  const { errno }: NodeJS.ErrnoException = error;
  return (errno && getSystemErrorMap().get(errno)?.[1]) || error.message;
}

/** Runs `work`. If it fails, the error reads "cannot <action>: <cause>". */
export async function attempt<Result>(
  action: string,
  work: () => Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (cause) {
    throw new Error(`cannot ${action}: ${causeOf(cause)}`, { cause });
  }
}

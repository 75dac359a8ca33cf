import { inEnglish, type Message, verbatim } from "../../components/message.ts";

/** An error that people are meant to read. Its `message` is the reason in English. */
export class UserError extends Error {
  constructor(
    readonly reason: Message,
    options?: ErrorOptions,
  ) {
    super(inEnglish(reason), options);
  }
}

/** What to say about anything that was caught. An error that is not ours keeps its own words. */
export function messageOf(error: unknown): Message {
  if (error instanceof UserError) return error.reason;
  return verbatim(error instanceof Error ? error.message : String(error));
}

/** A change that the scene cannot take. A gesture or a command that meets one says why, and ends. */
export class ImpossibleEdit extends UserError {}

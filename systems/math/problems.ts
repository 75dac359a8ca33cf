import { type Message, msg } from "../../components/message.ts";
import type { Problem } from "../../components/plan.ts";

/** What a computation returns: nothing when all is well. */
// biome-ignore lint/suspicious/noConfusingVoidType: lets what cannot fail omit `return`
export type Outcome = Problem | void;

/** There is no answer. */
export function fault(reason: Message): Problem {
  return { reason, fatal: true };
}

/** There is an answer, but probably not the one that the author meant. */
export function caution(reason: Message): Problem {
  return { reason, fatal: false };
}

export const OVERFLOW = fault(msg("The result is too large to be a number."));

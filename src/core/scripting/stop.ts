import { inEnglish, type Message, msg, verbatim } from "../../../components/message.ts";

export function stoppedBy(reason: Message): Message {
  return msg("The script was stopped: {reason}", { reason });
}

/** Whether the script hit a limit, as opposed to making a mistake that other inputs may avoid. */
export function isStop({ message }: { readonly message: Message }): boolean {
  return inEnglish(message).startsWith(inEnglish(stoppedBy(verbatim(""))));
}

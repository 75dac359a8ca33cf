import { msg } from "../../../../components/message.ts";
import { messageOf, UserError } from "../../../base/errors.ts";

/** Runs a library's parser, whose errors are not written for the user. */
export function parsing<Result>(parse: () => Result): Result {
  try {
    return parse();
  } catch (error) {
    if (error instanceof UserError) throw error;
    throw new UserError(msg("Its geometry cannot be read: {reason}", { reason: messageOf(error) }));
  }
}

/** A copy that a parser may keep or change. */
export function bufferOf(bytes: Uint8Array): ArrayBuffer {
  return new Uint8Array(bytes).buffer;
}

import type { Page } from "../../shell/page.ts";
import type { InteractionLog } from "./log.ts";
import { startLogging } from "./logging.ts";

export type { InteractionLog } from "./log.ts";

/** Records what the user does, for studies of how people learn. */
export function addLogging({ editor, dock }: Page): InteractionLog {
  return startLogging(editor, dock);
}

import { msg } from "../../../../components/message.ts";
import { UserError } from "../../../base/errors.ts";
import type { FileContent } from "../../../base/text.ts";
import { bytesOfBase64, PAGE_START, SCENE_START } from "./format.ts";

/** A byte order mark or a mail program may put a little before it. */
const MOST_LEAD = 256;

const textOf = (content: FileContent): string =>
  typeof content === "string" ? content : new TextDecoder().decode(content);

/** The zip of the scene in an exported page, or undefined for any other file. Nothing is run. */
export function sceneInWebPage(content: FileContent): Uint8Array | undefined {
  const lead = textOf(content.slice(0, MOST_LEAD)).trimStart().toLowerCase();
  if (!lead.startsWith(PAGE_START)) return undefined;
  const page = textOf(content);
  const start = page.indexOf(SCENE_START);
  if (start < 0) return undefined;
  const end = page.indexOf("</script>", start);
  try {
    if (end >= 0) return bytesOfBase64(page.slice(start + SCENE_START.length, end));
  } catch {}
  throw new UserError(msg("The scene in this web page is damaged or cut short."));
}

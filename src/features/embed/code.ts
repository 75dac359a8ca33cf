import { escapeHtml } from "../../base/html.ts";
import { CONTROL_CHARACTERS } from "../../base/text.ts";

/** On one line, too: within Markdown, a blank line would end the tag. */
function escaped(text: string): string {
  return escapeHtml(text).replace(CONTROL_CHARACTERS, " ");
}

/** The iframe for a scene. `scene` is the query or fragment that names it to the app at `page`. */
export function embedCode(page: string, scene: string, name: string): string {
  const source = `${page}?embed${scene.replace(/^\?/, "&")}`;
  const size = 'width="100%" height="560" style="border: 0" loading="lazy"';
  return `<iframe src="${escaped(source)}" title="${escaped(name)}" ${size}></iframe>`;
}

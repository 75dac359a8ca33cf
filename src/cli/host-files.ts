/** The files that tell particular web hosts to serve all of a site. */

import { posix } from "node:path";
import { contentTypeOf } from "./content-types.ts";
import type { Files } from "./site-folder.ts";

export function hostFiles(paths: Iterable<string>): Files {
  return new Map([
    // Without it, GitHub Pages leaves out every name that starts with an underscore.
    [".nojekyll", ""],
    ["web.config", iisConfiguration(paths)],
  ]);
}

/** IIS serves only extensions that it has a type for, and fails on one that is given twice. */
function iisConfiguration(paths: Iterable<string>): string {
  // To IIS, "." stands for no extension.
  const extensions = new Set(Array.from(paths, (path) => posix.extname(path).toLowerCase() || "."));
  const entries = [...extensions].sort().flatMap((extension) => {
    const name = `fileExtension="${escapeXml(extension)}"`;
    return [
      `<remove ${name} />`,
      `<mimeMap ${name} mimeType="${contentTypeOf(`a${extension}`)}" />`,
    ];
  });
  return `<?xml version="1.0" encoding="UTF-8"?>
<configuration>
  <system.webServer>
    <staticContent>
      ${entries.join("\n      ")}
    </staticContent>
  </system.webServer>
</configuration>
`;
}

function escapeXml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

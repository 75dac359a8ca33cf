import { msg } from "../../../components/message.ts";
import { messageOf, UserError } from "../../base/errors.ts";
import { languageOf } from "../../base/language/languages.ts";
import { portableName } from "../../base/paths.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { PLAYER_LIST } from "../../core/web-page/parts.ts";
import { writeWebPage } from "../../core/web-page/write.ts";
import { download } from "../../ui/files/dialogs.ts";
import { withProgress } from "../../ui/progress.ts";

/** From the server or the offline copy, which knows the list by the page's version. */
async function readSiteFile(path: string): Promise<Uint8Array> {
  const version = document.querySelector<HTMLMetaElement>("meta[name=version]")?.content;
  const response = await fetch(path === PLAYER_LIST ? `${path}?v=${version}` : path).catch(
    () => {},
  );
  if (!response?.ok) {
    throw new UserError(msg("The player could not be loaded. Check the connection and reload."));
  }
  return new Uint8Array(await response.arrayBuffer());
}

export async function exportWebPage(editor: Editor): Promise<void> {
  editor.commit();
  const { name, original } = editor;
  const file = `${portableName(name)}.html`;
  const language = languageOf(document.documentElement.lang) ?? "en";
  try {
    const page = await withProgress(msg("Writing {file}…", { file }), () =>
      writeWebPage(original.world, { name, language }, readSiteFile),
    );
    download(file, new Blob([page], { type: "text/html" }));
    editor.events.emit("pageExported");
  } catch (error) {
    const reason = messageOf(error);
    editor.notify("error", msg("{file} could not be saved. {reason}", { file, reason }));
  }
}

/** Opening and saving scenes: files, addresses, drafts and recent scenes. */

import { messageOf } from "../../base/errors.ts";
import type { Page } from "../../shell/page.ts";
import { fileCommands } from "./file-commands.ts";
import { type Openable, type Openers, openSource } from "./open-files.ts";
import { alreadyReported } from "./opening.ts";
import { type SceneStorage, startStorage } from "./storage.ts";

export { openExample, openOwnScene, openSceneAddress, sceneAddress } from "./address.ts";
export type { Draft } from "./draft-format.ts";
export { type Openable, openSource } from "./open-files.ts";
export { alreadyReported, openAddress } from "./opening.ts";
export type { SceneStorage } from "./storage.ts";

export interface Documents {
  /** Tells the user of a failure, and passes it on. */
  open(source: Openable): Promise<void>;
  readonly storage: SceneStorage;
}

export function addDocuments(page: Page, openers: Openers): Documents {
  const { editor, workspace } = page;
  const open = (source: Openable): Promise<void> => openSource(editor, source, openers);

  editor.commands.add(...fileCommands(editor, open));
  page.takeDrops(async (files) => {
    const arePictures = files.every(({ type }) => type.startsWith("image/"));
    if (!arePictures) return open(files).catch(alreadyReported);
    for (const picture of files) {
      await workspace
        .addPicture(picture)
        .catch((error) => editor.notify("error", messageOf(error)));
    }
  });
  return { open, storage: startStorage(page, open) };
}

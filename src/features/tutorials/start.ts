/** The tutorials' commands and window. Everything behind them is fetched on first use. */

import { msg, verbatim } from "../../../components/message.ts";
import { messageOf } from "../../base/errors.ts";
import type { Editor } from "../../core/editing/editor.ts";
import type { FileEntry } from "../../core/files/folder.ts";
import { pickFiles, pickFolder } from "../../ui/files/dialogs.ts";
import { entriesOf } from "../../ui/files/dropped.ts";
import { addLazyPanel } from "../../ui/lazy-panel.ts";
import { withProgress } from "../../ui/progress.ts";
import { listings, pageTongue } from "./bundled.ts";
import type { Desk, Page } from "./desk.tsx";

export interface Tutorials {
  openEntries(entries: readonly FileEntry[]): Promise<void>;
  /** Opens what `?tutorial=` names, if anything. A failure is reported, and no more. */
  openFromAddress(): Promise<void>;
  frame(): void;
}

export function startTutorials(editor: Editor, page: Page): Tutorials {
  const element = document.createElement("div");
  let desk: Desk | undefined;

  async function load(): Promise<Desk> {
    const { createDesk } = await import("./desk.tsx");
    desk ??= createDesk(editor, page, element);
    return desk;
  }

  /** Tells the user of a failure, and passes it on. */
  function attempt(action: (desk: Desk) => Promise<void>): Promise<void> {
    return withProgress(msg("Opening the tutorial…"), () => load().then(action)).catch((error) => {
      editor.notify(
        "error",
        msg("The tutorial could not be opened. {reason}", { reason: messageOf(error) }),
      );
      throw error;
    });
  }

  /** The same, but a failure ends there. */
  const tryTo = (action: (desk: Desk) => Promise<void>): Promise<void> =>
    attempt(action).catch(() => {});
  const openNamed = (name: string): Promise<void> => tryTo((desk) => desk.openNamed(name));
  const openPicked = (pick: () => Promise<File[]>) => async () => {
    const files = await pick();
    if (files.length === 0) return;
    await tryTo(async (desk) => desk.openEntries(await entriesOf(files)));
  };
  const isOpen = (): boolean => desk?.classroom.sitting !== undefined;

  addLazyPanel(
    page.panels,
    editor,
    { id: "tutorial", title: msg("Tutorial"), home: "left", staysInView: true },
    async (host) => {
      await load();
      host.append(element);
    },
  );
  editor.commands.addSource(() =>
    listings(desk?.classroom.tongue ?? pageTongue()).map(({ id, title, description }) => ({
      id: `tutorial.start.${id}`,
      label: verbatim(title),
      help: verbatim(description),
      run: () => openNamed(id),
    })),
  );
  editor.commands.add(
    { id: "tutorial.open", label: msg("Open tutorial…"), run: openPicked(pickFiles) },
    { id: "tutorial.openFolder", label: msg("Open tutorial folder…"), run: openPicked(pickFolder) },
    {
      id: "tutorial.reload",
      label: msg("Reload tutorial"),
      isAvailable: isOpen,
      run: () => tryTo(({ classroom }) => classroom.reload()),
    },
    {
      id: "tutorial.resume",
      label: msg("Return to the tutorial's scene"),
      isAvailable: () => desk?.classroom.sitting?.player.isAway ?? false,
      run: () => tryTo(({ classroom }) => classroom.reload(classroom.sitting?.player.index)),
    },
    {
      id: "tutorial.close",
      label: msg("Leave tutorial"),
      isAvailable: isOpen,
      run: () => desk?.classroom.close(),
    },
  );

  /** Once another scene is open, reloading the page must not bring the tutorial back. */
  function dropFromAddress(): void {
    editor.events.off("opened", dropFromAddress);
    const url = new URL(location.href);
    url.searchParams.delete("tutorial");
    history.replaceState(history.state, "", url);
  }

  return {
    openEntries: (entries) => attempt((desk) => desk.openEntries(entries)),
    async openFromAddress() {
      const name = new URLSearchParams(location.search).get("tutorial");
      if (!name) return;
      await openNamed(name);
      editor.events.on("opened", dropFromAddress);
    },
    frame: () => desk?.frame(),
  };
}

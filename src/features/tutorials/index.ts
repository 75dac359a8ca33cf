/** The tutorials' commands and window. Everything behind them is fetched on first use. */

import { msg, verbatim } from "../../../components/message.ts";
import { messageOf } from "../../base/errors.ts";
import type { FileEntry } from "../../core/files/folder.ts";
import type { Page } from "../../shell/page.ts";
import { pickFiles, pickFolder } from "../../ui/files/dialogs.ts";
import { entriesOf } from "../../ui/files/dropped.ts";
import { addLazyPanel } from "../../ui/lazy-panel.ts";
import { withProgress } from "../../ui/progress.ts";
import type { InteractionLog } from "../logging/index.ts";
import { type Listing, listings, pageLanguage } from "./bundled.ts";
import type { TutorialUi } from "./ui.tsx";

export interface Tutorials {
  openEntries(entries: readonly FileEntry[]): Promise<void>;
  /** Opens what `?tutorial=` names, if anything. A failure is reported, and no more. */
  start(): Promise<void>;
  frame(): void;
}

/** The bundled tutorials in the page's language, with their pictures. */
export async function listTutorials(): Promise<(Listing & { thumbnail?: string })[]> {
  const { thumbnailOf } = await import("./bundled-files.ts");
  const language = pageLanguage();
  return listings(language).map((each) => ({ ...each, thumbnail: thumbnailOf(each.id, language) }));
}

export function addTutorials(page: Page, log: InteractionLog): Tutorials {
  const { editor } = page;
  const element = document.createElement("div");
  let ui: TutorialUi | undefined;

  async function load(): Promise<TutorialUi> {
    const { createTutorialUi } = await import("./ui.tsx");
    ui ??= createTutorialUi(page, log, element);
    return ui;
  }

  /** Tells the user of a failure, and passes it on. */
  function attempt(action: (ui: TutorialUi) => Promise<void>): Promise<void> {
    return withProgress(msg("Opening the tutorial…"), () => load().then(action)).catch((error) => {
      editor.notify(
        "error",
        msg("The tutorial could not be opened. {reason}", { reason: messageOf(error) }),
      );
      throw error;
    });
  }

  /** The same, but a failure ends there. */
  const tryTo = (action: (ui: TutorialUi) => Promise<void>): Promise<void> =>
    attempt(action).catch(() => {});
  const openNamed = (name: string): Promise<void> => tryTo((ui) => ui.openNamed(name));
  const openPicked = (pick: () => Promise<File[]>) => async () => {
    const files = await pick();
    if (files.length === 0) return;
    await tryTo(async (ui) => ui.openEntries(await entriesOf(files)));
  };
  const isOpen = (): boolean => ui?.controller.current !== undefined;

  addLazyPanel(
    page.dock,
    editor,
    { id: "tutorial", title: msg("Tutorial"), home: "left", staysInView: true },
    async (host) => {
      await load();
      host.append(element);
    },
  );
  editor.commands.addSource(() =>
    listings(ui?.controller.language ?? pageLanguage()).map(({ id, title, description }) => ({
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
      run: () => tryTo(({ controller }) => controller.reload()),
    },
    {
      id: "tutorial.resume",
      label: msg("Return to the tutorial's scene"),
      isAvailable: () => ui?.controller.current?.player.isAway ?? false,
      run: () => tryTo(({ controller }) => controller.reload(controller.current?.player.index)),
    },
    {
      id: "tutorial.close",
      label: msg("Leave tutorial"),
      isAvailable: isOpen,
      run: () => ui?.controller.close(),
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
    openEntries: (entries) => attempt((ui) => ui.openEntries(entries)),
    async start() {
      const name = page.address.get("tutorial");
      if (!name) return;
      await openNamed(name);
      editor.events.on("opened", dropFromAddress);
    },
    frame: () => ui?.frame(),
  };
}

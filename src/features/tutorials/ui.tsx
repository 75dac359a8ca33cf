/** Joins the controller to the page: its panel, its rings, the log and the language. */

import "./tutorials.css";
import { render } from "preact";
import { msg } from "../../../components/message.ts";
import { messageOf, UserError } from "../../base/errors.ts";
import { onLanguageChange } from "../../base/language/translate.ts";
import { quoted } from "../../base/text.ts";
import type { FileEntry } from "../../core/files/folder.ts";
import { loadModel } from "../../core/models/load.ts";
import type { Page } from "../../shell/page.ts";
import type { InteractionLog } from "../logging/index.ts";
import { pageLanguage } from "./bundled.ts";
import { bundledSource } from "./bundled-files.ts";
import { TutorialController } from "./controller.ts";
import { sourceAt, sourceOfEntries, type TutorialLanguage } from "./lesson.ts";
import { TutorialPanel } from "./panel.tsx";
import { createRings } from "./rings.ts";

export interface TutorialUi {
  readonly controller: TutorialController;
  /** Takes the id of a bundled tutorial, or an address. */
  openNamed(name: string): Promise<void>;
  openEntries(entries: readonly FileEntry[]): Promise<void>;
  frame(): void;
}

export function createTutorialUi(page: Page, log: InteractionLog, host: HTMLElement): TutorialUi {
  const { editor, dock: panels } = page;
  // Fitting waits for a frame, in which the nodes and the windows have their sizes.
  let wantsFit = false;
  const fit = (): void => {
    wantsFit = true;
  };
  const controller = new TutorialController(editor, { panels, fit }, pageLanguage(), {
    model: loadModel,
  });
  const drawRings = createRings(page);
  const setLanguage = (language: TutorialLanguage): Promise<void> =>
    controller.setLanguage(language).catch((error) => {
      editor.notify(
        "error",
        msg("The tutorial could not be opened. {reason}", { reason: messageOf(error) }),
      );
    });
  const draw = (): void => render(<TutorialPanel {...{ controller, setLanguage }} />, host);
  // A script may change many things in one run.
  let isDue = false;
  const drawSoon = (): void => {
    if (isDue) return;
    isDue = true;
    queueMicrotask(() => {
      isDue = false;
      draw();
    });
  };

  host.className = "tutorial-host";
  controller.events.on("changed", drawSoon);
  controller.events.on("noted", (text) => log.write("tutorial", text));
  editor.events.on("opened", drawSoon);
  onLanguageChange(() => void setLanguage(pageLanguage()));
  draw();

  return {
    controller,
    async openNamed(name) {
      const source = /[./]/.test(name) ? await sourceAt(name) : bundledSource(name);
      if (!source) throw new UserError(msg("There is none called {name}.", { name: quoted(name) }));
      await controller.open(source);
    },
    openEntries: async (entries) => controller.open(sourceOfEntries(entries)),
    frame() {
      const player = controller.current?.player;
      player?.update();
      if (wantsFit) void editor.commands.run("view.zoomToAll");
      wantsFit = false;
      drawRings(player && host.isConnected ? player.points : []);
    },
  };
}

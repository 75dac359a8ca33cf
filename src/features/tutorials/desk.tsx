/** Joins the classroom to the page: its panel, its rings, the log and the language. */

import "./tutorials.css";
import { render } from "preact";
import { msg } from "../../../components/message.ts";
import { messageOf, UserError } from "../../base/errors.ts";
import { onLanguageChange } from "../../base/language/translate.ts";
import { quoted } from "../../base/text.ts";
import type { Editor } from "../../core/editing/editor.ts";
import type { FileEntry } from "../../core/files/folder.ts";
import { loadModel } from "../../core/models/load.ts";
import type { Panels } from "../../ui/panels.ts";
import type { InteractionLog } from "../logging/log.ts";
import { pageTongue } from "./bundled.ts";
import { bundledSource } from "./bundled-files.ts";
import { Classroom } from "./classroom.ts";
import { sourceAt, sourceOfEntries, type Tongue } from "./lesson.ts";
import { TutorialPanel } from "./panel.tsx";
import { createRings, type Locate } from "./rings.ts";

export interface Page {
  readonly panels: Panels;
  readonly log: InteractionLog;
  readonly locate: Locate;
}

export interface Desk {
  readonly classroom: Classroom;
  /** Takes the id of a bundled tutorial, or an address. */
  openNamed(name: string): Promise<void>;
  openEntries(entries: readonly FileEntry[]): Promise<void>;
  frame(): void;
}

export function createDesk(editor: Editor, { panels, log, locate }: Page, host: HTMLElement): Desk {
  // Fitting waits for a frame, in which the nodes and the windows have their sizes.
  let wantsFit = false;
  const fit = (): void => {
    wantsFit = true;
  };
  const classroom = new Classroom(editor, { panels, fit }, pageTongue(), { model: loadModel });
  const drawRings = createRings(editor, locate);
  const speak = (tongue: Tongue): Promise<void> =>
    classroom.speak(tongue).catch((error) => {
      editor.notify(
        "error",
        msg("The tutorial could not be opened. {reason}", { reason: messageOf(error) }),
      );
    });
  const draw = (): void => render(<TutorialPanel {...{ classroom, speak }} />, host);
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
  classroom.events.on("changed", drawSoon);
  classroom.events.on("noted", (text) => log.write("tutorial", text));
  editor.events.on("opened", drawSoon);
  onLanguageChange(() => void speak(pageTongue()));
  draw();

  return {
    classroom,
    async openNamed(name) {
      const source = /[./]/.test(name) ? await sourceAt(name) : bundledSource(name);
      if (!source) throw new UserError(msg("There is none called {name}.", { name: quoted(name) }));
      await classroom.open(source);
    },
    openEntries: async (entries) => classroom.open(sourceOfEntries(entries)),
    frame() {
      const player = classroom.sitting?.player;
      player?.update();
      if (wantsFit) void editor.commands.run("view.zoomToAll");
      wantsFit = false;
      drawRings(player && host.isConnected ? player.points : []);
    },
  };
}

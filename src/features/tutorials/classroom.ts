/** Which tutorial is open, in which language, and how far each has got. */

import mitt from "mitt";
import { msg } from "../../../components/message.ts";
import type { Editor } from "../../core/editing/editor.ts";
import type { Prepare } from "../../core/files/bundle.ts";
import { type Lesson, loadLesson, loadScene, type Source, type Tongue } from "./lesson.ts";
import type { Surroundings } from "./lua-tutor.ts";
import { Player } from "./player.ts";
import { noteProgress, progressOf } from "./progress.ts";
import { type Outline, outlineOf, retell } from "./retelling.ts";

export interface Sitting {
  readonly player: Player;
  readonly outline: Outline;
  lesson: Lesson;
}

export class Classroom {
  readonly events = mitt<{ changed: undefined; noted: string }>();
  sitting?: Sitting;
  /** A slow tutorial must not replace one asked for after it. */
  #latest?: object;

  constructor(
    readonly editor: Editor,
    readonly surroundings: Surroundings,
    public tongue: Tongue,
    readonly prepare?: Prepare,
  ) {}

  /** At `step`, or else where it was left. If it rejects, the scene and the tutorial stay. */
  async open(source: Source, step?: number): Promise<void> {
    const { editor } = this;
    const request = {};
    this.#latest = request;
    const lesson = await loadLesson(source, this.tongue);
    const scene = await loadScene(lesson, this.prepare);
    const scripting = await (await import("../../core/scripting/scripting.ts")).scriptingOf(editor);
    if (this.#latest !== request) return;

    const { title } = lesson.tutorial.header;
    this.sitting?.player.stop();
    this.surroundings.panels.open("tutorial");
    editor.open(scene, title);
    const player = new Player(editor, scripting, lesson, this.surroundings);
    this.sitting = { player, lesson, outline: outlineOf(lesson.tutorial) };
    const key = source.id ?? `file.${title}`;
    player.events.on("changed", () => this.events.emit("changed"));
    player.events.on("noted", (text) => this.events.emit("noted", text));
    player.events.on("moved", (index) =>
      noteProgress(key, player.isFinished ? { step: 0, isFinished: true } : { step: index }),
    );
    player.start(step ?? progressOf(key).step);
    const warnings = [...lesson.warnings, ...scene.warnings];
    if (warnings.length > 0) {
      editor.notify("warning", msg("The tutorial opened with warnings."), warnings);
    }
  }

  /** Reads its files again, and begins at `step`. */
  async reload(step = 0): Promise<void> {
    if (this.sitting) await this.open(this.sitting.lesson.source, step);
  }

  close(): void {
    this.sitting?.player.stop();
    this.sitting = this.#latest = undefined;
    this.events.emit("changed");
  }

  /** The scene and the ticks stay, unless the translation is built differently. */
  async speak(tongue: Tongue): Promise<void> {
    const { sitting } = this;
    this.tongue = tongue;
    this.events.emit("changed");
    if (!sitting?.lesson.source.files[tongue] || sitting.lesson.tongue === tongue) return;
    const lesson = await loadLesson(sitting.lesson.source, tongue);
    if (this.sitting !== sitting || this.tongue !== tongue) return;
    if (!retell(sitting.outline, outlineOf(lesson.tutorial))) {
      return this.reload(sitting.player.index);
    }
    Object.assign(sitting.player.tutorial.header, lesson.tutorial.header);
    sitting.lesson = lesson;
    this.events.emit("changed");
  }
}

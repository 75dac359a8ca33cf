/** Which tutorial is open, in which language, and how far each has got. */

import mitt from "mitt";
import { msg } from "../../../components/message.ts";
import type { Editor } from "../../core/editing/editor.ts";
import type { Prepare } from "../../core/files/bundle.ts";
import { loadScripting } from "../scripting/index.ts";
import {
  type Lesson,
  loadLesson,
  loadScene,
  type Source,
  type TutorialLanguage,
} from "./lesson.ts";
import type { Surroundings } from "./lua-tutor.ts";
import { Player } from "./player.ts";
import { noteProgress, progressOf } from "./progress.ts";
import { applyTranslation, type Outline, outlineOf } from "./translation.ts";

export interface OpenTutorial {
  readonly player: Player;
  readonly outline: Outline;
  lesson: Lesson;
}

export class TutorialController {
  readonly events = mitt<{ changed: undefined; noted: string }>();
  current?: OpenTutorial;
  /** A slow tutorial must not replace one asked for after it. */
  #latest?: object;

  constructor(
    readonly editor: Editor,
    readonly surroundings: Surroundings,
    public language: TutorialLanguage,
    readonly prepare?: Prepare,
  ) {}

  /** At `step`, or else where it was left. If it rejects, the scene and the tutorial stay. */
  async open(source: Source, step?: number): Promise<void> {
    const { editor } = this;
    const request = {};
    this.#latest = request;
    const lesson = await loadLesson(source, this.language);
    const scene = await loadScene(lesson, this.prepare);
    const scripting = await loadScripting(editor);
    if (this.#latest !== request) return;

    const { title } = lesson.tutorial.header;
    this.current?.player.stop();
    this.surroundings.panels.open("tutorial");
    editor.open(scene, title);
    const player = new Player(editor, scripting, lesson, this.surroundings);
    this.current = { player, lesson, outline: outlineOf(lesson.tutorial) };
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
    if (this.current) await this.open(this.current.lesson.source, step);
  }

  close(): void {
    this.current?.player.stop();
    this.current = this.#latest = undefined;
    this.events.emit("changed");
  }

  /** The scene and the ticks stay, unless the translation is built differently. */
  async setLanguage(language: TutorialLanguage): Promise<void> {
    const { current } = this;
    this.language = language;
    this.events.emit("changed");
    if (!current?.lesson.source.files[language] || current.lesson.language === language) return;
    const lesson = await loadLesson(current.lesson.source, language);
    if (this.current !== current || this.language !== language) return;
    if (!applyTranslation(current.outline, outlineOf(lesson.tutorial))) {
      return this.reload(current.player.index);
    }
    Object.assign(current.player.tutorial.header, lesson.tutorial.header);
    current.lesson = lesson;
    this.events.emit("changed");
  }
}

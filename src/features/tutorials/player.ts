/** Plays one tutorial on the editor's open scene. It knows nothing of the DOM. */

import { dequal } from "dequal/lite";
import mitt from "mitt";
import { type Message, msg } from "../../../components/message.ts";
import type { World } from "../../../components/world.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { History } from "../../core/editing/history.ts";
import { SavedState } from "../../core/editing/saved-state.ts";
import type { Scripting } from "../../core/scripting/scripting.ts";
import { type Checkpoint, checkpointOf, returnTo } from "./checkpoint.ts";
import type { Lesson } from "./lesson.ts";
import { TutorialLua } from "./lua.ts";
import type { Surroundings } from "./lua-tutor.ts";
import { type Milestone, watchMilestones } from "./milestones.ts";
import {
  isRight,
  type Question,
  type Step,
  type Target,
  type Task,
  type Tutorial,
  tasksOf,
} from "./tutorial.ts";

type PlayerEvents = {
  changed: undefined;
  /** Another step is shown. */
  moved: number;
  /** What happened, in words for the interaction log. */
  noted: string;
};

export class Player {
  readonly events = mitt<PlayerEvents>();
  readonly tutorial: Tutorial;
  index = 0;
  isFinished = false;
  /** Those reached since this step began. */
  readonly milestones = new Set<Milestone>();
  readonly #world: World;
  readonly #lua: TutorialLua;
  /** The scene as it was when each step began, before its scripts. */
  #starts: Checkpoint[] = [];
  /** Lua cannot be entered from Lua, so a script's change of step waits. */
  #requested?: number;
  /** What the latest check saw. */
  #seen?: { readonly mutable: unknown[]; readonly immutable: unknown[] };
  #stopWatching?: () => void;

  constructor(
    readonly editor: Editor,
    scripting: Scripting,
    lesson: Lesson,
    readonly surroundings: Surroundings,
  ) {
    this.tutorial = lesson.tutorial;
    this.#world = editor.world;
    this.#lua = new TutorialLua(scripting, lesson);
  }

  get step(): Step {
    return this.tutorial.steps[this.index];
  }

  /** The first task that is left, among those that can be checked or shown. */
  get task(): Task | undefined {
    return tasksOf(this.step).find(({ completed, check, show }) => !completed && (check || show));
  }

  get points(): Target[] {
    if (this.isFinished || this.isAway) return [];
    return [...this.step.points, ...(this.task?.points ?? [])];
  }

  /** Another scene has taken the place of the tutorial's. */
  get isAway(): boolean {
    return this.editor.original.world !== this.#world;
  }

  /** Begins at step `wanted`, or at an earlier one if the way there cannot be replayed. */
  start(wanted = 0): void {
    const { editor } = this;
    const { scriptFile } = this.tutorial.header;
    this.#stopWatching = watchMilestones(editor, (milestone) => {
      if (!this.isAway) this.milestones.add(milestone);
    });
    this.#report(this.#lua.install(editor, this, this.surroundings));
    if (scriptFile) this.#report(this.#lua.run({ file: scriptFile }));
    this.#replayTo(Math.min(wanted, this.#lastReachable()));
    // The starting scene is nobody's work: there is nothing to undo or to save.
    editor.history = new History();
    editor.markSaved(new SavedState(editor.world, editor.history), editor.name, editor.origin);
    this.#arrive();
  }

  stop(): void {
    this.#stopWatching?.();
    this.#lua.uninstall();
  }

  /** Does the tasks that are left, since later steps build on them. */
  next(): void {
    if (!this.step.completed || this.isFinished) return;
    for (const task of tasksOf(this.step)) if (!task.completed) this.#demonstrate(task);
    if (this.index + 1 < this.tutorial.steps.length) this.#enter(this.index + 1);
    else {
      this.isFinished = true;
      this.#lua.scripting.clearTimers();
    }
    this.#arrive();
  }

  back(): void {
    if (this.isFinished) this.#revisit(this.index);
    else if (this.index > 0) this.#revisit(this.index - 1);
    this.#arrive();
  }

  /** Puts the scene right for this step, whatever has been done to it. */
  restartStep(): void {
    this.#restart();
    this.#arrive();
  }

  showMe(): void {
    const { task } = this;
    if (!task?.show) return;
    this.logEvent(`shown: ${task.content}`);
    this.#demonstrate(task);
    this.announce();
  }

  answer(question: Question, answer: string | readonly number[]): boolean {
    question.completed ||= isRight(question, answer);
    this.logEvent(`answered ${question.completed ? "right" : "wrong"}: ${question.content}`);
    this.announce();
    return question.completed;
  }

  reveal(question: Question): void {
    question.completed = true;
    this.logEvent(`shown: ${question.content}`);
    this.announce();
  }

  /** Call every frame. Lua runs only if something that a check can see has changed. */
  update(): void {
    if (this.#requested !== undefined) {
      this.#enter(this.#requested);
      this.#arrive();
    }
    // A gesture may yet be cancelled, and a presentation's scene is not the learner's.
    if (this.isFinished || this.editor.pendingEdit || this.editor.world !== this.#world) return;
    const waiting = tasksOf(this.step).filter(({ check, completed }) => check && !completed);
    if (waiting.length === 0 || !this.#hasChanged()) return;
    for (const task of waiting) {
      if (!task.check || !this.#lua.check(task.check).holds) return;
      task.completed = true;
      this.logEvent(`done: ${task.content}`);
      this.announce();
    }
  }

  requestStep(index: number): void {
    if (!this.tutorial.steps[index]) throw new RangeError(`There is no step ${index + 1}.`);
    this.#requested = index;
  }

  replaceTutorial({ header, steps }: Tutorial): void {
    if (steps.length === 0) throw new RangeError("A tutorial needs at least one step.");
    const index = steps.indexOf(this.step);
    Object.assign(this.tutorial, { header, steps: [...steps] });
    this.index = Math.max(index, 0);
    if (index < 0) this.#requested = 0;
    this.announce();
  }

  /** For the interaction log. */
  logEvent(text: string): void {
    this.events.emit("noted", text);
  }

  announce(): void {
    this.#seen = undefined;
    this.events.emit("changed");
  }

  #hasChanged(): boolean {
    const { revisions, tracking, document } = this.#world;
    const windows = this.surroundings.panels.shown();
    const mutable = [revisions, tracking.request, document.views[0].camera, windows];
    const immutable = [document.cards, document.stops, this.milestones.size];
    if (
      dequal(mutable, this.#seen?.mutable) &&
      this.#seen?.immutable.every((each, i) => each === immutable[i])
    ) {
      return false;
    }
    this.#seen = { mutable: structuredClone(mutable), immutable };
    return true;
  }

  #arrive(): void {
    const place = this.isFinished ? "finished" : `step ${this.index + 1}`;
    this.logEvent(`${this.tutorial.header.title}: ${place}`);
    this.events.emit("moved", this.index);
    this.announce();
  }

  #enter(index: number): void {
    this.#lua.scripting.clearTimers();
    this.#requested = undefined;
    this.index = index;
    this.isFinished = false;
    this.milestones.clear();
    this.#starts[index] = checkpointOf(this.#world);
    for (const task of tasksOf(this.step)) if (task.check || task.show) task.completed = false;
    if (this.isAway) return;
    for (const script of this.step.scripts) this.#report(this.#lua.run(script));
  }

  /** A scene that the learner opened in the meantime is theirs, and stays as it is. */
  #restore(index: number): void {
    const start = this.#starts[index];
    if (start && this.editor.world === this.#world) returnTo(this.editor, start);
  }

  #revisit(index: number): void {
    this.#restore(index);
    this.#enter(index);
  }

  #restart(): void {
    const { index } = this;
    if (this.isAway || index > this.#lastReachable()) this.#revisit(index);
    else {
      this.#restore(0);
      this.#replayTo(index);
    }
  }

  /** No step can be rebuilt that lies beyond a task which only a person can do. */
  #lastReachable(): number {
    const { steps } = this.tutorial;
    const blocking = steps.findIndex((step) => tasksOf(step).some(({ show }) => !show));
    return blocking < 0 ? steps.length - 1 : blocking;
  }

  #replayTo(index: number): void {
    for (let each = 0; each <= index && each < this.tutorial.steps.length; each++) {
      this.#enter(each);
      if (each < index) for (const task of tasksOf(this.step)) this.#report(this.#show(task));
    }
    this.surroundings.fit();
  }

  /** Runs a task's `show`, and returns the reason if that did not do it. */
  #show(task: Task): Message | undefined {
    if (!task.show) return undefined;
    const fault = this.#lua.run(task.show);
    const outcome = task.check && !fault ? this.#lua.check(task.check) : { holds: !fault, fault };
    task.completed = outcome.holds;
    if (outcome.holds) return undefined;
    return (
      outcome.fault ??
      msg("The show: of line {line} does not satisfy its check.", { line: task.show.line })
    );
  }

  /** If the scene has strayed too far for the task, the step is rebuilt up to it. */
  #demonstrate(task: Task): void {
    if (this.isAway) return;
    const fault = this.#show(task);
    if (!fault) return;
    this.#restart();
    const tasks = tasksOf(this.step);
    for (const each of tasks.slice(0, tasks.indexOf(task) + 1)) this.#report(this.#show(each));
  }

  #report(fault?: Message): void {
    if (fault) this.editor.notify("error", msg("A script of the tutorial failed."), [fault]);
  }
}

/** Lua for an editor. This module brings the interpreter with it, so import it only on demand. */

import type { Editor } from "../editing/editor.ts";
import { text } from "./host/arguments.ts";
import { graphFunctions } from "./host/graph.ts";
import { valueFunctions } from "./host/values.ts";
import { viewFunctions } from "./host/views.ts";
import { describeError, type Output } from "./output.ts";
import type { Plain } from "./plain.ts";
import type { Result, ScriptError } from "./sandbox.ts";
import { Session } from "./session.ts";

export type { Plain, ScriptError };

const started = new WeakMap<Editor, Promise<Scripting>>();

/** The editor's one Lua state, started on first use. */
export function scriptingOf(editor: Editor): Promise<Scripting> {
  let scripting = started.get(editor);
  if (!scripting) {
    scripting = Session.create(editor).then((session) => new Scripting(session));
    started.set(editor, scripting);
    scripting.catch(() => started.delete(editor));
  }
  return scripting;
}

export class Scripting {
  readonly output: Output;
  readonly limits: Session["limits"];
  readonly #session: Session;
  readonly #defined = new Map<string, (...args: Plain[]) => Plain>();

  constructor(session: Session) {
    const { access, sandbox, timers } = session;
    this.#session = session;
    this.output = session.output;
    this.limits = session.limits;
    session.provide({
      ...graphFunctions(access),
      ...valueFunctions(access),
      ...viewFunctions(access),
      defined: (name, ...args) => this.#defined.get(text(name))?.(...args),
      run: (source) => {
        const result = session.call("run", [text(source), "script"]);
        return "error" in result ? { ...result.error } : null;
      },
    });
    sandbox.onRestart = () => {
      timers.clearWhere(() => true);
      for (const name of this.#defined.keys()) session.call("define", [name]);
      this.output.add("error", "Lua was restarted to free its memory. Its variables are gone.");
    };
    access.editor.events.on("opened", () => {
      this.clearTimers();
      this.#attach();
    });
    access.editor.events.on("swapped", () => this.#attach());
    this.#attach();
  }

  /** Runs a script as one undo step. If it fails, the scene is as it was. */
  run(source: string, name = "script"): ScriptError | null {
    return this.#perform("run", [source, name], name);
  }

  /** Runs a line of the console, and prints its value if it is an expression. */
  enter(line: string): ScriptError | null {
    this.output.add("command", line);
    return this.#perform("enter", [line], null);
  }

  /** The value of an expression, as plain data. A failure is not printed, so this can be polled. */
  evaluate(expression: string): { value: unknown } | { error: ScriptError } {
    const session = this.#session;
    return session.access.transact("Run script", "foreground", () =>
      session.call("evaluate", [expression]),
    );
  }

  /** Gives Lua a global function. What it throws becomes a Lua error. */
  define(name: string, answer: (...args: Plain[]) => Plain): void {
    this.#defined.set(name, answer);
    this.#session.call("define", [name]);
  }

  /** Stops every timer but those of script nodes. */
  clearTimers(): void {
    this.#session.timers.clearWhere((owner) => owner === null);
  }

  #perform(entry: string, args: Plain[], name: string | null): ScriptError | null {
    const session = this.#session;
    const { access, timers } = session;
    if (!access.isBusy) access.editor.commit();
    const { lastHandle } = timers;
    const result = access.transact("Run script", "foreground", () =>
      session.call(entry, args, this.limits.foreground),
    );
    if (!("error" in result)) return null;
    timers.clearWhere((owner, handle) => owner === null && handle > lastHandle);
    this.output.add(
      "error",
      name === null ? result.error.message : `${name}: ${describeError(result.error)}`,
    );
    return result.error;
  }

  #attach(): void {
    this.#session.access.world.scripts = { advance: (seconds) => this.#advance(seconds) };
  }

  #advance(seconds: number): void {
    const session = this.#session;
    const { access, timers, limits } = session;
    // All the timers of one step share its time, or many slow ones would add up to a hang.
    const deadline =
      performance.now() + 1000 * (seconds > 1 ? limits.foreground : limits.background);
    timers.advance(seconds, (handle, owner) => {
      const fire = (): Result =>
        session.call("fire", [handle], (deadline - performance.now()) / 1000, owner);
      const result = access.transact("Run script", "background", fire);
      if (!("error" in result)) return;
      timers.clear(handle);
      this.output.add("error", `A timer was stopped. ${describeError(result.error)}`);
    });
  }
}

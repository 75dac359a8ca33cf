import { Refusal } from "../editing/building.ts";
import type { Editor } from "../editing/editor.ts";
import { Access } from "./host/access.ts";
import { flag, type HostFunctions, number, text } from "./host/arguments.ts";
import I3T from "./lua/i3t.lua";
import NODES from "./lua/nodes.lua";
import VALUES from "./lua/values.lua";
import { Output } from "./output.ts";
import type { Plain } from "./plain.ts";
import { type Result, Sandbox } from "./sandbox.ts";
import { type Owner, Timers } from "./timers.ts";

/** A sandbox joined to an editor: what the console, tutorials and script nodes share. */
export class Session {
  readonly access: Access;
  readonly output = new Output();
  readonly timers = new Timers((handle) => this.call("forget_timer", [handle]));
  /** Seconds for what somebody asked to run, for what runs by itself, and for all nodes at once. */
  readonly limits = { foreground: 5, background: 1, together: 3 };
  /** Whose code is running. */
  owner: Owner = null;
  sandbox!: Sandbox;
  readonly #functions = new Map<string, HostFunctions[string]>();

  static async create(editor: Editor): Promise<Session> {
    const session = new Session(editor);
    session.sandbox = await Sandbox.create(
      (name, args) => session.#answer(name, args),
      [VALUES, NODES, I3T],
    );
    return session;
  }

  private constructor(editor: Editor) {
    this.access = new Access(editor);
    this.provide({
      print: (line) => this.output.add("printed", text(line)),
      set_timer: (seconds, repeats) => this.timers.set(this.owner, number(seconds), flag(repeats)),
      clear_timer: (handle) => this.timers.clear(Number(handle)),
    });
  }

  /** Adds functions that the preludes can call through `host`. */
  provide(functions: HostFunctions): void {
    for (const [name, answer] of Object.entries(functions)) this.#functions.set(name, answer);
  }

  call(
    entry: string,
    args: readonly Plain[],
    seconds = this.limits.background,
    owner = this.owner,
  ): Result {
    const outer = this.owner;
    this.owner = owner;
    const result = this.sandbox.call(entry, args, seconds);
    this.owner = outer;
    return result;
  }

  #answer(name: string, args: Plain[]): Plain {
    try {
      return this.#functions.get(name)?.(...args) ?? null;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.output.addError(error.reason);
      return null;
    }
  }
}

/** Runs one tutorial's Lua. */

import { type Message, msg } from "../../../components/message.ts";
import type { Editor } from "../../core/editing/editor.ts";
import type { Scripting } from "../../core/scripting/scripting.ts";
import { isStop } from "../../core/scripting/stop.ts";
import type { Lesson } from "./lesson.ts";
import { objectFunctions, type PlayerState } from "./lua-objects.ts";
import { type Progress, type Surroundings, tutorFunctions } from "./lua-tutor.ts";
import OBJECTS_LUA from "./objects.lua";
import TUTOR_LUA from "./tutor.lua";
import type { Lua, LuaFile } from "./tutorial.ts";

type Functions = Record<string, (...values: never[]) => unknown>;

/** Every method that can fail returns the reason, with the file and line. */
export class TutorialLua {
  /** Why a script was just stopped. Until the page has had its turn, no other gets to try. */
  #stop: Message | undefined;
  /** Checks are polled, so one that was stopped rests until a script has run. */
  readonly #stoppedChecks = new Map<string, Message>();

  constructor(
    readonly scripting: Scripting,
    readonly lesson: Lesson,
  ) {}

  install(
    editor: Editor,
    player: PlayerState & Progress,
    surroundings: Surroundings,
  ): Message | undefined {
    this.#offer("__tutorial", objectFunctions(player));
    this.#offer("__tutor", tutorFunctions(editor, player, surroundings));
    return this.#run(OBJECTS_LUA, "Tutorial", 1) ?? this.#run(TUTOR_LUA, "tutor", 1);
  }

  /** From now on `I3T.get_tutorial()` gives nil. */
  uninstall(): void {
    this.scripting.clearTimers();
    this.scripting.run("function I3T.get_tutorial() end tutor = nil");
  }

  run(script: Lua | LuaFile): Message | undefined {
    this.#stoppedChecks.clear();
    if ("source" in script) return this.#run(script.source, this.lesson.file, script.line);
    return this.#run(this.lesson.luaFiles.get(script.file) ?? "", script.file, 1);
  }

  /** Whether an expression, or a block that returns one, is true. */
  check({ source, line }: Lua): { holds: boolean; fault?: Message } {
    const stop = this.#stop ?? this.#stoppedChecks.get(source);
    if (stop) return { holds: false, fault: stop };
    let outcome = this.scripting.evaluate(`not not (${source}\n)`);
    if ("error" in outcome && !isStop(outcome.error) && /\breturn\b/.test(source)) {
      outcome = this.scripting.evaluate(`not not (function() ${source}\nend)()`);
    }
    if (!("error" in outcome)) return { holds: outcome.value === true };
    const fault = msg("{file}: {reason}", {
      file: `${this.lesson.file}:${line}`,
      reason: outcome.error.message,
    });
    if (isStop(outcome.error)) {
      this.#stoppedChecks.set(source, fault);
      this.#holdBack(fault);
    }
    return { holds: false, fault };
  }

  #run(source: string, file: string, firstLine: number): Message | undefined {
    if (this.#stop) return this.#stop;
    // Padded, so that Lua counts lines as the file does.
    const error = this.scripting.run("\n".repeat(firstLine - 1) + source, file);
    if (!error) return undefined;
    const fault = msg("{file}: {reason}", {
      file: `${file}:${error.line ?? firstLine}`,
      reason: error.message,
    });
    if (isStop(error)) this.#holdBack(fault);
    return fault;
  }

  #holdBack(fault: Message): void {
    this.#stop = fault;
    queueMicrotask(() => {
      this.#stop = undefined;
    });
  }

  #offer(global: string, functions: Functions): void {
    this.scripting.define(global, ((name: string, ...values: never[]) =>
      Object.hasOwn(functions, name) ? functions[name](...values) : undefined) as never);
  }
}

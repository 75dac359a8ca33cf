/** One Lua state with limits on time and memory, which reaches nothing but one host function. */

import { LUA_REGISTRYINDEX, LuaEventMasks, LuaReturn, LuaType, type LuaWasm } from "wasmoon";
import { inEnglish, type Message, msg, verbatim } from "../../../components/message.ts";
import { messageOf } from "../../base/errors.ts";
import { loadInterpreter } from "./interpreter.ts";
import GUARDS from "./lua/guards.lua";
import PATTERNS from "./lua/patterns.lua";
import { type Plain, pushPlain, readPlain, readText } from "./plain.ts";
import { stoppedBy } from "./stop.ts";

export interface ScriptError {
  /** From 1; 0 if it is not known. */
  readonly line: number;
  readonly message: Message;
}

export type Result = { value: Plain } | { error: ScriptError };
export type Host = (name: string, args: Plain[]) => Plain;

const MEMORY_LIMIT_MB = 64;
const MEMORY_LIMIT = MEMORY_LIMIT_MB * 2 ** 20;
const OUT_OF_MEMORY = msg("The script was stopped: it needs more than {limit} MB of memory.", {
  limit: MEMORY_LIMIT_MB,
});
const OUT_OF_TIME = msg("The script was stopped: it ran too long. Is there an endless loop?");
export const STOPPED: ScriptError = { line: 0, message: msg("The script was stopped.") };
const NOT_TEXT = msg("The script raised an error that is not text.");
const INSTRUCTIONS_PER_CHECK = 200;
const CHECKED_EVENTS = LuaEventMasks.Count | LuaEventMasks.Call;
const LONGEST_MESSAGE = 2000;
const PRELUDE = "[prelude]";
const ENTRIES = "framewise.entries";
const SLICED_THREAD = "framewise.sliced";
const COUNT_EVENT = 3;
const SLICE_MILLISECONDS = 80;
/** A call that has done so little was held up by the machine, and gets this much longer. */
const GRACE = { checks: 500, milliseconds: 800 };
const PLACE = /^([^\n]*?):(\d+): ?/;

export class Sandbox {
  /** Called when the state had to be replaced, so that all its variables are gone. */
  onRestart = (): void => {};
  onOutOfTime = (): void => {};
  /** Seconds that the running call has earned on top of those it was given. */
  overtime = (): number => 0;
  readonly #lua: LuaWasm;
  readonly #host: Host;
  readonly #preludes: readonly string[];
  readonly #callbacks: Record<"allocate" | "hook" | "host" | "locate", number>;
  /** The main thread, or the coroutine that has called the host. */
  #thread = 0;
  #depth = 0;
  #deadline = Infinity;
  #checks = 0;
  /** The coroutine of a call in slices while it runs, and when it is to pause. */
  #slice: { readonly thread: number; readonly end: number } | null = null;
  #restarts = 0;
  #memory = 0;
  /** Only Lua's own code may be refused memory: it alone is ready for the error. */
  #isInLua = false;
  #stop: ScriptError | null = null;
  #errorLine = 0;
  /** What the host last threw. Lua carries only its English, by which it is known again. */
  #hostFailure: Message | null = null;
  readonly #allowance = { text: 0 };

  /** Each prelude gets `host`, a table to put its entry points in, and a table that all share. */
  static async create(host: Host, preludes: readonly string[]): Promise<Sandbox> {
    return new Sandbox(await loadInterpreter(), host, preludes);
  }

  private constructor(lua: LuaWasm, host: Host, preludes: readonly string[]) {
    this.#lua = lua;
    this.#host = host;
    this.#preludes = [GUARDS, PATTERNS, ...preludes];
    const { module } = lua;
    this.#callbacks = {
      allocate: module.addFunction(this.#allocate.bind(this), "iiiii"),
      hook: module.addFunction(this.#checkTime.bind(this), "vii"),
      host: module.addFunction(this.#callHost.bind(this), "ii"),
      locate: module.addFunction(this.#locateError.bind(this), "ii"),
    };
    this.#start();
  }

  /** Calls an entry point. A call from within the host function shares the outer one's time. */
  call(entry: string, args: readonly Plain[], seconds: number): Result {
    if (this.#depth > 0) return this.#protectedCall(entry, args);
    this.#allowance.text = MEMORY_LIMIT;
    return this.#limited(this.#thread, seconds, () => this.#protectedCall(entry, args));
  }

  /**
   * `call`, pausing every so often. Other calls may be made in the pauses, which do not count as
   * its time. Within a coroutine, a callback of `table.sort` or the like, Lua cannot pause.
   */
  *callInSlices(entry: string, args: readonly Plain[], seconds: number): Generator<void, Result> {
    const lua = this.#lua;
    const restarts = this.#restarts;
    const thread = lua.lua_newthread(this.#thread);
    lua.lua_setfield(this.#thread, LUA_REGISTRYINDEX, SLICED_THREAD);
    lua.lua_getfield(thread, LUA_REGISTRYINDEX, ENTRIES);
    lua.lua_getfield(thread, -1, entry);
    for (const argument of args) pushPlain(lua, thread, argument);
    this.#allowance.text = MEMORY_LIMIT;
    let left = seconds;
    for (let count = args.length; this.#restarts === restarts; count = 0) {
      const start = performance.now();
      const result = this.#limited(thread, left, () => this.#resume(thread, count));
      if (result) return result;
      left -= (performance.now() - start) / 1000;
      yield;
    }
    return { error: STOPPED };
  }

  /** Null if it has only paused. */
  #resume(thread: number, argumentCount: number): Result | null {
    const lua = this.#lua;
    const resultCount = lua.module._malloc(4);
    this.#slice = { thread, end: performance.now() + SLICE_MILLISECONDS };
    this.#depth++;
    this.#isInLua = true;
    let status: number;
    try {
      status = lua.lua_resume(thread, this.#thread, argumentCount, resultCount);
    } finally {
      this.#isInLua = false;
      this.#depth--;
      this.#slice = null;
      lua.module._free(resultCount);
    }
    if (status === LuaReturn.Yield && !this.#stop) return null;
    lua.lua_checkstack(thread, 4);
    this.#errorLine = status === LuaReturn.Ok ? 0 : this.#scriptLine(thread);
    const result = status === LuaReturn.Ok ? { value: null } : this.#resultOf(thread, status);
    // What the script left on its stack must not count against the next one.
    lua.lua_pushnil(this.#thread);
    lua.lua_setfield(this.#thread, LUA_REGISTRYINDEX, SLICED_THREAD);
    return this.#stop ? { error: this.#stop } : result;
  }

  /** Runs Lua on `thread` within the limits on time and memory. */
  #limited<Outcome extends Result | null>(
    thread: number,
    seconds: number,
    run: () => Outcome,
  ): Outcome | Result {
    this.#stop = null;
    this.#checks = 0;
    this.#deadline = performance.now() + seconds * 1000;
    this.#lua.lua_sethook(thread, this.#callbacks.hook, CHECKED_EVENTS, INSTRUCTIONS_PER_CHECK);
    let result: Outcome;
    try {
      result = run();
    } catch (error) {
      // The interpreter itself was cut short, so its state cannot even be closed.
      this.#restart();
      return { error: { line: 0, message: stoppedBy(messageOf(error)) } };
    }
    if (result && "error" in result && this.#memory > MEMORY_LIMIT / 2) this.#reclaim();
    return result;
  }

  #start(): void {
    const lua = this.#lua;
    this.#memory = 0;
    const L = lua.lua_newstate(this.#callbacks.allocate, null);
    this.#thread = L;
    lua.luaL_openlibs(L);
    // The arguments of each prelude, at 1 to 3: the host, the entry points and the shared table.
    lua.lua_pushcclosure(L, this.#callbacks.host, 0);
    lua.lua_createtable(L, 0, 0);
    lua.lua_createtable(L, 0, 0);
    for (const source of this.#preludes) {
      const size = lua.module.lengthBytesUTF8(source);
      let status = lua.luaL_loadbufferx(L, source, size, `=${PRELUDE}`, "t");
      for (const argument of [1, 2, 3]) lua.lua_pushvalue(L, argument);
      if (status === LuaReturn.Ok) status = lua.lua_pcallk(L, 3, 0, 0, 0, null);
      if (status !== LuaReturn.Ok) throw new Error(readText(lua, L, 4));
    }
    lua.lua_settop(L, 2);
    lua.lua_setfield(L, LUA_REGISTRYINDEX, ENTRIES);
    lua.lua_settop(L, 0);
  }

  #restart(): void {
    this.#restarts++;
    this.#start();
    this.onRestart();
  }

  /** What a failed script left in global variables must not starve the next one. */
  #reclaim(): void {
    this.#stop = null;
    this.#deadline = Infinity;
    this.#protectedCall("collect", []);
    if (this.#memory <= MEMORY_LIMIT / 2) return;
    this.#lua.lua_close(this.#thread);
    this.#restart();
  }

  #protectedCall(entry: string, args: readonly Plain[]): Result {
    const lua = this.#lua;
    const L = this.#thread;
    const base = lua.lua_gettop(L);
    lua.lua_checkstack(L, 4);
    lua.lua_pushcclosure(L, this.#callbacks.locate, 0);
    lua.lua_getfield(L, LUA_REGISTRYINDEX, ENTRIES);
    lua.lua_getfield(L, -1, entry);
    for (const argument of args) pushPlain(lua, L, argument);
    this.#errorLine = 0;
    this.#depth++;
    this.#isInLua = true;
    let status: number;
    try {
      status = lua.lua_pcallk(L, args.length, 1, base + 1, 0, null);
    } finally {
      this.#isInLua = false;
      this.#depth--;
    }
    const result = this.#resultOf(L, status);
    lua.lua_settop(L, base);
    return result;
  }

  #resultOf(L: number, status: number): Result {
    const lua = this.#lua;
    if (this.#stop) return { error: this.#stop };
    if (status === LuaReturn.Ok) {
      try {
        return { value: readPlain(lua, L, lua.lua_gettop(L), this.#allowance)[0] };
      } catch (error) {
        return { error: { line: 0, message: messageOf(error) } };
      }
    }
    if (lua.lua_type(L, -1) !== LuaType.String) {
      return { error: { line: this.#errorLine, message: NOT_TEXT } };
    }
    const text = readText(lua, L, -1);
    const [place = "", chunk = PRELUDE, line] = PLACE.exec(text.slice(0, 100)) ?? [];
    const message = this.#messageFor(text.slice(place.length, LONGEST_MESSAGE));
    return { error: { line: chunk === PRELUDE ? this.#errorLine : Number(line), message } };
  }

  #messageFor(raised: string): Message {
    if (raised === "not enough memory") return OUT_OF_MEMORY;
    const failure = this.#hostFailure;
    return failure && inEnglish(failure) === raised ? failure : verbatim(raised);
  }

  #allocate(_: number, block: number, oldSize: number, newSize: number): number {
    const { module } = this.#lua;
    // For a new block, Lua passes its type in place of the old size.
    const growth = (newSize >>> 0) - (block ? oldSize : 0);
    if (growth > 0 && this.#isInLua && this.#memory + growth > MEMORY_LIMIT) return 0;
    if (newSize === 0) module._free(block);
    const moved = newSize === 0 ? 0 : module._realloc(block, newSize);
    if (moved || newSize === 0) this.#memory += growth;
    return moved;
  }

  /** Once time is up every single instruction fails, so catching the error gains nothing. */
  #checkTime(L: number, event: number): void {
    const lua = this.#lua;
    const now = performance.now();
    const late = now - this.#deadline;
    const isHeldUp = this.#checks++ < GRACE.checks && late < GRACE.milliseconds;
    if (!this.#stop && (late < 0 || isHeldUp || late < this.overtime() * 1000)) {
      const isDue = this.#slice?.thread === L && now > this.#slice.end;
      const canPause =
        isDue && lua.module.getValue(event, "i32") === COUNT_EVENT && lua.lua_isyieldable(L);
      if (canPause) lua.lua_yieldk(L, 0, 0, null);
      return;
    }
    if (!this.#stop) this.onOutOfTime();
    this.#stop ??= { line: this.#scriptLine(L), message: OUT_OF_TIME };
    lua.lua_sethook(L, this.#callbacks.hook, CHECKED_EVENTS, 1);
    lua.lua_pushboolean(L, 0);
    lua.lua_error(L);
  }

  #callHost(L: number): number {
    const lua = this.#lua;
    const caller = this.#thread;
    this.#thread = L;
    this.#isInLua = false;
    let hasFailed = false;
    try {
      const [name, ...args] = readPlain(lua, L, 1, this.#allowance);
      pushPlain(lua, L, this.#host(String(name), args));
    } catch (error) {
      lua.lua_settop(L, 0);
      this.#hostFailure = messageOf(error);
      pushPlain(lua, L, `${PRELUDE}:0: ${inEnglish(this.#hostFailure)}`);
      hasFailed = true;
    }
    this.#thread = caller;
    this.#isInLua = true;
    return hasFailed ? lua.lua_error(L) : 1;
  }

  #locateError(L: number): number {
    this.#errorLine = this.#scriptLine(L);
    return 1;
  }

  /** The innermost running line that is not of a prelude. */
  #scriptLine(L: number): number {
    const lua = this.#lua;
    for (let level = 0; level < 12; level++) {
      lua.luaL_where(L, level);
      const [, chunk = PRELUDE, line] = PLACE.exec(readText(lua, L, -1)) ?? [];
      lua.lua_settop(L, -2);
      if (chunk !== PRELUDE) return Number(line);
    }
    return 0;
  }
}

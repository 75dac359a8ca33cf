/** Lua for an editor. This module brings the interpreter with it, so import it only on demand. */

import { inEnglish, msg } from "../../../components/message.ts";
import { evaluate } from "../../../systems/evaluation/evaluate.ts";
import type { Editor } from "../editing/editor.ts";
import { text, whole } from "./host/arguments.ts";
import { graphFunctions } from "./host/graph.ts";
import { groupFunctions } from "./host/groups.ts";
import { valueFunctions } from "./host/values.ts";
import { viewFunctions } from "./host/views.ts";
import { describeError, describeNodeError, type Output } from "./output.ts";
import type { Plain } from "./plain.ts";
import type { Result, ScriptError } from "./sandbox.ts";
import { STOPPED } from "./sandbox.ts";
import { ScriptNodes } from "./script-nodes.ts";
import { Session } from "./session.ts";
import type { Owner } from "./timers.ts";
import { toScript } from "./to-script.ts";

/** Building a large scene takes longer than a script is given, and is no endless loop. */
const SECONDS_PER_NEW_NODE = 1e-4;
/** Seconds that timers may take to catch up, even in a short frame. */
const LEAST_PATIENCE = 0.1;

/** I3T's export gives every node a variable of this form. */
const EXPORT_OF_I3T = /\bnode_\d+\s*=\s*Transform\.new\b/;

/** Something that a user asked to run. */
interface Request {
  readonly entry: string;
  readonly args: Plain[];
  /** How the console refers to the source. Without one, no line is given either. */
  readonly name: string | null;
  readonly secondsPerNode?: number;
  readonly isExportOfI3T?: boolean;
}

/** Goes on at each `next`. Passing it true stops the script, and takes its changes back. */
export type SlicedRun = Generator<void, ScriptError | null, boolean | undefined>;

function fileRequest(source: string, name: string): Request {
  const isExportOfI3T = EXPORT_OF_I3T.test(source);
  return {
    entry: "run",
    args: [source, name],
    name,
    secondsPerNode: SECONDS_PER_NEW_NODE,
    isExportOfI3T,
  };
}

const started = new WeakMap<Editor, Promise<Scripting>>();

/** The editor's one Lua state, started on first use. `setUp` runs then, before any script does. */
export function scriptingOf(
  editor: Editor,
  setUp?: (scripting: Scripting) => void,
): Promise<Scripting> {
  let scripting = started.get(editor);
  if (!scripting) {
    scripting = Session.create(editor).then((session) => new Scripting(session, setUp));
    started.set(editor, scripting);
    scripting.catch(() => started.delete(editor));
  }
  return scripting;
}

export class Scripting {
  /** Called when a script that ran by itself has been stopped for taking too long. */
  onSlowScript = (): void => {};
  readonly output: Output;
  readonly limits: Session["limits"];
  readonly #session: Session;
  readonly #nodes: ScriptNodes;
  readonly #defined = new Map<string, (...args: Plain[]) => Plain>();
  /** How many requests are under way. */
  #requests = 0;

  constructor(session: Session, setUp?: (scripting: Scripting) => void) {
    const { access, sandbox, timers } = session;
    this.#session = session;
    this.#nodes = new ScriptNodes(session);
    this.output = session.output;
    this.limits = session.limits;
    session.provide({
      ...graphFunctions(access),
      ...groupFunctions(access),
      ...valueFunctions(access),
      ...viewFunctions(access),
      to_script: () => toScript(access.world),
      set_output: (id, value, pin) => this.#nodes.setOutput(whole(id), value, pin),
      set_script: (id, source) => {
        // Scripts that write scripts could multiply from frame to frame, beyond any time limit.
        if (session.owner !== null) throw new Error("A script node cannot change scripts.");
        const result = this.#nodes.replace(whole(id), text(source));
        if ("error" in result) this.output.addError(describeNodeError(whole(id), result.error));
        return !("error" in result);
      },
      defined: (name, ...args) => this.#defined.get(text(name))?.(...args),
      run: (source) => {
        const result = session.call("run", [text(source), "script"]);
        if (!("error" in result)) return null;
        return { line: result.error.line, message: inEnglish(result.error.message) };
      },
    });
    sandbox.onOutOfTime = () => {
      if (this.#requests === 0) this.onSlowScript();
    };
    sandbox.onRestart = () => {
      timers.clearWhere(() => true);
      this.#nodes.reset("living");
      for (const name of this.#defined.keys()) session.call("define", [name]);
      this.output.addError(msg("Lua was restarted to free its memory. Its variables are gone."));
    };
    access.editor.events.on("worldReplaced", ({ isNewScene }) => {
      if (isNewScene) this.clearTimers();
      this.#attach();
    });
    access.editor.events.on("edited", () => this.#nodes.sync());
    setUp?.(this);
    this.#attach();
  }

  /** Runs a script as one undo step. If it fails, the scene is as it was. */
  run(source: string, name = "script"): ScriptError | null {
    return this.#perform({ entry: "run", args: [source, name], name });
  }

  /** `run`, for a file that somebody chose to open. It alone earns time by adding nodes. */
  runFile(source: string, name = "script"): ScriptError | null {
    return this.#perform(fileRequest(source, name));
  }

  /** `runFile`, with pauses in which the page may draw. Nothing else may edit the scene meanwhile. */
  runFileInSlices(source: string, name: string): SlicedRun {
    return this.#performInSlices(fileRequest(source, name));
  }

  /** Runs a line of the console, and prints its value if it is an expression. */
  enter(line: string): SlicedRun {
    this.output.add("command", line);
    return this.#performInSlices({ entry: "enter", args: [line], name: null });
  }

  /** Starts every script node afresh, those that were stopped too. */
  restartNodes(): void {
    this.#attach();
  }

  /** The value of an expression, as plain data. A failure is not printed, so this can be polled. */
  evaluate(expression: string): Result {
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

  /** Gives a script node another source, as one undo step, unless running the source fails. */
  setScript(id: number, source: string): ScriptError | null {
    const { access } = this.#session;
    access.editor.commit();
    const result = access.transact("Edit script", "foreground", () =>
      this.#nodes.replace(id, source),
    );
    evaluate(access.world);
    return "error" in result ? result.error : this.errorOf(id);
  }

  /** What a script node shows as its problem. */
  errorOf(id: number): ScriptError | null {
    return this.#nodes.errorOf(id);
  }

  /** Stops every timer but those of script nodes. */
  clearTimers(): void {
    this.#session.timers.clearWhere((owner) => owner === null);
  }

  #perform(request: Request): ScriptError | null {
    const session = this.#session;
    const conclude = this.#prepare(request);
    return conclude(
      session.access.transact("Run script", "foreground", () =>
        session.call(request.entry, request.args, this.limits.foreground),
      ),
    );
  }

  *#performInSlices(request: Request): SlicedRun {
    const { access, sandbox } = this.#session;
    if (access.isBusy) return STOPPED;
    const { world } = access;
    const conclude = this.#prepare(request);
    access.begin("Run script");
    const slices = sandbox.callInSlices(request.entry, request.args, this.limits.foreground);
    let step = slices.next();
    while (!step.done && !(yield) && access.world === world) step = slices.next();
    const result = step.done ? step.value : { error: STOPPED };
    access.end("foreground", result);
    return conclude(result);
  }

  /** Sets a request up. The function that it returns cleans up after it, and reports a failure. */
  #prepare({
    name,
    secondsPerNode = 0,
    isExportOfI3T = false,
  }: Request): (result: Result) => ScriptError | null {
    const { access, timers, sandbox } = this.#session;
    if (!access.isBusy) access.editor.commit();
    const { lastHandle } = timers;
    const { overtime } = sandbox;
    const { size } = access.world.nodeById;
    sandbox.overtime = () => (access.world.nodeById.size - size) * secondsPerNode;
    access.isExportOfI3T = isExportOfI3T;
    this.#requests++;
    return (result) => {
      this.#requests--;
      access.isExportOfI3T = false;
      sandbox.overtime = overtime;
      this.#nodes.sync();
      if (!("error" in result)) return null;
      timers.clearWhere((owner, handle) => owner === null && handle > lastHandle);
      this.output.addError(
        name === null
          ? result.error.message
          : msg("{file}: {reason}", { file: name, reason: describeError(result.error) }),
      );
      return result.error;
    };
  }

  /** Takes over the editor's world, whose script nodes start afresh. */
  #attach(): void {
    this.#nodes.time.renew();
    this.#nodes.reset("all");
    this.#session.access.world.scripts = {
      advance: (seconds) => this.#advance(seconds),
      evaluate: (node) => this.#nodes.evaluate(node),
    };
    this.#nodes.sync();
  }

  #advance(seconds: number): void {
    this.#nodes.time.renew();
    // Timers wait while a script pauses, or their edits would become part of its step.
    if (this.#requests > 0) return;
    this.#nodes.sync();
    const patience = Math.min(Math.max(seconds, LEAST_PATIENCE), this.limits.foreground);
    this.#session.timers.advance(seconds, this.#fire, patience);
  }

  readonly #fire = (handle: number, owner: Owner): void => {
    const session = this.#session;
    const call = (): Result => session.call("fire", [handle], this.limits.background, owner);
    const result = session.access.transact("Run script", "background", call);
    if (!("error" in result)) return;
    session.timers.clear(handle);
    if (owner !== null) {
      this.#nodes.blame(owner, result.error);
    } else {
      this.output.addError(
        msg("A timer was stopped. {reason}", { reason: describeError(result.error) }),
      );
    }
  };
}

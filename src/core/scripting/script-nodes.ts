import { query } from "bitecs";
import { dequal } from "dequal/lite";
import { msg } from "../../../components/message.ts";
import type { Problem } from "../../../components/plan.ts";
import type { Numbers, ScriptPins } from "../../../components/settings.ts";
import { Side } from "../../../components/wiring.ts";
import { inputValue, outputAddress } from "../../../systems/evaluation/addresses.ts";
import { isPlugged } from "../../../systems/graph/pins.ts";
import { fault } from "../../../systems/math/problems.ts";
import { NO_PINS, NOT_STARTED, scriptPin } from "../../../systems/nodes/script.ts";
import { settingsOf } from "../../../systems/nodes/settings.ts";
import { sizeOf } from "../../../systems/nodes/value-types.ts";
import { Refusal } from "../editing/building.ts";
import { Edit } from "../editing/edit.ts";
import { packed, whole } from "./host/arguments.ts";
import { describeError, describeNodeError } from "./output.ts";
import { BAD_PINS, pinsOf, reconfigure, wakeWires } from "./pins.ts";
import type { Plain } from "./plain.ts";
import type { Result, ScriptError } from "./sandbox.ts";
import type { Session } from "./session.ts";
import { isStop } from "./stop.ts";
import { TimeShare } from "./time-share.ts";

const OTHER_PINS = msg("The script now declares other pins. Edit it and save it again.");

/** One run of a node's source, with its `self` in Lua and its timers. */
interface Instance {
  readonly key: number;
  readonly id: number;
  readonly source: string;
  pins: ScriptPins;
  outputs: Numbers[];
  /** The inputs as `on_update_values` last saw them. */
  seen: unknown;
  error: ScriptError | null;
  /** `on_init` has run. Reading a value before that must not call `on_update_values`. */
  isStarted: boolean;
  /** It is not called again, whatever its inputs do. */
  isDead: boolean;
}

/** Keeps a running instance for each script node of the scene. */
export class ScriptNodes {
  readonly time: TimeShare;
  readonly #session: Session;
  readonly #instances = new Map<number, Instance>();
  #lastKey = 0;
  #syncedRevision = -1;
  #updating: Instance | null = null;

  constructor(session: Session) {
    this.#session = session;
    this.time = new TimeShare(session.limits);
  }

  errorOf(id: number): ScriptError | null {
    return this.#instances.get(id)?.error ?? null;
  }

  /** Ends instances, so that the next `sync` starts them afresh. */
  reset(which: "all" | "living"): void {
    for (const instance of this.#instances.values()) {
      if (which === "all" || !instance.isDead) this.#end(instance);
    }
    this.#syncedRevision = -1;
  }

  /** Follows loading, pasting, deleting and undo. */
  sync(): void {
    const { world, isBusy } = this.#session.access;
    if (isBusy || world.revisions.scene === this.#syncedRevision) return;
    this.#syncedRevision = world.revisions.scene;
    for (const instance of this.#instances.values()) {
      const settings = world.Node.settings[world.nodeById.get(instance.id) ?? -1];
      if (settings?.family !== "script" || settings.source !== instance.source) this.#end(instance);
    }
    const fresh = Array.from(query(world, [world.Script]))
      .filter((node) => !this.#instances.has(world.Node.id[node]))
      .map((node) => this.#create(world.Node.id[node], settingsOf(world, node, "script").source));
    if (fresh.length > 0) this.#start(fresh);
  }

  /** Gives a node another source, within the open transaction. If that fails, the node stays. */
  replace(id: number, source: string): Result {
    const { access } = this.#session;
    const edit = access.structuralEdit;
    // It throws for a node of another family.
    settingsOf(access.world, access.node(id), "script");
    const instance = this.#create(id, source);
    const declared = this.#declare(instance);
    if ("error" in declared) {
      this.#release(instance);
      return declared;
    }
    const old = this.#instances.get(id);
    if (old) this.#end(old);
    this.#instances.set(id, instance);
    reconfigure(edit, access.node(id), { family: "script", source, pins: instance.pins });
    this.#wakeWires(edit);
    const started = this.#initialise(instance);
    if ("error" in started) this.#kill(instance, started.error);
    return { value: true };
  }

  setOutput(id: number, value: Plain, pin: Plain): boolean {
    const instance = this.#instances.get(id);
    const index = whole(pin) - 1;
    const type = instance?.pins.outputs[index]?.type;
    if (!type) {
      throw new Refusal(msg("Output {pin} of node {id} cannot be set.", { pin: index + 1, id }));
    }
    instance.outputs[index] = packed(value, type, sizeOf(type));
    if (instance !== this.#updating) this.#touch(instance);
    return true;
  }

  /** Shows the failure of a timer on the node that set it. */
  blame(key: number, error: ScriptError): void {
    for (const instance of this.#instances.values()) {
      if (instance.key === key) this.#kill(instance, error);
    }
  }

  evaluate(node: number): Problem | undefined {
    const { world } = this.#session.access;
    const { source, pins } = settingsOf(world, node, "script");
    const instance = this.#instances.get(world.Node.id[node]);
    if (instance?.source !== source) return NOT_STARTED;
    if (!instance.isDead && !dequal(pins, instance.pins)) return NOT_STARTED;
    let isMissing = false;
    if (instance.isStarted && !instance.isDead) {
      const values = instance.pins.inputs.map((_, pin) => inputValue(world, node, pin));
      const seen = [values, values.map((_, pin) => isPlugged(world, node, Side.Input, pin))];
      isMissing = values.includes(null);
      if (!isMissing && !dequal(seen, instance.seen)) this.#update(instance);
      instance.seen = seen;
    }
    if (instance.error) return fault(describeError(instance.error));
    instance.outputs.forEach((value, pin) => {
      const written = isMissing ? value.map(() => Number.NaN) : value;
      world.arena.values.set(written, outputAddress(world, node, pin));
    });
  }

  #create(id: number, source: string): Instance {
    return {
      key: ++this.#lastKey,
      id,
      source,
      pins: NO_PINS,
      outputs: [],
      seen: null,
      error: null,
      isStarted: false,
      isDead: false,
    };
  }

  /** All declare their pins and get their wires before the first `on_init` runs. */
  #start(fresh: readonly Instance[]): void {
    const { world, editor } = this.#session.access;
    for (const instance of fresh) this.#instances.set(instance.id, instance);

    // Pins that a file lacks or has wrong are part of loading it, and so are no undo step.
    const isPristine = !editor.history.last && !editor.history.next;
    const loading = new Edit(world, "");
    for (const instance of fresh) {
      this.#inBackground(instance, () => this.#declare(instance));
      const node = world.nodeById.get(instance.id);
      if (instance.isDead || node === undefined) continue;
      const settings = settingsOf(world, node, "script");
      if (dequal(settings.pins, instance.pins)) continue;
      if (settings.pins && !isPristine) this.#kill(instance, { line: 0, message: OTHER_PINS });
      else reconfigure(loading, node, { ...settings, pins: instance.pins });
    }
    this.#wakeWires(loading);
    for (const instance of fresh) this.#inBackground(instance, () => this.#initialise(instance));
  }

  #call(instance: Instance, entry: string, argument?: Plain): Result {
    return this.time.spend(() =>
      this.#session.call(entry, [instance.key, argument], undefined, instance.key),
    );
  }

  #declare(instance: Instance): Result {
    const result = this.#call(instance, "declare", instance.source);
    if ("error" in result) return result;
    const pins = pinsOf(result.value);
    if (!pins) return { error: { line: 0, message: BAD_PINS } };
    instance.pins = pins;
    instance.outputs = pins.outputs.map((pin) => scriptPin(pin).fallback as Numbers);
    return result;
  }

  #initialise(instance: Instance): Result {
    const result = this.#call(instance, "initialise", instance.id);
    instance.isStarted = true;
    this.#touch(instance);
    return result;
  }

  #inBackground(instance: Instance, work: () => Result): void {
    if (instance.isDead || this.#instances.get(instance.id) !== instance) return;
    const result = this.#session.access.transact("Run script", "background", work);
    if ("error" in result) this.#kill(instance, result.error);
  }

  #update(instance: Instance): void {
    const { access } = this.#session;
    access.isEvaluating = true;
    this.#updating = instance;
    const result = access.transact("Run script", "background", () =>
      this.#call(instance, "update"),
    );
    access.isEvaluating = false;
    this.#updating = null;
    if (!("error" in result)) instance.error = null;
    else if (isStop(result.error)) this.#kill(instance, result.error);
    else this.#report(instance, result.error);
  }

  #report(instance: Instance, error: ScriptError): void {
    if (!dequal(error, instance.error)) {
      this.#session.output.addError(describeNodeError(instance.id, error));
    }
    instance.error = error;
  }

  /** Reports the error, after which the node rests until its script is saved again. */
  #kill(instance: Instance, error: ScriptError): void {
    this.#report(instance, error);
    instance.isDead = true;
    // A restart of Lua may have ended it, and it must not be started again.
    this.#instances.set(instance.id, instance);
    this.#release(instance);
    this.#touch(instance);
  }

  #touch({ id }: Instance): void {
    const { nodeById, plan } = this.#session.access.world;
    const node = nodeById.get(id);
    if (node !== undefined) plan.edited.add(node);
  }

  #wakeWires(edit: Edit): void {
    for (const reason of wakeWires(edit)) this.#session.output.addError(reason);
  }

  #release({ key }: Instance): void {
    this.#session.timers.clearWhere((owner) => owner === key);
    this.#session.call("forget_node", [key]);
  }

  #end(instance: Instance): void {
    this.#instances.delete(instance.id);
    this.#release(instance);
  }
}

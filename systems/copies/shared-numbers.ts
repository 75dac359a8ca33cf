import type { World } from "../../components/world.ts";
import type { Column, LaneProgram, LaneValue, Operand } from "./program.ts";

/**
 * The numbers that all lanes of a program share. Each is compiled in as a constant, so that zeros
 * and ones cost nothing, until it is seen to change without an edit.
 */
export class SharedNumbers {
  readonly #constants = new Map<number, number>();
  readonly #uniforms = new Map<number, Column>();
  #sceneRevision: number;

  constructor(
    private readonly world: World,
    private readonly program: LaneProgram,
  ) {
    this.#sceneRevision = world.revisions.scene;
  }

  valueAt(address: number, size: number): LaneValue {
    const numbers = Array.from({ length: size }, (_, k) => this.#numberAt(address + k));
    // A missing value is NaN throughout, so its first number tells.
    const [first = 0] = numbers;
    return { numbers, guards: typeof first !== "number" || Number.isNaN(first) ? [first] : [] };
  }

  /** The value of an operand that shapes the program, so that any change outdates it. Null if lanes differ. */
  fix(operand: Operand): number | null {
    if (typeof operand === "number") return operand;
    const address = [...this.#uniforms].find(([, column]) => column === operand)?.[0];
    if (address === undefined) return null;
    this.#constants.set(address, this.world.arena.values[address]);
    return this.world.arena.values[address];
  }

  haveChanged(): boolean {
    const { arena, copies, revisions } = this.world;
    const wasEdited = revisions.scene !== this.#sceneRevision;
    this.#sceneRevision = revisions.scene;
    let changed = false;
    this.#constants.forEach((value, address) => {
      if (Object.is(arena.values[address], value)) return;
      changed = true;
      if (!wasEdited) copies.animated.add(address);
    });
    return changed;
  }

  #numberAt(address: number): Operand {
    const { arena, copies } = this.world;
    if (!copies.animated.has(address)) {
      this.#constants.set(address, arena.values[address]);
      return arena.values[address];
    }
    const column = this.#uniforms.get(address) ?? this.program.uniform(() => arena.values[address]);
    this.#uniforms.set(address, column);
    return column;
  }
}

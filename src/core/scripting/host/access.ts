import type { World } from "../../../../components/world.ts";
import { evaluate } from "../../../../systems/evaluation/evaluate.ts";
import type { Difference } from "../../editing/difference.ts";
import { Edit } from "../../editing/edit.ts";
import type { Editor } from "../../editing/editor.ts";
import type { Plain } from "../plain.ts";
import type { Result } from "../sandbox.ts";
import { whole } from "./arguments.ts";

/** Whether nodes, wires or nesting changed. Later steps of history build on those. */
function changesStructure({ before, after }: Difference): boolean {
  if (after.wires.length > 0) return true;
  return [...after.nodes].some(([id, record]) => {
    const old = before.nodes.get(id);
    return (
      !record ||
      !old ||
      record.group !== old.group ||
      String(record.children) !== String(old.children)
    );
  });
}

/** How scripts reach the scene: through one edit for each run, opened when it is first needed. */
export class Access {
  /** A script node is computing its outputs, in the middle of the scene's evaluation. */
  isEvaluating = false;
  /** The running file was written by I3T. */
  isExportOfI3T = false;
  #edit: Edit | null = null;
  #label: string | null = null;

  constructor(readonly editor: Editor) {}

  get world(): World {
    return this.editor.world;
  }

  get isBusy(): boolean {
    return this.#label !== null;
  }

  /** The world with its values up to date. */
  get evaluated(): World {
    if (this.isEvaluating) return this.world;
    this.#edit?.settle();
    evaluate(this.world);
    return this.world;
  }

  get edit(): Edit {
    this.#edit ??= new Edit(this.world, this.#label ?? "");
    // The next change may be to a group that is linked to the last one.
    this.#edit.settle();
    return this.#edit;
  }

  /** The edit, for a change that evaluation could not survive halfway. */
  get structuralEdit(): Edit {
    this.refuseWhileEvaluating();
    return this.edit;
  }

  refuseWhileEvaluating(): void {
    if (!this.isEvaluating) return;
    throw new Error("on_update_values can only set values. Do this from I3T.set_timeout instead.");
  }

  node(id: Plain): number {
    const node = this.world.nodeById.get(whole(id));
    if (node === undefined) throw new RangeError(`The scene has no node with id ${id}.`);
    return node;
  }

  /**
   * Makes one undo step of what `work` changes, or takes it all back if that fails. Values that are
   * set in the background are animation, and stay out of history. A gesture's edit stays open.
   */
  transact(label: string, when: "foreground" | "background", work: () => Result): Result {
    if (this.isBusy) return work();
    this.begin(label);
    let result: Result | undefined;
    try {
      result = work();
      return result;
    } finally {
      this.end(when, result);
    }
  }

  /** The two halves of `transact`, for work that pauses in between. */
  begin(label: string): void {
    this.#label = label;
  }

  end(when: "foreground" | "background", result: Result | undefined): void {
    const edit = this.#edit;
    this.#edit = null;
    this.#label = null;
    if (!result || "error" in result) edit?.revert();
    else if (edit) {
      const step = edit.difference();
      if (when === "foreground" || changesStructure(step)) this.editor.record(step);
    }
  }
}

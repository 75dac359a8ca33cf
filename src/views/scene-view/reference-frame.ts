import { mat4 } from "gl-matrix";
import type { SceneViewState } from "../../../components/document.ts";
import type { World } from "../../../components/world.ts";
import { outputValue } from "../../../systems/evaluation/addresses.ts";
import { titleOf } from "../../../systems/nodes/catalogue.ts";
import { SequenceOutput } from "../../../systems/nodes/sequence.ts";
import { isFamily } from "../../../systems/nodes/settings.ts";

export interface ReferenceFrame {
  readonly name: string;
  /** Null if the sequence's matrix is missing or has no inverse. */
  readonly frameFromWorld: mat4 | null;
}

/** Null while the view has none, or its sequence is deleted. An undo then brings it back. */
export function referenceFrameOf(
  world: World,
  { referenceFrame }: SceneViewState,
): ReferenceFrame | null {
  const sequence = referenceFrame === null ? undefined : world.nodeById.get(referenceFrame);
  if (sequence === undefined || !isFamily(world, sequence, "sequence")) return null;
  const accumulated = outputValue(world, sequence, SequenceOutput.Accumulated);
  return {
    name: titleOf(world, sequence),
    frameFromWorld: accumulated && mat4.invert([], accumulated),
  };
}

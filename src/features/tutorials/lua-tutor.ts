/** The Lua table `tutor`: what checks need to know about the scene and the page. */

import { NO_ENTITY } from "../../../components/columns.ts";
import { inputValue, localMatrix, outputValue } from "../../../systems/evaluation/addresses.ts";
import { evaluate } from "../../../systems/evaluation/evaluate.ts";
import { sourceOf } from "../../../systems/graph/pins.ts";
import { isSelected } from "../../../systems/graph/selection.ts";
import { kindOf } from "../../../systems/nodes/catalogue.ts";
import { isFamily } from "../../../systems/nodes/settings.ts";
import { stopValues } from "../../../systems/nodes/stop-values.ts";
import { shownCards } from "../../core/cards/pinning.ts";
import type { Editor } from "../../core/editing/editor.ts";
import type { Panels } from "../../ui/panels.ts";
import { ofKind, withLabel } from "./finding.ts";
import type { Milestone } from "./milestones.ts";

/** What a tutorial needs of the page. */
export interface Surroundings {
  readonly panels: Pick<Panels, "open" | "shown">;
  /** Shows every node in the workspace. */
  fit(): void;
}

export interface Progress {
  readonly milestones: ReadonlySet<Milestone>;
}

export function tutorFunctions(
  editor: Editor,
  { milestones }: Progress,
  { panels, fit }: Surroundings,
) {
  /** A question about a node, which has no answer if the node is missing. */
  const about =
    (answer: (node: number, index: number) => unknown) =>
    (id: number, index = 0): unknown => {
      const node = editor.world.nodeById.get(id);
      if (node === undefined) return undefined;
      evaluate(editor.world);
      return answer(node, index) ?? undefined;
    };
  const idOf = (node: number): number | undefined =>
    node === NO_ENTITY ? undefined : editor.world.Node.id[node];

  return {
    find: (label: string) => withLabel(editor.world, label),
    all: (keyword: string) => ofKind(editor.world, keyword),
    children: about((node) => editor.world.Node.children[node].map(idOf)),
    source: about((node, input) => idOf(sourceOf(editor.world, node, input))),
    matrix: about((node) => {
      const { world } = editor;
      if (isFamily(world, node, "model")) return inputValue(world, node, 0);
      if (isFamily(world, node, "transform")) return localMatrix(world, node);
      const output = kindOf(world, node).outputs.findIndex(({ type }) => type === "matrix");
      return output < 0 ? undefined : outputValue(world, node, output);
    }),
    output: about((node, index) => {
      if (!kindOf(editor.world, node).outputs[index]) return undefined;
      const value = outputValue(editor.world, node, index);
      return value?.length === 1 ? value[0] : value;
    }),
    is_selected: about((node) => isSelected(editor.world, node)),
    is_playing: about(
      (node) => isFamily(editor.world, node, "cycle") && editor.world.Cycle.running[node] === 1,
    ),
    cards: () => shownCards(editor.world).map(({ extra: _, ...card }) => card),
    stops: () =>
      editor.world.document.stops.map(({ name, caption, seconds }) => ({ name, caption, seconds })),
    at_stop: about((node, place) => {
      const { world } = editor;
      const held = world.document.stops[place - 1]?.values.get(world.Node.id[node]);
      return held && stopValues(kindOf(world, node), held);
    }),
    has_reached: (milestone: Milestone) => milestones.has(milestone),
    open_window: (id: string) => panels.open(id),
    is_window_open: (id: string) => panels.shown().includes(id),
    fit,
  };
}

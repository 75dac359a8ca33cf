/** All that has handles in a view: selected transformations, and figures whether selected or not. */

import { query } from "bitecs";
import type { Settings } from "../../../../components/settings.ts";
import type { World } from "../../../../components/world.ts";
import { inputValue } from "../../../../systems/evaluation/addresses.ts";
import { parentOf } from "../../../../systems/graph/groups.ts";
import { isSelected, selectedNodes } from "../../../../systems/graph/selection.ts";
import { kindOf, titleOf } from "../../../../systems/nodes/catalogue.ts";
import type { FigureSettings } from "../../../../systems/nodes/figures/declare.ts";
import { DRAW_GRID } from "../../../../systems/nodes/figures/kinds.ts";
import { isFamily, membersOf } from "../../../../systems/nodes/settings.ts";
import { FREE } from "../../../../systems/nodes/transforms/affine.ts";
import {
  type Grip,
  gripManipulator,
  gripsOf,
  isDraggable,
  quietRing,
  withGripMoved,
} from "./figure-handles.ts";
import type { Change, Manipulator } from "./handle.ts";
import { manipulatorOf, settingsAfter } from "./kinds.ts";
import {
  asFrame,
  manipulatedNodes,
  type Placed,
  type Placement,
  placementOf,
} from "./placement.ts";
import type { Space } from "./space.ts";

export type Handled =
  /** With `tips`, only so many tips of its basis vectors have handles: a grid draws the vectors. */
  | (Placement & { readonly tips?: number })
  | (Placed & { readonly settings: Settings; readonly grips: readonly Grip[] });

export interface Candidate {
  readonly node: number;
  /** The grid by whose basis vectors it is dragged. */
  readonly grid?: number;
}

/** Beyond so many figures, only the selected ones can be dragged. */
const MOST_FIGURES = 40;

/** The Free matrix that comes last before a grid, and whose columns are its basis vectors. */
function freeBehind(world: World, grid: number): Candidate[] {
  const sequence = parentOf(world, grid);
  const node =
    sequence && isFamily(world, sequence, "sequence") && world.Node.children[sequence].at(-1);
  const { showBasis } = membersOf<{ showBasis: boolean }>(world.Node.settings[grid]);
  return node && showBasis && kindOf(world, node).keyword === FREE.keyword ? [{ node, grid }] : [];
}

function draggedBy(world: World, node: number): Candidate[] {
  const { appearance, keyword } = kindOf(world, node);
  if (appearance !== "figure" || !membersOf<FigureSettings>(world.Node.settings[node]).visible)
    return [];
  if (keyword === DRAW_GRID.keyword) return freeBehind(world, node);
  return isDraggable(world, node) ? [{ node }] : [];
}

export function candidatesOf(world: World, hasFigures: boolean): Candidate[] {
  const candidates = new Map<number, Candidate>(
    manipulatedNodes(world).map((node) => [node, { node }]),
  );
  const most = candidates.size + MOST_FIGURES;
  for (const node of hasFigures
    ? [...selectedNodes(world), ...query(world, [world.Drawable])]
    : []) {
    if (candidates.size === most) break;
    for (const each of draggedBy(world, node))
      if (!candidates.has(each.node)) candidates.set(each.node, each);
  }
  return [...candidates.values()];
}

/** Null if it has no frame in which handles would make sense. */
export function handledOf(world: World, { node, grid }: Candidate): Handled | null {
  if (isFamily(world, node, "transform")) {
    const placement = placementOf(world, node);
    if (!placement || grid === undefined) return placement;
    return {
      ...placement,
      tips: membersOf<{ solid: boolean }>(world.Node.settings[grid]).solid ? 3 : 2,
    };
  }
  const worldFromLocal = asFrame(inputValue(world, node, 0));
  if (!worldFromLocal) return null;
  const { id, settings } = world.Node;
  const grips = gripsOf(world, node, isSelected(world, node));
  return {
    id: id[node],
    title: titleOf(world, node),
    worldFromLocal,
    settings: settings[node],
    grips,
  };
}

/** `start` is how it was when the drag in progress began. */
export function handlesOf(handled: Handled, space: Space, start = handled): Manipulator {
  if ("grips" in handled) return gripManipulator(handled.grips, space);
  const manipulator = manipulatorOf(handled, space, "grips" in start ? undefined : start.settings);
  if (handled.tips === undefined) return manipulator;
  const tips = manipulator.handles
    .filter(({ name }) => name.startsWith("basis-"))
    .slice(0, handled.tips);
  // The same handles stay, since selecting the matrix brings them all back.
  const handles = manipulator.handles.map((handle) => ({
    ...handle,
    figure: handle.figure && tips.includes(handle) ? quietRing(handle.grip) : null,
  }));
  return { handles };
}

export function settingsMovedBy(handled: Handled, change: Change): Settings | null {
  return "grips" in handled
    ? withGripMoved(handled.settings, handled.grips, change)
    : settingsAfter(handled, change);
}

/** Adding nodes: by menu, by search, and by dropping a wire. */

import type { Point } from "../../../../components/layout.ts";
import { verbatim } from "../../../../components/message.ts";
import type { World } from "../../../../components/world.ts";
import type { PinRef } from "../../../../systems/graph/rules.ts";
import { nodesIn } from "../../../../systems/layout/search.ts";
import { t } from "../../../base/language/translate.ts";
import { moveClear } from "../../../core/editing/arrange.ts";
import type { Command } from "../../../core/editing/commands.ts";
import type { Edit } from "../../../core/editing/edit.ts";
import { addNode } from "../../../core/editing/structure.ts";
import { addWired, matchingPin } from "../../../core/editing/wiring.ts";
import { type Choice, openPicker } from "../../../ui/picker.tsx";
import type { WorkspaceContext } from "../context.ts";
import { type Addition, additions, namingOf } from "./additions.ts";
import { typeText } from "./typing.ts";

/** Steps aside from a node that has its corner right there, so that repeated adds fan out. */
export function unoccupied(world: World, at: Point): Point {
  const point = { x: Math.round(at.x), y: Math.round(at.y) };
  const isTaken = (): boolean =>
    nodesIn(world, { ...point, width: 1, height: 1 }).some(
      (node) => world.Node.x[node] === point.x && world.Node.y[node] === point.y,
    );
  while (isTaken()) {
    point.x += 24;
    point.y += 24;
  }
  return point;
}

/** Makes one undo step of `create`, and brings all of the node that it returns into view. */
export function addInView(
  context: WorkspaceContext,
  create: (edit: Edit) => number | undefined,
): number | undefined {
  const added = context.editor.tryChange("Add", create);
  const box = added === undefined ? undefined : context.current().layout.boxes.get(added);
  if (box) context.viewport.reveal(box);
  return added;
}

/** Where nobody pointed, the node goes in the first free place across the middle of the view. */
function add(context: WorkspaceContext, { kind, settings }: Addition, at: Point | null): void {
  const { x, y, width, height } = context.viewport.area;
  const place = at ? unoccupied(context.current(), at) : { x: x + width / 8, y: y + height / 4 };
  const added = addInView(context, (edit) => {
    const node = addNode(edit, kind, place, settings);
    if (!at) moveClear(edit, node, { x: 40, y: 0 });
    edit.select([node]);
    return node;
  });
  if (added !== undefined && settings.family === "note") typeText(context, added);
}

/** Without a place, each adds its node wherever the mouse is when it runs. */
export function addCommands(context: WorkspaceContext, at?: Point): Command[] {
  return additions(context.editor.world).map((addition) => ({
    id: `add.${addition.name}`,
    label: verbatim(addition.label),
    aliases: addition.kind.aliases,
    path: addition.path,
    help: addition.help,
    run: () => add(context, addition, at ?? context.pointed),
  }));
}

type Group = "cube" | "otherModels" | "values" | "rest";

function groupOf({ settings }: Addition): Group {
  if (settings.family === "model") return settings.model === "Cube" ? "cube" : "otherModels";
  return settings.family === "value" ? "values" : "rest";
}

/** Lower ranks are listed first. The models would fill the first screen, so most come last. */
const RANKS: Record<"anywhere" | "onWire", Record<Group, number>> = {
  anywhere: { cube: 0, values: 1, rest: 1, otherModels: 2 },
  onWire: { values: 0, cube: 1, rest: 1, otherModels: 2 },
};

function choicesOf(
  offered: readonly Addition[],
  ranks: Record<Group, number>,
  pick: (addition: Addition) => void,
): Choice[] {
  return offered
    .toSorted((a, b) => ranks[groupOf(a)] - ranks[groupOf(b)])
    .map((addition) => ({ ...namingOf(addition), pick: () => pick(addition) }));
}

export function openAddSearch(context: WorkspaceContext, at: Point | null): void {
  const all = additions(context.editor.world);
  const choices = choicesOf(all, RANKS.anywhere, (addition) => add(context, addition, at));
  openPicker({
    prompt: t("Add a node"),
    choices,
    anchor: at ? context.clientPoint(at) : undefined,
  });
}

/** Offers the nodes that a wire from `held` fits. */
export function openWiredSearch(
  context: WorkspaceContext,
  held: PinRef,
  at: Point,
  onClose: () => void,
): void {
  const { world } = context.editor;
  const fitting = additions(world).filter(({ kind }) => matchingPin(world, held, kind) >= 0);
  const choices = choicesOf(fitting, RANKS.onWire, ({ kind, settings }) =>
    addInView(context, (edit) => addWired(edit, held, kind, at, settings)),
  );
  const anchor = context.clientPoint(at);
  openPicker({ prompt: t("Add a node for this wire"), choices, anchor, onClose });
}

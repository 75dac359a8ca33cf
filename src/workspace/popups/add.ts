/** Adding nodes: by menu, by search, and by dropping a wire. */

import type { Settings } from "../../../components/settings.ts";
import type { World } from "../../../components/world.ts";
import type { PinRef } from "../../../systems/graph/rules.ts";
import { nodesIn, overlaps } from "../../../systems/layout/search.ts";
import type { Point } from "../../../systems/layout/wires.ts";
import { KINDS } from "../../../systems/nodes/catalogue.ts";
import type { NodeKind } from "../../../systems/nodes/kind.ts";
import { moveClear } from "../../editing/arrange.ts";
import { modelNames } from "../../editing/commands/appearance.ts";
import type { Command } from "../../editing/commands.ts";
import { addNode } from "../../editing/structure.ts";
import { addWired, matchingPin } from "../../editing/wiring.ts";
import { t, translateMessage } from "../../language/translate.ts";
import { type Choice, openPicker } from "../../ui/picker.tsx";
import type { Stage } from "../stage.ts";
import { typeText } from "./typing.ts";

/** Something that can be added: a kind of node, or a Model node of one model. */
interface Addition {
  readonly name: string;
  readonly label: string;
  readonly path: readonly string[];
  readonly kind: NodeKind;
  readonly settings: Settings;
}

/** Beside the submenus of the Add menu, these are names and not names of functions. */
const LABELS: Record<string, string> = {
  Sequence: "Matrix Sequence",
  Camera: "Camera",
  Screen: "Screen",
  PulseToPulse: "Pulse",
  Cycle: "Cycle",
  Script: "Script",
  Note: "Note",
  Frame: "Frame",
};

function additions(world: World): Addition[] {
  return KINDS.flatMap((kind): Addition[] => {
    const { keyword, title, menu: path, settings } = kind;
    if (!path) return [];
    if (settings.family !== "model")
      return [{ name: keyword, label: LABELS[keyword] ?? title, path, kind, settings }];
    return modelNames(world).map((model) => ({
      name: `Model.${model}`,
      label: model,
      path,
      kind,
      settings: { ...settings, model },
    }));
  });
}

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

/** Where nobody pointed, the node goes in the first free place across the middle of the view. */
function add(stage: Stage, { kind, settings }: Addition, at: Point | null): void {
  const { editor, viewport } = stage;
  const { x, y, width, height } = viewport.area;
  const place = at ? unoccupied(stage.current(), at) : { x: x + width / 8, y: y + height / 4 };
  const added = editor.tryChange("Add", (edit) => {
    const node = addNode(edit, kind, place, settings);
    if (!at) moveClear(edit, node, { x: 40, y: 0 });
    edit.select([node]);
    return node;
  });
  if (added === undefined) return;
  const box = stage.current().layout.boxes.get(added);
  if (box && !overlaps(viewport.area, box)) viewport.centreOn(box);
  if (settings.family === "note") typeText(stage, added);
}

/** Without a place, each adds its node wherever the mouse is when it runs. */
export function addCommands(stage: Stage, at?: Point): Command[] {
  return additions(stage.editor.world).map((addition) => ({
    id: `add.${addition.name}`,
    label: addition.label,
    isVerbatim: true,
    path: addition.path,
    help: addition.kind.help,
    run: () => add(stage, addition, at ?? stage.pointed),
  }));
}

function choiceOf(addition: Addition, pick: () => void): Choice {
  const { label, path, kind } = addition;
  return {
    label,
    aliases: [kind.title, kind.keyword, ...(LABELS[kind.keyword] ? [t(label)] : [])],
    detail: path.map(translateMessage).join(" › "),
    help: translateMessage(kind.help),
    pick,
  };
}

export function openAddSearch(stage: Stage, at: Point | null): void {
  const all = additions(stage.editor.world);
  // Fourteen models would fill the first screen of the list; the cube leads them as the usual one.
  const rank = ({ settings }: Addition): number =>
    settings.family !== "model" ? 0 : settings.model === "Cube" ? -1 : 1;
  const choices = all
    .toSorted((a, b) => rank(a) - rank(b))
    .map((addition) => choiceOf(addition, () => add(stage, addition, at)));
  openPicker({ prompt: t("Add a node"), choices, anchor: at ? stage.clientPoint(at) : undefined });
}

/** Offers the nodes that a wire from `held` fits. */
export function openWiredSearch(stage: Stage, held: PinRef, at: Point, onClose: () => void): void {
  const { editor } = stage;
  const fitting = additions(editor.world).filter(
    ({ kind }) => matchingPin(editor.world, held, kind) >= 0,
  );
  const rank = ({ settings }: Addition): number =>
    settings.family !== "model"
      ? -Number(settings.family === "value")
      : settings.model === "Cube"
        ? 0
        : 1;
  const choices = fitting
    .toSorted((a, b) => rank(a) - rank(b))
    .map((addition) =>
      choiceOf(addition, () =>
        editor.tryChange("Add", (edit) =>
          addWired(edit, held, addition.kind, at, addition.settings),
        ),
      ),
    );
  openPicker({
    prompt: t("Add a node for this wire"),
    choices,
    anchor: stage.clientPoint(at),
    onClose,
  });
}

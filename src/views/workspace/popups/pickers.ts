/** Lists to pick from by typing: finding a node, and the keyboard's way to wire and to nest. */

import { NO_ENTITY } from "../../../../components/columns.ts";
import { Side } from "../../../../components/wiring.ts";
import type { World } from "../../../../components/world.ts";
import { boundaryOf, groupsAround } from "../../../../systems/graph/groups.ts";
import { revealSelection } from "../../../../systems/graph/levels.ts";
import { linkInto } from "../../../../systems/graph/pins.ts";
import { type PinRef, pinSpec } from "../../../../systems/graph/rules.ts";
import { handleOf, rootOf } from "../../../../systems/graph/tree.ts";
import { extentOf } from "../../../../systems/layout/search.ts";
import { vectorsOf } from "../../../../systems/math/notation.ts";
import { kindOf, titleOf } from "../../../../systems/nodes/catalogue.ts";
import { writtenPinName } from "../../../../systems/nodes/row-forms.ts";
import { VALUE_TYPES } from "../../../../systems/nodes/value-types.ts";
import { t, translate } from "../../../base/language/translate.ts";
import { exposePin, takesNewPin } from "../../../core/editing/routing.ts";
import { loosen, nestAsWritten } from "../../../core/editing/structure.ts";
import { joinPins, refusalsFor, shownPins } from "../../../core/editing/wiring.ts";
import { captionOf } from "../../../ui/node-caption.ts";
import { type Choice, openPicker } from "../../../ui/picker.tsx";
import type { WorkspaceContext } from "../context.ts";
import { takesTransforms } from "../gestures/move-nodes.ts";

const LONGEST_LABEL = 200;

function shownNodes(world: World): number[] {
  const { order } = world.Node;
  return [...world.layout.boxes.keys()].sort((a, b) => order[a] - order[b]);
}

function describe(world: World, node: number): Pick<Choice, "label" | "detail"> {
  const { label, what } = captionOf(world, node, LONGEST_LABEL);
  const root = rootOf(world, node);
  const holders = [...groupsAround(world, node).reverse(), ...(root === node ? [] : [root])];
  const path = holders.map((holder) => titleOf(world, holder)).join(" › ");
  const parts = [
    what,
    holders.length > 0 && t("in {node}", { node: path }),
    `#${world.Node.id[node]}`,
  ];
  return { label, detail: parts.filter(Boolean).join(" · ") };
}

export function openFind(context: WorkspaceContext): void {
  const { editor, viewport } = context;
  const world = context.current();
  const reveal = (node: number): void => {
    editor.change("Find", (edit) => edit.select([handleOf(world, node)]));
    revealSelection(world);
    const box = extentOf(context.current(), [node]) ?? extentOf(world, [rootOf(world, node)]);
    if (box) viewport.fit(box, Math.max(viewport.zoom, viewport.usualZoom));
  };
  const { hidden, order } = world.Node;
  const nodes = [...world.nodeById.values()]
    .filter((node) => !hidden[node] && !hidden[rootOf(world, node)])
    .sort((a, b) => order[a] - order[b]);
  const choices = nodes.map((node) => ({
    ...describe(world, node),
    pick: () => reveal(node),
  }));
  openPicker({ prompt: t("Find a node"), choices });
}

function pinName(world: World, pin: PinRef): string {
  const spec = pinSpec(world, pin);
  const name = spec && writtenPinName(vectorsOf(world), kindOf(world, pin.node), spec.name);
  const side = pin.side === Side.Input ? t("input") : t("output");
  return `${side} ${name || pin.index + 1} (${spec && translate(VALUE_TYPES[spec.type].name)})`;
}

/** Asks for one of the node's pins, and then for the pin to join it to. */
export function openConnect(context: WorkspaceContext, node: number): void {
  const { editor } = context;
  const world = context.current();
  const chooseTarget = (held: PinRef): void => {
    const refusalOf = refusalsFor(world, held);
    const choices = shownNodes(world)
      .flatMap((other) => shownPins(world, other).filter((pin) => refusalOf(pin) === null))
      .map((pin): Choice => {
        const { label, detail } = describe(world, pin.node);
        const pick = (): void => void editor.change("Wire", (edit) => joinPins(edit, held, pin));
        return { label: `${label}: ${pinName(world, pin)}`, detail, pick };
      });
    if (takesNewPin(world, boundaryOf(world, world.layout.openGroup, held.side), held)) {
      choices.push({
        label: t("A new pin of the group"),
        pick: () => editor.change("Wire", (edit) => exposePin(edit, held)),
      });
    }
    const link = held.side === Side.Input && linkInto(world, held.node, held.index);
    if (link) {
      choices.push({
        label: t("Unplug"),
        pick: () => editor.change("Unplug", (edit) => edit.disconnect(link)),
      });
    }
    openPicker({ prompt: t("Join {pin} to", { pin: pinName(world, held) }), choices });
  };
  const family = [node, ...world.Node.children[node]];
  const choices = family.flatMap((member) =>
    shownPins(world, member)
      .sort((a, b) => b.side - a.side)
      .map((pin) => ({
        label: pinName(world, pin),
        detail: titleOf(world, member),
        pick: () => chooseTarget(pin),
      })),
  );
  openPicker({ prompt: t("Which pin?"), choices });
}

export function openMoveInto(context: WorkspaceContext, transform: number): void {
  const { editor } = context;
  const world = context.current();
  const choices = shownNodes(world)
    .filter((node) => takesTransforms(world, node))
    .map(
      (sequence): Choice => ({
        ...describe(world, sequence),
        pick: () =>
          editor.change("Move", (edit) => nestAsWritten(edit, transform, sequence, Infinity)),
      }),
    );
  const home = world.layout.boxes.get(rootOf(world, transform));
  if (home && world.Node.parent[transform] !== NO_ENTITY) {
    const pick = (): void =>
      editor.change("Move", (edit) => {
        loosen(edit, transform);
        edit.update(transform, { x: home.x, y: home.y + home.height + 20 });
      });
    choices.push({ label: t("Out of its sequence"), pick });
  }
  openPicker({ prompt: t("Move into which sequence?"), choices });
}

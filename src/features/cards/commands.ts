/** "Pin to the stage", for the menu of the selected nodes and for the palette. */

import { type Message, msg, verbatim } from "../../../components/message.ts";
import type { Card, CardType } from "../../../components/stage.ts";
import type { World } from "../../../components/world.ts";
import { selectedNodes } from "../../../systems/graph/selection.ts";
import { vectorsOf, writtenSide } from "../../../systems/math/notation.ts";
import { isSwitchedOff } from "../../../systems/nodes/sequence.ts";
import { isFamily } from "../../../systems/nodes/settings.ts";
import { switchName, valueName } from "../../core/cards/labels.ts";
import { switchFactor } from "../../core/cards/operating.ts";
import {
  addCard,
  removeCard,
  settingsFor,
  switchesOf,
  typesFor,
} from "../../core/cards/pinning.ts";
import { nodeCommand } from "../../core/editing/commands/for-selection.ts";
import type { Command } from "../../core/editing/commands.ts";
import type { Editor } from "../../core/editing/editor.ts";

const PIN = msg("Pin to the stage");
export const PINNED = msg("Pinned to the stage.");
/** A larger selection was hardly made for pinning. */
const MOST_AT_ONCE = 50;

export const TYPE_NAMES: Readonly<Record<CardType, Message>> = {
  slider: msg("Slider"),
  cycle: msg("Play and scrub"),
  numbers: msg("Numbers"),
  formula: msg("Formula"),
  screen: msg("Screen"),
  plot: msg("Plot"),
  note: msg("Note"),
  switch: msg("Switch"),
  tracking: msg("Tracking"),
  table: msg("DH table"),
};

type NewCard = Omit<Card, "id">;

/** Every card that a node can be. The most natural one is first. */
function waysOf(world: World, node: number): NewCard[] {
  return typesFor(world, node).flatMap((show) =>
    settingsFor(world, node, show).map((setting) => ({
      node: world.Node.id[node],
      show,
      ...(setting !== undefined && { setting }),
      place: "beside",
    })),
  );
}

function wayName(world: World, node: number, { show, setting }: NewCard): Message {
  if (setting === undefined) return TYPE_NAMES[show];
  if (show === "tracking") {
    const side = writtenSide(vectorsOf(world), setting === "left" ? "left" : "right");
    return side === "left" ? msg("Tracking from the left") : msg("Tracking from the right");
  }
  const detail = (show === "switch" ? switchName : valueName)(world, node, setting);
  return msg("{card}: {value}", { card: TYPE_NAMES[show], value: verbatim(detail) });
}

/** Things in the scene share one switch. Every other node gets its most natural card. */
function cardsForAll(world: World, nodes: readonly number[]): NewCard[] {
  const things = nodes.filter((node) => switchesOf(world, node)[0] === "visible");
  const [first, ...others] = things.map((node) => world.Node.id[node]);
  const cards = nodes.flatMap((node) =>
    things.includes(node) ? [] : waysOf(world, node).slice(0, 1),
  );
  if (first === undefined) return cards;
  return [...cards, { node: first, others, show: "switch", place: "beside" }];
}

/** The author's view of the stage. */
interface StagePanel {
  isShown(): boolean;
  show(): void;
}

export function addCardCommands(editor: Editor, panel?: StagePanel): void {
  function pin(cards: readonly NewCard[]): void {
    editor.change("Pin to the stage", (edit) => {
      for (const card of cards) addCard(edit, card);
    });
    // The panel shows the new card, and the notice would cover it.
    if (panel?.isShown()) return;
    const action = panel && { label: msg("Show the stage"), run: panel.show };
    editor.events.emit("notice", { level: "info", text: PINNED, action });
  }

  /** It is ticked while there is such a card, and then it takes that away. */
  function wayCommand(node: number, way: NewCard): Omit<Command, "id" | "label"> {
    const { world } = editor;
    const [usual] = settingsFor(world, node, way.show);
    const pinned = (): Card | undefined =>
      world.document.cards.find(
        ({ node, show, setting = usual }) =>
          node === way.node && show === way.show && setting === way.setting,
      );
    return {
      suitsSelection: () => true,
      isChecked: () => pinned() !== undefined,
      run() {
        const card = pinned();
        if (card) editor.change("Unpin", (edit) => removeCard(edit, card.id));
        else pin([way]);
      },
    };
  }

  /** Whatever is selected, "stage.pin" pins it in the most natural way. */
  function pinCommands(): Command[] {
    const { world } = editor;
    const nodes = selectedNodes(world);
    const ways = nodes.length === 1 ? waysOf(world, nodes[0]) : [];
    if (ways.length === 1)
      return [{ id: "stage.pin", label: PIN, ...wayCommand(nodes[0], ways[0]) }];
    if (ways.length > 1) {
      return ways.map((way, index) => ({
        id: index === 0 ? "stage.pin" : ["stage.pin", way.show, way.setting ?? []].flat().join("."),
        label: wayName(world, nodes[0], way),
        path: [PIN],
        ...wayCommand(nodes[0], way),
      }));
    }
    const cards = (): NewCard[] => (nodes.length > MOST_AT_ONCE ? [] : cardsForAll(world, nodes));
    return [
      {
        id: "stage.pin",
        label: PIN,
        suitsSelection: () => cards().length > 0,
        run: () => pin(cards()),
      },
    ];
  }

  editor.commands.add(
    nodeCommand(editor, {
      id: "transform.off",
      label: msg("Leave out of the product"),
      suits: (world, node) => isFamily(world, node, "transform"),
      isOn: isSwitchedOff,
      apply: switchFactor,
    }),
  );
  editor.commands.addSource(pinCommands);
}

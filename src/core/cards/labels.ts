/** What a card is called when its author has not named it. */

import type { Card } from "../../../components/stage.ts";
import type { World } from "../../../components/world.ts";
import { kindOf, titleOf } from "../../../systems/nodes/catalogue.ts";
import { settingNamed } from "../../../systems/nodes/kind.ts";
import { translate } from "../../base/language/translate.ts";
import { nodesOf, switchesOf } from "./pinning.ts";
import { parametersOf, valueShownBy, valuesOf } from "./values.ts";

function nameOf(world: World, node: number): string {
  const settings = world.Node.settings[node];
  const isUnnamedModel = settings.family === "model" && world.Node.label[node] === null;
  return isUnnamedModel ? settings.model : titleOf(world, node);
}

/** As the node's menu calls a switch. */
export function switchName(world: World, node: number, key: string): string {
  const entry = settingNamed(kindOf(world, node), key).menu?.find((each) => "toggle" in each);
  return entry && "toggle" in entry ? translate(entry.toggle) : key;
}

/** As the node calls a value. The API's name for it may end in a component, as in "eye.x". */
export function valueName(world: World, node: number, name: string): string {
  const [whole, ...component] = name.split(".");
  const caption = kindOf(world, node).settings.find((each) => each.name === whole)?.caption;
  return [caption ? translate(caption) : whole, ...component].join(" ");
}

/** What tells the card's value from the others of its node. Empty if the node's name says enough. */
function detailOf(world: World, node: number, card: Omit<Card, "id">): string {
  const { name } = valueShownBy(world, node, card);
  if (name === "value") return "";
  if (card.show === "numbers") {
    return name === valuesOf(world, node)[0].name ? "" : valueName(world, node, name);
  }
  const [whole, component = ""] = name.split(".");
  const isAlone = parametersOf(world, node).every((other) => other.name.split(".")[0] === whole);
  return isAlone && whole !== "copies" ? component : valueName(world, node, name);
}

/** The card must be live. */
export function defaultLabel(world: World, card: Omit<Card, "id">): string {
  const nodes = nodesOf(world, card);
  const [node] = nodes;
  switch (card.show) {
    case "note":
      return world.Node.label[node] ?? "";
    case "slider":
    case "numbers":
      return `${nameOf(world, node)} ${detailOf(world, node, card)}`.trim();
    case "switch": {
      const names = [...new Set(nodes.map((each) => nameOf(world, each)))].join(", ");
      const key = card.setting ?? switchesOf(world, node)[0];
      return key === "visible" ? names : `${names}: ${switchName(world, node, key)}`;
    }
    default:
      return nameOf(world, node);
  }
}

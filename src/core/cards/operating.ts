/** What working a card does to the scene. The card must be live. */

import type { Card } from "../../../components/stage.ts";
import type { World } from "../../../components/world.ts";
import { kindOf } from "../../../systems/nodes/catalogue.ts";
import { settingNamed } from "../../../systems/nodes/kind.ts";
import { isSwitchedOff } from "../../../systems/nodes/sequence.ts";
import { settingsOf, withValue } from "../../../systems/nodes/settings.ts";
import { withCell } from "../editing/cells.ts";
import type { Edit } from "../editing/edit.ts";
import { applySettings } from "../editing/settings.ts";
import { nodesOf, switchesOf } from "./pinning.ts";
import { unitOf } from "./scales.ts";
import { linksOf, type Place, placeInTable } from "./table.ts";
import { valueShownBy } from "./values.ts";

function placeOf(world: World, card: Card, index: number): Place {
  const [node] = nodesOf(world, card);
  if (card.show === "table") return placeInTable(world, card, linksOf(world, node), index);
  const shown = valueShownBy(world, node, card);
  return { node, source: shown.cells[index], unit: unitOf(world, node, card, shown) };
}

/** Sets one of a card's numbers, which is given as it is shown. */
export function setNumber(edit: Edit, card: Card, index: number, number: number): void {
  const { world } = edit;
  const { node, source, unit } = placeOf(world, card, index);
  const settings = withCell(world, node, world.Node.settings[node], source, number * unit);
  applySettings(edit, node, settings);
  edit.settle();
}

export function setSwitch(edit: Edit, card: Card, isOn: boolean): void {
  const { world } = edit;
  const nodes = nodesOf(world, card);
  const key = card.setting ?? switchesOf(world, nodes[0])[0];
  for (const node of nodes.filter((each) => switchesOf(world, each).includes(key))) {
    const kind = kindOf(world, node);
    const setting = settingNamed(kind, key);
    applySettings(edit, node, withValue(kind.settings, world.Node.settings[node], setting, isOn));
  }
}

export function switchFactor(
  edit: Edit,
  factor: number,
  off = !isSwitchedOff(edit.world, factor),
): void {
  // A transformation of an unknown type is saved as it came, so it stays on.
  if (edit.world.Node.settings[factor].family !== "transform") return;
  edit.configure(factor, { ...settingsOf(edit.world, factor, "transform"), off });
}

/** What working a card does to the scene. The card must be live. */

import type { Card } from "../../../components/stage.ts";
import { kindOf } from "../../../systems/nodes/catalogue.ts";
import { settingNamed } from "../../../systems/nodes/kind.ts";
import { isSwitchedOff } from "../../../systems/nodes/sequence.ts";
import { settingsOf, withValue } from "../../../systems/nodes/settings.ts";
import { withCell } from "../editing/cells.ts";
import type { Edit } from "../editing/edit.ts";
import { applySettings } from "../editing/settings.ts";
import { nodesOf, switchesOf } from "./pinning.ts";
import { unitOf } from "./scales.ts";
import { valueShownBy } from "./values.ts";

/** Sets one of a card's numbers, which is given as it is shown. */
export function setNumber(edit: Edit, card: Card, index: number, number: number): void {
  const { world } = edit;
  const [node] = nodesOf(world, card);
  const shown = valueShownBy(world, node, card);
  const value = number * unitOf(world, node, card, shown);
  const settings = withCell(world, node, world.Node.settings[node], shown.cells[index], value);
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

/** Pinning for programs and scripts, whose mistakes get an error that names them. */

import * as v from "valibot";
import type { Card } from "../../../components/stage.ts";
import type { World } from "../../../components/world.ts";
import { kindOf } from "../../../systems/nodes/catalogue.ts";
import type { Shape } from "../../../systems/nodes/shapes.ts";
import { quoted } from "../../base/text.ts";
import { existingNode } from "../editing/building.ts";
import { type Changes, misfit, shown } from "../editing/settings.ts";
import { CARD_OPTIONS, CARD_TYPE } from "../files/scene/cards-codec.ts";
import { settingsFor, switchesOf, typesFor } from "./pinning.ts";

const SHAPES: Readonly<Record<string, Shape<unknown>>> = { show: CARD_TYPE, ...CARD_OPTIONS };

/** Checks each option against its shape, and copies those that are given. */
export function checkedOptions<T>(
  options: Changes,
  shapes: Readonly<Record<string, Shape<unknown>>>,
): Partial<T> {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (!Object.hasOwn(shapes, name)) {
      const known = Object.keys(shapes).join(", ");
      throw new RangeError(`There is no option ${quoted(name)}. There are: ${known}.`);
    }
    if (!v.is(shapes[name].schema, value)) throw misfit(name, shapes[name], value);
  }
  return structuredClone(Object.fromEntries(given)) as Partial<T>;
}

/** The card that these options ask for. Throws if the node cannot be that. */
export function cardFor(world: World, node: number, options: Changes): Omit<Card, "id"> {
  const given = checkedOptions<Card>(options, SHAPES);
  const { setting, min, max, step = 0, others = [] } = given;
  const id = world.Node.id[node];
  const name = `Node ${id} (${kindOf(world, node).keyword})`;
  const types = typesFor(world, node);
  if (types.length === 0) throw new TypeError(`${name} has nothing to show on a card.`);
  if (given.show && !types.includes(given.show)) {
    throw new TypeError(
      `${name} cannot be a "${given.show}" card. It can be: ${types.join(", ")}.`,
    );
  }
  // One number is more useful as a slider than as a number.
  const wantsSlider = [setting, min, max, given.step].some((option) => option !== undefined);
  const ranked = wantsSlider && types.includes("slider") ? (["slider", ...types] as const) : types;
  const candidates = given.show ? [given.show] : ranked;
  const show = candidates.find(
    (type) => setting === undefined || settingsFor(world, node, type).includes(setting),
  );
  if (!show) {
    const known = new Set(candidates.flatMap((type) => settingsFor(world, node, type)));
    const list = [...known].filter(Boolean).join(", ") || "none";
    throw new RangeError(`${name} has no setting ${shown(setting)} to pin. It has: ${list}.`);
  }
  if (min !== undefined && max !== undefined && min >= max) {
    throw new RangeError(`"min" must be less than "max", but they are ${min} and ${max}.`);
  }
  if (step < 0) throw new RangeError(`"step" must be 0 or more, but it is ${step}.`);
  if (others.length > 0 && show !== "switch") throw new TypeError(`Only a switch has "others".`);
  const key = setting ?? switchesOf(world, node)[0];
  for (const other of others) {
    if (!switchesOf(world, existingNode(world, other)).includes(key)) {
      throw new TypeError(`Node ${other} has no setting "${key}" to switch.`);
    }
  }
  return { node: id, place: "beside", ...given, show };
}

export function existingCard(world: World, id: unknown): Card {
  const card = world.document.cards.find((each) => each.id === id);
  if (!card) throw new RangeError(`There is no card with the id ${shown(id)}.`);
  return card;
}

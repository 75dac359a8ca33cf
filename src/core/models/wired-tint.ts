/** The tint of a model whose tint input is wired. */

import type { ModelSettings, Numbers } from "../../../components/settings.ts";
import { Side } from "../../../components/wiring.ts";
import type { World } from "../../../components/world.ts";
import { inputAddress } from "../../../systems/evaluation/addresses.ts";
import { isPlugged } from "../../../systems/graph/pins.ts";
import { ModelInput } from "../../../systems/nodes/model.ts";
import { settingsOf } from "../../../systems/nodes/settings.ts";

/** Where the tint lies in the arena. Null while the model has that of its settings. */
export function wiredTintAddress(world: World, model: number): number | null {
  const isWired = isPlugged(world, model, Side.Input, ModelInput.Tint);
  return isWired ? inputAddress(world, model, ModelInput.Tint) : null;
}

/** Each channel is kept between 0 and 1, and a missing tint is none. */
export function tintAt(values: Float64Array, address: number): Numbers {
  const channel = (value: number): number =>
    Number.isNaN(value) ? 1 : Math.min(Math.max(value, 0), 1);
  return Array.from(values.subarray(address, address + 3), channel);
}

/** A model's settings, with the tint that it has now. */
export function withCurrentTint(world: World, model: number): ModelSettings {
  const settings = settingsOf(world, model, "model");
  const address = wiredTintAddress(world, model);
  return address === null ? settings : { ...settings, tint: tintAt(world.arena.values, address) };
}

import type { Numbers } from "../../../components/settings.ts";
import type { World } from "../../../components/world.ts";
import { tintColor } from "../../../systems/math/tint.ts";
import { settingsOf } from "../../../systems/nodes/settings.ts";
import { tintAt, wiredTintAddress } from "../../core/models/wired-tint.ts";

/** What a surface is multiplied by. */
export type Color = Numbers | WiredTint;

function colorOf(tint: Numbers, strength: number, brightness: number): Numbers {
  return tintColor(tint, strength).map((channel) => channel * brightness);
}

/** A colour that follows a value in the arena. */
export class WiredTint {
  readonly #seen = new Float64Array(3);
  #color: Numbers | null = null;

  constructor(
    readonly address: number,
    readonly strength: number,
    readonly brightness: number,
  ) {}

  /** The same array comes back until the tint changes. */
  read(values: Float64Array): Numbers {
    for (let i = 0; i < 3; i++) {
      if (!Object.is(this.#seen[i], values[this.address + i])) this.#color = null;
      this.#seen[i] = values[this.address + i];
    }
    this.#color ??= colorOf(tintAt(values, this.address), this.strength, this.brightness);
    return this.#color;
  }
}

export function modelColor(world: World, model: number, brightness = 1): Color {
  const { tint, tintStrength } = settingsOf(world, model, "model");
  const address = wiredTintAddress(world, model);
  return address === null
    ? colorOf(tint, tintStrength, brightness)
    : new WiredTint(address, tintStrength, brightness);
}

/** Turns about a coordinate axis and slides along one. */

import { msg } from "../../../components/message.ts";
import type { Numbers } from "../../../components/settings.ts";
import type { Move } from "../../../components/tracking.ts";

const AT_REST: Numbers = [0, 0, 0];

export function turnAbout(axis: number, symbol: string, values: Numbers, parameter: number): Move {
  const name = msg("{angle} about {axis}", { angle: symbol, axis: "XYZ"[axis] });
  return {
    symbol,
    name,
    omega: AT_REST.with(axis, 1),
    v: AT_REST,
    theta: values[parameter],
    parameter,
  };
}

export function slideAlong(axis: number, symbol: string, values: Numbers, parameter: number): Move {
  const name = msg("{distance} along {axis}", { distance: symbol, axis: "XYZ"[axis] });
  return {
    symbol,
    name,
    omega: AT_REST,
    v: AT_REST.with(axis, 1),
    theta: values[parameter],
    parameter,
  };
}

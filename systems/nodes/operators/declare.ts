import type { Numbers, OperatorSettings } from "../../../components/settings.ts";
import { blend, copy } from "../../math/vector.ts";
import { type InputSpec, type KindDeclaration, PIN_SIZE, type PinType } from "../kind.ts";
import { float, ONE, ZERO } from "../pins.ts";
import { settingsOf } from "../settings.ts";

export type Operator = Omit<KindDeclaration, "menu" | "settings"> & Partial<KindDeclaration>;

export const OPERATOR_SETTINGS: OperatorSettings = { family: "operator", halfAngle: false };

/** Files operators under one submenu, in the order given. */
export function operatorGroup(group: string, operators: readonly Operator[]): KindDeclaration[] {
  const menu = ["Operator", group];
  return operators.map((operator) => ({ menu, settings: OPERATOR_SETTINGS, ...operator }));
}

/** A node that holds a value for people to edit, or passes on the one wired into it. */
export function valueNode(keyword: string, type: PinType, initial: Numbers): Operator {
  const size = PIN_SIZE[type];
  return {
    keyword,
    title: type,
    help: `A ${type} that you edit by hand, or a copy of the one wired in.`,
    inputs: [{ type, name: "", fallback: "field" }],
    outputs: [{ type, name: "" }],
    settings: { family: "value", value: initial, stored: null },
    compute: (v, out, a) => copy(v, out, a, size),
    install(world, node) {
      const field = world.Node.address[node] + size;
      world.arena.values.set(settingsOf(world, node, "value").value, field);
    },
  };
}

export function mixNode(keyword: string, pin: (name?: string) => InputSpec): Operator {
  const { type } = pin();
  const size = PIN_SIZE[type];
  // Without `t`, it shows whichever end is wired.
  const t = float("t", (isPlugged) => (isPlugged(1) && !isPlugged(0) ? ONE : ZERO));
  return {
    keyword,
    title: `mix ${type}`,
    help: "Blends in a straight line: from at t = 0, to at t = 1, and onward beyond them.",
    inputs: [pin("from"), pin("to"), t],
    outputs: [pin()],
    compute: (v, out, from, to, t) => blend(v, out, from, 1 - v[t], to, v[t], size),
  };
}

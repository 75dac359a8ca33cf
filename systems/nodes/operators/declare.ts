import { type Message, msg } from "../../../components/message.ts";
import { blend, copy } from "../../math/vector.ts";
import type { InputSpec, KindDeclaration } from "../kind.ts";
import { float, ONE, pinOfType, ZERO } from "../pins.ts";
import { optional, typed } from "../setting.ts";
import { type NumericType, sizeOf, VALUE_TYPES } from "../value-types.ts";

export type Operator = Omit<KindDeclaration, "menu"> & Partial<KindDeclaration>;

/** Files operators under one submenu, in the order given. */
export function operatorGroup(group: Message, operators: readonly Operator[]): KindDeclaration[] {
  const menu = [msg("Operator"), group];
  return operators.map((operator) => ({ menu, ...operator }));
}

const VALUE_HELP = {
  float: msg("A float that you edit by hand, or a copy of the one wired in."),
  vec3: msg("A vec3 that you edit by hand, or a copy of the one wired in."),
  vec4: msg("A vec4 that you edit by hand, or a copy of the one wired in."),
  quat: msg("A quat that you edit by hand, or a copy of the one wired in."),
  matrix: msg("A matrix that you edit by hand, or a copy of the one wired in."),
};

/** A node that holds a value for people to edit, or passes on the one wired into it. */
export function valueNode(type: NumericType): Operator {
  const size = sizeOf(type);
  const value = typed(type, VALUE_TYPES[type].neutral, { inStops: true });
  const pin = { ...pinOfType(type)(), setting: "value" };
  return {
    keyword: VALUE_TYPES[type].source,
    title: type,
    help: VALUE_HELP[type],
    family: "value",
    inputs: [pin],
    outputs: [pin],
    settings: { value, stored: optional(value, { name: "savedValue" }) },
    compute: (v, out, a) => copy(v, out, a, size),
  };
}

export function mixNode(keyword: string, pin: (name?: string) => InputSpec): Operator {
  const { type } = pin();
  const size = sizeOf(type);
  // Without `t`, it shows whichever end is wired.
  const t = float("t", (isPlugged) => (isPlugged(1) && !isPlugged(0) ? ONE : ZERO));
  return {
    keyword,
    title: `mix ${type}`,
    help: msg("Blends in a straight line: from at t = 0, to at t = 1, and onward beyond them."),
    inputs: [pin("from"), pin("to"), t],
    outputs: [pin()],
    compute: (v, out, from, to, t) => blend(v, out, from, 1 - v[t], to, v[t], size),
  };
}

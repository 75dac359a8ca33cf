import { type Message, msg } from "../../../components/message.ts";
import type { Numbers, OperatorSettings } from "../../../components/settings.ts";
import { blend, copy } from "../../math/vector.ts";
import { type InputSpec, type KindDeclaration, PIN_SIZE } from "../kind.ts";
import { float, ONE, ZERO } from "../pins.ts";
import { settingsOf } from "../settings.ts";

export type Operator = Omit<KindDeclaration, "menu" | "settings"> & Partial<KindDeclaration>;

export const OPERATOR_SETTINGS: OperatorSettings = { family: "operator", halfAngle: false };

/** Files operators under one submenu, in the order given. */
export function operatorGroup(group: Message, operators: readonly Operator[]): KindDeclaration[] {
  const menu = [msg("Operator"), group];
  return operators.map((operator) => ({ menu, settings: OPERATOR_SETTINGS, ...operator }));
}

const VALUE_HELP = {
  float: msg("A float that you edit by hand, or a copy of the one wired in."),
  vec3: msg("A vec3 that you edit by hand, or a copy of the one wired in."),
  vec4: msg("A vec4 that you edit by hand, or a copy of the one wired in."),
  quat: msg("A quat that you edit by hand, or a copy of the one wired in."),
  matrix: msg("A matrix that you edit by hand, or a copy of the one wired in."),
};

/** A node that holds a value for people to edit, or passes on the one wired into it. */
export function valueNode(
  keyword: string,
  type: keyof typeof VALUE_HELP,
  initial: Numbers,
): Operator {
  const size = PIN_SIZE[type];
  return {
    keyword,
    title: type,
    help: VALUE_HELP[type],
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
    help: msg("Blends in a straight line: from at t = 0, to at t = 1, and onward beyond them."),
    inputs: [pin("from"), pin("to"), t],
    outputs: [pin()],
    compute: (v, out, from, to, t) => blend(v, out, from, 1 - v[t], to, v[t], size),
  };
}

/** The two ways in which robotics describes a joint. */

import { msg } from "../../../components/message.ts";
import type { Numbers, TransformOptions } from "../../../components/settings.ts";
import type { Move, Twist } from "../../../components/tracking.ts";
import { linkParameters, logarithm, modifiedLink, screw, standardLink } from "../../math/joints.ts";
import { flag } from "../setting.ts";
import { slideAlong, turnAbout } from "./axial.ts";
import { type Formulas, READ_ONLY, type TransformType } from "./types.ts";

const [X, Z] = [0, 2];

const CRAIG: Formulas = { build: modifiedLink, recover: (m) => linkParameters(m, true) };

export const DH: TransformType = {
  keyword: "DH",
  title: "DH",
  aliases: ["Denavit-Hartenberg", "robot joint", "link", "Craig"],
  submenu: msg("joint"),
  help: msg("One row of a Denavit-Hartenberg table: theta and d go with Z, a and alpha with X."),
  parameters: [
    { name: "theta", initial: [0], angle: true },
    { name: "d", initial: [0] },
    { name: "a", initial: [0] },
    { name: "alpha", initial: [0], angle: true },
  ],
  mask: READ_ONLY,
  opensOnParameters: true,
  decimals: 2,
  options: { modified: flag(false, { menu: [{ toggle: msg("Modified (Craig's form)") }] }) },
  build: standardLink,
  recover: (m) => linkParameters(m, false),
  variant: ({ modified }) => (modified ? CRAIG : undefined),
};

export function linkMoves(row: Numbers, { modified }: TransformOptions): Move[] {
  const [theta, d] = [turnAbout(Z, "θ", row, 0), slideAlong(Z, "d", row, 1)];
  const [a, alpha] = [slideAlong(X, "a", row, 2), turnAbout(X, "α", row, 3)];
  return modified ? [alpha, a, theta, d] : [theta, d, a, alpha];
}

export function twistOf(parameters: Numbers): Twist {
  return { omega: parameters.slice(0, 3), v: parameters.slice(3, 6), theta: parameters[6] };
}

export const SCREW: TransformType = {
  keyword: "Screw",
  title: "screw",
  aliases: ["twist", "exponential", "helix", "robot joint"],
  submenu: msg("joint"),
  help: msg("The exponential of the twist (omega, v) times theta. With omega zero it only slides."),
  parameters: [
    { name: "omega", initial: [0, 0, 1] },
    { name: "v", initial: [0, 0, 0] },
    // It is an angle only while omega has length 1, so it is never shown in degrees.
    { name: "theta", initial: [0] },
  ],
  mask: READ_ONLY,
  opensOnParameters: true,
  decimals: 2,
  build: screw,
  recover(m, current) {
    const { omega, v, theta } = logarithm(m, twistOf(current));
    return [...omega, ...v, theta];
  },
};

/** I3T's themes colour other widgets than ours, so some keys carry over and the rest is derived. */

import { madeReadable, over } from "./contrast.ts";
import { SIZES, type SizeToken } from "./sizes.ts";
import type { ColorToken } from "./theme.ts";
import { BUILT_IN_THEMES, type CustomTheme, customTheme, LINE_WEIGHTS } from "./themes.ts";

/** Our token, I3T's key, and what shows through it if it is translucent. Backdrops come first. */
const SOURCES: readonly (readonly [ColorToken, string, ColorToken])[] = [
  ["surface", "glob_Window Background", "surface"],
  ["surfaceRaised", "glob_Popup Background", "surface"],
  ["text", "glob_Text", "surface"],
  ["textDim", "glob_Disabled Text", "surface"],
  ["border", "glob_Border", "surface"],
  ["accent", "glob_Checkmark Color", "surface"],
  ["workspace", "ngen_Node Editor Background", "surface"],
  ["workspaceGrid", "ngen_Node Editor Grid Dots Color", "workspace"],
  ["selection", "ngen_Selected Node Border", "workspace"],
  ["node", "ngen_General Node Background", "workspace"],
  ["container", "ntrs_Transform Background", "workspace"],
  ["nodeBorder", "ngen_Node Border", "workspace"],
  ["nodeWell", "ngen_Node Drop Zone Background", "container"],
  ["button", "glob_Button", "node"],
  ["headerGeneral", "ngen_General Node Header", "node"],
  ["headerOperator", "nops_Operator Header", "node"],
  ["headerTransform", "ntrs_Transform Header", "node"],
  ["cell", "nflo_Float Background", "node"],
  ["cellSynergy", "nflo_Synergies FloatBg", "node"],
  ["pinFloat", "npin_Float Pin", "node"],
  ["pinVec3", "npin_Vector 3 Pin", "node"],
  ["pinVec4", "npin_Vector 4 Pin", "node"],
  ["pinQuat", "npin_Quaternion Pin", "node"],
  ["pinMatrix", "npin_Matrix Pin", "node"],
  ["pinMul", "npin_MatrixMul Pin", "node"],
  ["pinScreen", "npin_Screen Pin", "node"],
  ["pinPulse", "npin_Pulse Pin", "node"],
  ["tracking", "ntrs_Nodes Tracking Color Active", "workspace"],
  ["trackingCursor", "ntrs_Nodes Tracking Cursor", "node"],
  ["scene", "sgen_Scene View Background", "surface"],
];

/** The Scene View fades its lines by itself, so their alpha is dropped. */
const LINE_SOURCES: readonly (readonly [ColorToken, string])[] = [
  ["sceneGrid", "sgen_Scene View Grid Color"],
  ["sceneLocalGrid", "sgen_Scene View Grid Local Color"],
  ["axisX", "sgen_Scene View Grid X"],
  ["axisY", "sgen_Scene View Grid Y"],
  ["axisZ", "sgen_Scene View Grid Z"],
];

/** Our token, and the two that it is mixed from with the share of the second. */
const MIXTURES: readonly (readonly [ColorToken, ColorToken, ColorToken, number])[] = [
  ["surfaceHover", "surfaceRaised", "text", 0.1],
  ["buttonHover", "button", "text", 0.12],
  ["cellReadOnly", "node", "text", 0.06],
  ["cellText", "cell", "text", 1],
  ["cellTextReadOnly", "textDim", "text", 0.4],
  ["headerSequence", "headerTransform", "pinMatrix", 0.1],
];

/** Our token, I3T's key, and its usual value there. Sizes carry over as multiples of that. */
const SIZE_SOURCES: readonly (readonly [SizeToken, string, number])[] = [
  ["nodeRounding", "ngen_Nodes Rounding", 7],
  ["selectionOutline", "ngen_Selected Node Border Thickness", 3],
  ["pin", "npin_Nodes Pin Size", 15],
  ["pinReach", "npin_Pin Drag Assist Radius", 29],
];
/** A theme with heavy wires is meant for a projector, so this sets the weight of all lines. */
const WIRE = { key: "nlnk_Link Thickness", usual: 5 };

export const I3T_COLOR_KEYS = new Set([...SOURCES, ...LINE_SOURCES].map(([, key]) => key));
export const I3T_SIZE_KEYS = new Set([WIRE.key, ...SIZE_SOURCES.map(([, key]) => key)]);

export interface I3tTheme {
  readonly mode: "dark" | "light";
  /** As `#rrggbbaa`, by I3T's key. */
  readonly colors: ReadonlyMap<string, string>;
  readonly sizes: ReadonlyMap<string, number>;
}

function within({ min, max }: { min: number; max: number }, value: number): number {
  return Math.min(Math.max(value, min), max);
}

export function fromI3t(name: string, source: I3tTheme): CustomTheme {
  const base = BUILT_IN_THEMES[source.mode].colors;
  const colors = { ...base };
  for (const [token, key, backdrop] of SOURCES) {
    const color = source.colors.get(key);
    if (color) colors[token] = over(colors[backdrop], color);
  }
  for (const [token, key] of LINE_SOURCES) {
    colors[token] = source.colors.get(key)?.slice(0, 7) ?? colors[token];
  }
  for (const [token, first, second, share] of MIXTURES) {
    colors[token] = over(colors[first], colors[second], share);
  }
  const multiple = (key: string, usual: number): number => (source.sizes.get(key) ?? usual) / usual;
  const sizes = SIZE_SOURCES.map(([token, key, usual]) => {
    const size = SIZES[token].usual * multiple(key, usual);
    return [token, within(SIZES[token], Math.round(2 * size) / 2)];
  });
  return customTheme(name, source.mode, {
    colors: madeReadable(colors, base),
    sizes: Object.fromEntries(sizes),
    lineWeight: within(LINE_WEIGHTS, multiple(WIRE.key, WIRE.usual)),
  });
}

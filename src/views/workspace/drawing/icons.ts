import { isNumeric, type PinType } from "../../../../systems/nodes/value-types.ts";
import type { Preferences } from "../../../base/preferences.ts";

/** SVG path data in a box of 24 by 24. */
export interface Icon {
  readonly fill?: string;
  readonly stroke?: string;
  readonly strokeWidth?: number;
}

const circle = (x: number, y: number, r: number): string =>
  `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0z`;

export const ICONS = {
  expanded: { stroke: "M7 10l5 5 5-5" },
  collapsed: { stroke: "M10 7l5 5-5 5" },
  parameters: { stroke: "M6 9h12M6 15h12", fill: circle(10, 9, 2.6) + circle(15, 15, 2.6) },
  menu: { fill: circle(12, 6, 2) + circle(12, 12, 2) + circle(12, 18, 2) },
  light: { stroke: "M7 12h10" },
  play: { fill: "M8 5l12 7-12 7z" },
  pause: { fill: "M7 5h4v14H7zM14 5h4v14h-4z" },
  stop: { fill: "M6 6h12v12H6z" },
  skipToStart: { fill: "M5 6h3v12H5zM19 6v12L9 12z" },
  skipToEnd: { fill: "M16 6h3v12h-3zM5 6v12l10-6z" },
  previous: { stroke: "M14 6l-6 6 6 6" },
  next: { stroke: "M10 6l6 6-6 6" },
  plus: { stroke: "M5 12h14M12 5v14" },
  minus: { stroke: "M5 12h14" },
  check: { stroke: "M5 12.5l5 5 9-11", strokeWidth: 3.5 },
  unlocked: { fill: "M4 11h12v10H4z", stroke: "M13 11V7a4 4 0 0 1 8 0v2" },
  referenceFrame: { stroke: "M10 3v11h11M10 14l-7 7", strokeWidth: 3 },
  tracking: { stroke: `${circle(12, 12, 7)}M12 2v5M12 17v5M2 12h5M17 12h5`, strokeWidth: 2.6 },
  group: {
    stroke: "M3 8V3h5M16 3h5v5M21 16v5h-5M8 21H3v-5",
    fill: "M8 8h8v8H8z",
    strokeWidth: 2.4,
  },
  chained: {
    stroke: "M4 19l8-4 8-10",
    fill: circle(4, 19, 3.4) + circle(12.5, 14.5, 3.4) + circle(20, 5, 3.4),
  },
  linked: { stroke: "M9 7H7a5 5 0 0 0 0 10h2M15 7h2a5 5 0 0 1 0 10h-2M8 12h8", strokeWidth: 2.6 },
  disc: { fill: circle(12, 12, 11) },
  exclamation: { stroke: "M12 6v7M12 17.6v.1", strokeWidth: 3.2 },
  resize: { stroke: "M20 8L8 20M20 15l-5 5" },
  model: { stroke: "M12 2l9 5v10l-9 5-9-5V7zM3 7l9 5 9-5M12 12v10", strokeWidth: 1 },
  cross: { stroke: "M8.5 8.5l7 7M15.5 8.5l-7 7", strokeWidth: 2.6 },
} satisfies Record<string, Icon>;

/** A pin's type shows in its outline as well as its colour. */
const PIN_OUTLINES: Record<PinType, string> = {
  float: circle(12, 12, 7),
  vec3: "M6 4.5l14 7.5-14 7.5z",
  vec4: "M12 3.5l8.5 8.5-8.5 8.5-8.5-8.5z",
  quat: "M12 3.5l7.4 4.25v8.5l-7.4 4.25-7.4-4.25v-8.5z",
  matrix: "M5.5 5.5h13v13h-13z",
  mul: "M6 3.5h12l2.5 2.5v12l-2.5 2.5h-12l-2.5-2.5v-12z",
  screen: "M20 4.5v15l-16-4.5v-6z",
  pulse: "M4.5 5h9l7 7-7 7h-9l4.5-7z",
};

export interface PinIcons {
  /** A dark rim that parts the pin from whatever is behind it. */
  readonly backing: Icon;
  readonly hollow: Icon;
  readonly solid: Icon;
}

const PIN_ICONS = Object.fromEntries(
  Object.entries(PIN_OUTLINES).map(([type, path]): [string, PinIcons] => [
    type,
    {
      backing: { fill: path, stroke: path, strokeWidth: 6 },
      hollow: { stroke: path, strokeWidth: 3 },
      solid: { fill: path, stroke: path, strokeWidth: 3 },
    },
  ]),
) as Record<PinType, PinIcons>;

/** Only the pins of values change with the style. The others are not values, and must look it. */
export function pinIcons(type: PinType, style: Preferences["pinStyle"]): PinIcons {
  const isValue = isNumeric(type);
  if (style === "shapes" || !isValue) return PIN_ICONS[type];
  return style === "sockets" ? PIN_ICONS.float : PIN_ICONS.matrix;
}

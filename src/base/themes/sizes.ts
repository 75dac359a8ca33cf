/** The sizes of a theme. They change how things are drawn, never where: files keep their layout. */

/** In workspace units, apart from the last two, which are pixels at a UI scale of 1. */
export const SIZES = {
  nodeRounding: { usual: 6, min: 0, max: 12 },
  cellRounding: { usual: 3, min: 0, max: 9 },
  nodeOutline: { usual: 1, min: 0, max: 4 },
  selectionOutline: { usual: 2.5, min: 1, max: 6 },
  wire: { usual: 3, min: 1, max: 8 },
  pin: { usual: 14, min: 9, max: 19 },
  gridSpacing: { usual: 32, min: 12, max: 96 },
  pinReach: { usual: 11, min: 6, max: 30 },
  rounding: { usual: 5, min: 0, max: 10 },
} as const;

export type SizeToken = keyof typeof SIZES;
export type Sizes = Readonly<Record<SizeToken, number>>;

export const USUAL_SIZES = Object.fromEntries(
  Object.entries(SIZES).map(([token, { usual }]) => [token, usual]),
) as Sizes;

export function isSizeToken(name: string): name is SizeToken {
  return Object.hasOwn(SIZES, name);
}

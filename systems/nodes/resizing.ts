const SMALLEST_SIDE = 48;

/** A side of a node after its corner was dragged by so much. */
export function resizedSide(side: number, by: number, most = Infinity): number {
  return Math.min(Math.max(Math.round(side + by), SMALLEST_SIDE), most);
}

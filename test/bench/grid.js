/** What the scenes and their floors agree on. It imports nothing, because the page runs it too. */

export const FULL_TURN = 2 * Math.PI;

/** Radians a second, and the place on the ground, of group `index` among `count`. */
export function groupOf(index, count) {
  const side = Math.ceil(Math.sqrt(count));
  const [row, column] = [Math.floor(index / side), index % side];
  const centred = (n) => 3 * (n - (side - 1) / 2);
  return {
    row,
    column,
    speed: 0.5 + 0.1 * (index % 10),
    offset: [centred(column), 0, centred(row)],
  };
}

/** How a scene is shown, as a program or a script asks for it. */

import { MATRIX_SIZES } from "../../../components/notation.ts";
import { DEFAULT_LAYERS, planeIn } from "../../../components/view.ts";
import type { Edit } from "./edit.ts";
import { type Changes, shown } from "./settings.ts";

/** Sets `matrixSize`, and the first Scene View's layers. A bad option throws, and changes nothing. */
export function show(edit: Edit, { matrixSize, ...layers }: Changes): void {
  const { document } = edit.world;
  const wanted = matrixSize === undefined ? document.matrixSize : matrixSize;
  const size = MATRIX_SIZES.find((each) => each === wanted);
  if (!size) {
    const sizes = MATRIX_SIZES.map(shown).join(", ");
    throw new RangeError(`"matrixSize" must be one of ${sizes}, but it is ${shown(matrixSize)}.`);
  }
  const given = Object.entries(layers).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (!Object.hasOwn(DEFAULT_LAYERS, name)) {
      const known = ["matrixSize", ...Object.keys(DEFAULT_LAYERS)].join(", ");
      throw new RangeError(`There is no option ${shown(name)} to show. There are: ${known}.`);
    }
    if (typeof value !== "boolean") {
      throw new TypeError(`"${name}" must be true or false, but it is ${shown(value)}.`);
    }
  }
  edit.setProperty("matrixSize", size);
  const [view] = document.views;
  const stored = given.map(([name, value]) => [planeIn(document.convention.up, name), value]);
  view.layers = { ...view.layers, ...Object.fromEntries(stored) };
}

/** How large the scene shows its matrices. */

import { type Message, msg } from "../../../../components/message.ts";
import { isPlanar, MATRIX_SIZES, type MatrixSize } from "../../../../components/notation.ts";
import { KEPT_AXES } from "../../../../systems/math/two-dimensions.ts";
import type { Command } from "../commands.ts";
import type { Editor } from "../editor.ts";

const NAMES: Readonly<Record<MatrixSize, Message>> = {
  4: msg("4×4, in space"),
  linear3: msg("3×3, linear in space"),
  3: msg("3×3, homogeneous in the plane"),
  2: msg("2×2, linear in the plane"),
};

export function notationCommands(editor: Editor): Command[] {
  return MATRIX_SIZES.map((size) => ({
    id: `view.matrixSize.${size}`,
    label: NAMES[size],
    aliases: [`${KEPT_AXES[size].length}x${KEPT_AXES[size].length}`, isPlanar(size) ? "2D" : "3D"],
    path: [msg("Matrices")],
    isChecked: () => editor.world.document.matrixSize === size,
    run: () =>
      editor.change("Change the size of matrices", (edit) => edit.setProperty("matrixSize", size)),
  }));
}

import type { JSX } from "preact";
import type { MatrixSize, Vectors } from "../../components/notation.ts";
import type { Numbers } from "../../components/settings.ts";
import { writtenRows } from "../../systems/math/notation.ts";
import { formatNumber } from "../base/number-text.ts";

interface Props {
  readonly matrix: Numbers;
  readonly label: string;
  /** The size to show it in, if it fits. */
  readonly size?: MatrixSize;
  readonly vectors: Vectors;
}

/** A column-major 4x4 matrix in textbook layout. */
export function MatrixTable({ matrix, label, size = 4, vectors }: Props): JSX.Element {
  return (
    <table class="matrix-table" aria-label={label}>
      <tbody>
        {writtenRows(vectors, matrix, size).map((numbers, row) => (
          <tr key={row}>
            {numbers.map((number, column) => (
              <td key={column}>{formatNumber(number)}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

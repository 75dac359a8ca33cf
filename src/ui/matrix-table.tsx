import type { JSX } from "preact";
import type { MatrixSize } from "../../components/notation.ts";
import type { Numbers } from "../../components/settings.ts";
import { shownAxes } from "../../systems/math/two-dimensions.ts";

/** With a true minus sign, and never a negative zero. */
export function formatNumber(value: number, decimals = 2): string {
  if (!Number.isFinite(value)) return "—";
  const text = Math.abs(value) >= 1e6 ? value.toExponential(1) : value.toFixed(decimals);
  return text.replace(/^-(?=[0.]+$)/, "").replace("-", "−");
}

interface Props {
  readonly matrix: Numbers;
  readonly label: string;
  /** The size to show it in, if it fits. */
  readonly size?: MatrixSize;
}

/** A column-major 4x4 matrix in textbook layout. */
export function MatrixTable({ matrix, label, size = 4 }: Props): JSX.Element {
  const indices = shownAxes(size, matrix);
  return (
    <table class="matrix-table" aria-label={label}>
      <tbody>
        {indices.map((row) => (
          <tr key={row}>
            {indices.map((column) => (
              <td key={column}>{formatNumber(matrix[4 * column + row])}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

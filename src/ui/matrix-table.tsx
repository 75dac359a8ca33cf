import type { JSX } from "preact";
import type { Numbers } from "../../components/settings.ts";

/** With a true minus sign, and never a negative zero. */
export function formatNumber(value: number, decimals = 2): string {
  if (!Number.isFinite(value)) return "—";
  const text = Math.abs(value) >= 1e6 ? value.toExponential(1) : value.toFixed(decimals);
  return text.replace(/^-(?=[0.]+$)/, "").replace("-", "−");
}

/** A column-major 4x4 matrix in textbook layout. */
export function MatrixTable({ matrix, label }: { matrix: Numbers; label: string }): JSX.Element {
  const indices = [0, 1, 2, 3];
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

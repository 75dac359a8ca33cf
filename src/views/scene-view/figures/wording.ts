/** Numbers as a textbook prints them: no trailing zeros, a true minus, never -0. */

import type { Numbers } from "../../../../components/settings.ts";

export function spell(value: number, decimals: number): string {
  const text =
    Math.abs(value) >= 1e7 ? value.toExponential(2) : String(Number(value.toFixed(decimals)) + 0);
  return text.replaceAll("-", "−").replace("+", "");
}

/** A flat view leaves out a z of 0. */
export function spellPoint(point: Numbers, decimals: number, isFlat: boolean): string {
  const texts = point.map((value) => spell(value, decimals));
  const hasZ = !isFlat || texts.length !== 3 || texts[2] !== "0";
  return `(${(hasZ ? texts : texts.slice(0, 2)).join(", ")})`;
}

export function spellMatrix(rows: readonly Numbers[], decimals: number): string {
  const lines = rows.map((row) => row.map((value) => spell(value, decimals)).join("&"));
  return `$\\begin{pmatrix}${lines.join("\\\\").replaceAll("−", "-")}\\end{pmatrix}$`;
}

export function named(name: string, value: string): string {
  return name && value ? `${name} = ${value}` : name || value;
}

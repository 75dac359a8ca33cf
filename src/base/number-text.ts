/** With a true minus sign, and never a negative zero. */
export function formatNumber(value: number, decimals = 2): string {
  if (!Number.isFinite(value)) return "—";
  const text = Math.abs(value) >= 1e6 ? value.toExponential(1) : value.toFixed(decimals);
  return text.replace(/^-(?=[0.]+$)/, "").replace("-", "−");
}

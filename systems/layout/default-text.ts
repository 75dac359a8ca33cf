import type { Numbers } from "../../components/settings.ts";
import { IDENTITY } from "../math/matrix.ts";
import type { PinSpec } from "../nodes/kind.ts";

/** The default of an unplugged input, short enough to stand beside its pin. */
export function defaultText(pin: PinSpec, value: Numbers, inDegrees: boolean): string {
  if (value.length === 0 || pin.hidesDefault) return "";
  if (value.every((number) => number === 0)) return "0";
  if (value === IDENTITY) return "Id";
  if (pin.angle && inDegrees) return `${Math.round((value[0] * 180) / Math.PI)}°`;
  if (pin.type === "quat" || value.every((number) => number === 1)) return "1";
  const axis = value.indexOf(1);
  const isUnit = value.length > 1 && value.filter((number) => number !== 0).length === 1;
  if (isUnit && axis >= 0) return `+${"XYZW"[axis]}`;
  return value.map((number) => String(Number(number.toFixed(2))).replace("-", "−")).join(",");
}

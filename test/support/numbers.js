import * as assert from "uvu/assert";

export function agrees(ours, theirs, tolerance = 1e-3) {
  if (Array.isArray(theirs) || ArrayBuffer.isView(theirs)) {
    if (ours?.length !== theirs.length) return false;
    return Array.from(theirs).every((value, i) => agrees(ours[i], value, tolerance));
  }
  if (theirs === null || ours === null) return ours === theirs;
  return Math.abs(ours - theirs) <= tolerance * Math.max(1, Math.abs(theirs));
}

/** Compares numbers, or lists of them to any depth. */
export function assertClose(ours, expected, message = "values differ", tolerance = 1e-9) {
  if (agrees(ours, expected, tolerance)) return;
  const show = (value) => JSON.stringify(ArrayBuffer.isView(value) ? Array.from(value) : value);
  assert.unreachable(`${message}: got ${show(ours)}, expected ${show(expected)}`);
}

/** I3T computes in 32 bits, so its values are compared more loosely. */
export function assertAgrees(ours, theirs, message) {
  assertClose(ours, theirs, message, 1e-3);
}

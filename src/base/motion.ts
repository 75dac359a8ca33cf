/** Whether views jump instead of gliding. Like the language, it holds for the whole page. */

let isReduced = false;

export function isMotionReduced(): boolean {
  return isReduced;
}

export function setMotionReduced(reduced: boolean): void {
  isReduced = reduced;
}

/** How far a glide has got after the share `t` of its time. It starts and ends at rest. */
export function eased(t: number): number {
  return t * t * (3 - 2 * t);
}

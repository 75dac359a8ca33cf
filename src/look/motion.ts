/** Whether views jump instead of gliding. Like the language, it holds for the whole page. */

let isReduced = false;

export function isMotionReduced(): boolean {
  return isReduced;
}

export function setMotionReduced(reduced: boolean): void {
  isReduced = reduced;
}

/** How a stage has its Scene Views drawn. Immutable. */
export interface Staging {
  /** Lines, labels and manipulators are this many times their usual size. */
  readonly magnification: number;
  /** A narrower view shows all that one of this shape would, with more above and below. */
  readonly leastAspect: number;
}

export const UNSTAGED: Staging = { magnification: 1, leastAspect: 0 };

/** The height of the middle part of a view that its camera's field spans. */
export function framedHeight(width: number, height: number, leastAspect: number): number {
  return leastAspect > 0 ? Math.min(height, width / leastAspect) : height;
}

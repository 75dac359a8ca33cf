import type { Staging } from "../../views/scene-view/staging.ts";
import type { StageLayout } from "./layout.ts";

/** A subject is taken to be at least this wide for its height. */
export const USUAL_ASPECT = 1.2;
/** The size of text that the Scene View's usual lines and labels go with. */
const USUAL_FONT = 13;

/** Keeps a subject of this shape whole, and clear of the cards over the scene. */
export function stagingFor({ scene, over, font }: StageLayout, subjectAspect: number): Staging {
  const clear = scene.width - 2 * (over?.width ?? 0);
  return { magnification: font / USUAL_FONT, leastAspect: (subjectAspect * scene.width) / clear };
}

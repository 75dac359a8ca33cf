/** How a node shows in the 3D scene. The Scene View has one way of drawing for each. */
export type Appearance = "model" | "camera" | "figure" | "skin";

/** A thing in the scene: what is drawn, picked, outlined and framed. */
export interface DrawableStore {
  appearance: Appearance[];
}

export function createDrawableStore(): DrawableStore {
  return { appearance: [] };
}

import type { MeshPart } from "../../../../components/assets.ts";

/** A mesh whose texture may be painted by code. */
export interface Shape extends MeshPart {
  /** Paints a square texture. The font "Roboto" is loaded at weights 400 and 500. */
  readonly paint?: (context: CanvasRenderingContext2D, size: number) => void;
}

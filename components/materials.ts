import type { Opaque } from "./settings.ts";

/** All that the renderer asks of a material, and so all that can be changed about one. */
export interface Finish {
  /** `#rrggbb`, multiplied with the texture and the vertex colours. */
  readonly color: string;
  readonly opacity: number;
  /** The brightness of the key light's highlight. */
  readonly specular: number;
  /** The Blinn-Phong exponent: the higher, the smaller the highlight. */
  readonly shininess: number;
  /** Whether the material's pictures are used, if it has them. */
  readonly texture: boolean;
  readonly normalMap: boolean;
  readonly doubleSided: boolean;
}

export const FINISH_RANGES = {
  opacity: { min: 0, max: 1 },
  specular: { min: 0, max: 1 },
  shininess: { min: 1, max: 256 },
} as const;

/** The soft highlight that every model has until it is given another. */
export const DEFAULT_HIGHLIGHT = { specular: 0.12, shininess: 48 } as const;

/** How one material of an imported model differs from what the model's files say. */
export interface MaterialEdit {
  readonly name: string;
  readonly changes: Partial<Finish>;
  readonly extra: Opaque | null;
}

/** One piece of a model with one material. Colours are display (sRGB) values from 0 to 1. */
export interface MeshPart {
  readonly positions: Float32Array;
  readonly normals: Float32Array;
  /** Counter-clockwise seen from outside. */
  readonly indices: Uint32Array;
  /** Red, green and blue for each vertex, multiplied with the texture. */
  readonly colors: Float32Array;
  /** As in glTF: v = 0 is the top row of the image, and the image repeats. */
  readonly uvs?: Float32Array;
  /** The base colour texture, and a tangent-space normal map. */
  readonly image?: ImageBitmap;
  readonly normalImage?: ImageBitmap;
  /** The picture is switched off. It stays, so that switching it on again uploads nothing. */
  readonly hidesImage?: boolean;
  readonly hidesNormalImage?: boolean;
  /** The material's name, which its edits go by. Empty or absent for faces without one. */
  readonly material?: string;
  /** The material's red, green and blue, multiplied with `colors`; white if absent. */
  readonly color?: readonly number[];
  /** As in `Finish`; those of `DEFAULT_HIGHLIGHT` if absent. */
  readonly specular?: number;
  readonly shininess?: number;
  /** The material's own opacity; 1 if absent. */
  readonly opacity?: number;
  /** The image's alpha is blended even if the opacity is 1. */
  readonly blendsByImage?: boolean;
  /** Texels whose alpha is lower are not drawn. */
  readonly alphaCutoff?: number;
  /** The material asks to be seen from behind too. */
  readonly doubleSided?: boolean;
}

/** What a scene's imported models are made of. */
export interface Assets {
  /** The files as they came, by their path from the scene file, with forward slashes. */
  readonly files: Map<string, Uint8Array>;
  /** Derived from the files, by model name. Whoever changes it moves `revisions.scene` on. */
  readonly meshes: Map<string, readonly MeshPart[]>;
}

export function createAssets(): Assets {
  return { files: new Map(), meshes: new Map() };
}

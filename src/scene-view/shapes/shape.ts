/** A triangle mesh in right-handed space, wound counter-clockwise as seen from outside. */
export interface Shape {
  positions: Float32Array;
  normals: Float32Array;
  indices: Uint32Array;
  /** RGB per vertex in display (sRGB) values, multiplied with the texture. */
  colors: Float32Array;
  /** As in glTF, v = 0 is the top row of the painted canvas. */
  uvs?: Float32Array;
  /** Paints a square texture, `size` pixels wide. Roboto 400 and 500 must be loaded. */
  paint?: (context: CanvasRenderingContext2D, size: number) => void;
}

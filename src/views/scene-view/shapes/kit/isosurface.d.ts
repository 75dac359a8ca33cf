declare module "isosurface/lib/surfacenets.js" {
  /** Meshes the zero level of `potential`, which is read at the whole-numbered points of a grid. */
  export function surfaceNets(
    gridSize: [number, number, number],
    potential: (x: number, y: number, z: number) => number,
  ): { positions: [number, number, number][]; cells: [number, number, number][] };
}

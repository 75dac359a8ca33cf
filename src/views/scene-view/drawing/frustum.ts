/** The parts of a frustum. Each is one figure under a projective matrix. */

import { Batch } from "./batch.ts";
import { type Geometry, type GpuContext, type Program, quadIndices } from "./gpu-context.ts";
import { INSTANCE_ATTRIBUTES } from "./instancing.ts";
import { createLines, type Segment } from "./lines.ts";
import { OUTPUT_FOR_PASS } from "./weighting.ts";

const SQUARE_CORNERS = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
];

/** The corners of the clip cube's face at `side` of an axis. */
function face(axis: number, side: number): number[][] {
  return SQUARE_CORNERS.map((corner) => corner.toSpliced(axis, 0, side));
}

const FACES = [0, 1, 2].flatMap((axis) => [face(axis, -1), face(axis, 1)]);
const [NEAR, FAR] = FACES.slice(4);
const EDGES = [0, 1, 2, 3].flatMap((i): Segment[] => [
  [NEAR[i], NEAR[(i + 1) % 4]],
  [FAR[i], FAR[(i + 1) % 4]],
  [NEAR[i], FAR[i]],
]);
const RAYS = face(2, 0).map((corner): Segment => [corner, [0, 0, 1]]);

/** How bright each face is. They differ, so that the eye can tell them apart. */
const SHADES = [1.1, 1.1, 0.8, 1.6, 2, 1.3];

const CUBE: Geometry = {
  indices: quadIndices(FACES.length),
  vertices: {
    position: new Float32Array(FACES.flat(2)),
    shade: new Float32Array(SHADES.flatMap((shade) => [shade, shade, shade, shade])),
  },
};

/** Without the near and far faces, which come last, and all equally bright. */
const WALLS: Geometry = {
  indices: quadIndices(4),
  vertices: { ...CUBE.vertices, shade: CUBE.vertices.shade.map(() => 1) },
};

const VARYINGS = `
varying vec4 vPoint;
varying vec4 vColor;
`;

const FILL: Program = {
  name: "frustum fill",
  attributes: ["position", "shade"],
  yields: true,
  vertex: `
attribute vec3 position;
attribute float shade;
${INSTANCE_ATTRIBUTES}
${VARYINGS}

void main() {
  vPoint = frameFromInstance() * vec4(position, 1.0);
  vColor = vec4(min(instanceColor.rgb * shade, 1.0), instanceColor.a);
  gl_Position = clipFromFrame * vPoint;
}
`,
  fragment: `
${VARYINGS}
${OUTPUT_FOR_PASS}

void main() {
  gl_FragColor = outputForPass(vColor, vPoint);
}
`,
};

export const createFrustumFill = (gpu: GpuContext): Batch => new Batch(gpu, CUBE, FILL);
export const createFrustumWalls = (gpu: GpuContext): Batch => new Batch(gpu, WALLS, FILL);
export const createFrustumEdges = (gpu: GpuContext): Batch => createLines(gpu, EDGES, { width: 2 });
/** From the eye to the near corners. */
export const createEyeRays = (gpu: GpuContext): Batch => createLines(gpu, RAYS, { width: 1.25 });

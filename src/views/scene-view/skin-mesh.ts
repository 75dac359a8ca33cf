/** The mesh of a Skin: rings around the x axis, each moved by the blend of the bones there. */

import { vec3 } from "gl-matrix";
import type { MeshPart } from "../../../components/assets.ts";
import type { Numbers } from "../../../components/settings.ts";
import { setIdentity } from "../../../systems/math/matrix.ts";
import {
  blendDualQuaternions,
  blendLinearly,
  toDualQuaternions,
  weighBones,
} from "../../../systems/math/skinning.ts";
import { MOST_BONES, Skeleton, type SkinSettings } from "../../../systems/nodes/skin.ts";

/** Orange, blue, yellow and purple: neighbours differ for colour-blind eyes too. */
export const BONE_COLORS: readonly Numbers[] = [
  [1, 0.45, 0.2],
  [0.25, 0.6, 1],
  [1, 0.88, 0.25],
  [0.72, 0.42, 0.95],
];
const PLAIN_COLOR = [0.86, 0.78, 0.68];

const SIDES = 24;
/** The first vertex of a ring is repeated at its end, where the texture coordinates wrap. */
const RING = SIDES + 1;
const RINGS_PER_BONE = 24;
const RINGS_PER_CAP = 5;
/** How far a cap bulges, as a share of its radius. */
const CAP_DEPTH = { tube: 0.2, limb: 1 };
/** In units of uv, of which the chequer has eight cells to one. */
const UV_PER_BONE = 0.75;

/** Where things lie in the small arena that the maths works in. */
const BONES = 0;
const DUALS = BONES + 16 * MOST_BONES;
const WEIGHTS = DUALS + 8 * MOST_BONES;
const BLENDED = WEIGHTS + MOST_BONES;
const v = new Float64Array(BLENDED + 16 + 8);

const [around, along, low, high] = [0, 1, 2, 3].map(() => new Float64Array(3));

export type SkinStyle = Pick<SkinSettings, "method" | "shape" | "showWeights">;

/** Thick muscles between thinner joints, tapering to the end. `at` counts bones. */
function limbThickness(at: number, count: number): number {
  return (1.05 - (0.4 * at) / count) * (1 + 0.2 * Math.sin(Math.PI * at) ** 2);
}

export class SkinMesh {
  /** Its positions lie between -1 and 1, whatever the bones do. */
  readonly part: MeshPart;
  /** Takes them to the world. */
  readonly worldFromLocal = new Float64Array(16);
  readonly #rings: number;
  readonly #points: Float64Array;

  constructor(readonly boneCount: number) {
    const rings = boneCount * RINGS_PER_BONE + 2 * RINGS_PER_CAP + 1;
    const [indices, uvs]: number[][] = [[], []];
    for (let ring = 0; ring < rings; ring++) {
      const u = UV_PER_BONE * this.#bonesAt(ring);
      for (let side = 0; side < RING; side++) {
        const at = ring * RING + side;
        // The caps carry on the last cells.
        uvs.push(Math.min(Math.max(u, 0.01), UV_PER_BONE * boneCount - 0.01), side / SIDES);
        if (ring === rings - 1 || side === SIDES) continue;
        indices.push(at, at + 1, at + RING + 1, at, at + RING + 1, at + RING);
      }
    }
    const size = 3 * RING * rings;
    this.#rings = rings;
    this.#points = new Float64Array(size);
    this.part = {
      positions: new Float32Array(size),
      normals: new Float32Array(size),
      colors: new Float32Array(size),
      uvs: Float32Array.from(uvs),
      indices: Uint32Array.from(indices),
    };
    this.bend(UNIT, { method: "linear", shape: "tube", showWeights: false });
  }

  /** Rewrites the vertices in place. */
  bend({ matrices, length, radius, blend }: Skeleton, style: SkinStyle): void {
    const count = this.boneCount;
    const isLinear = style.method === "linear";
    v.set(matrices, BONES);
    if (!isLinear) toDualQuaternions(v, DUALS, BONES, count);
    for (let ring = 0; ring < this.#rings; ring++) {
      const at = this.#bonesAt(ring);
      const thickness = radius * (style.shape === "limb" ? limbThickness(at, count) : 1);
      // From -1 at one pole, through 0 all along the bones, to 1 at the other.
      const cap = (ring - RINGS_PER_CAP - Math.round(at * RINGS_PER_BONE)) / RINGS_PER_CAP;
      // A pole stays a tiny ring, which has normals.
      const latitude = 0.9999 * cap * (Math.PI / 2);
      const x = at * length + CAP_DEPTH[style.shape] * thickness * Math.sin(latitude);
      weighBones(v, WEIGHTS, x, count, length, blend);
      if (isLinear) blendLinearly(v, BLENDED, BONES, WEIGHTS, count);
      else blendDualQuaternions(v, BLENDED, DUALS, WEIGHTS, count);
      this.#placeRing(ring, x, thickness * Math.cos(latitude));
      this.#paintRing(ring, style.showWeights);
    }
    this.#fit();
    this.#findNormals();
  }

  /** How many bones lie before a ring. */
  #bonesAt(ring: number): number {
    return Math.min(Math.max((ring - RINGS_PER_CAP) / RINGS_PER_BONE, 0), this.boneCount);
  }

  #placeRing(ring: number, x: number, radius: number): void {
    for (let side = 0; side < RING; side++) {
      const angle = (2 * Math.PI * (side % SIDES)) / SIDES;
      const y = radius * Math.cos(angle);
      const z = radius * Math.sin(angle);
      for (let row = 0, m = BLENDED; row < 3; row++, m++) {
        this.#points[3 * (ring * RING + side) + row] =
          v[m] * x + v[m + 4] * y + v[m + 8] * z + v[m + 12];
      }
    }
  }

  #paintRing(ring: number, showsWeights: boolean): void {
    for (let channel = 0; channel < 3; channel++) {
      let value = showsWeights ? 0 : PLAIN_COLOR[channel];
      for (let bone = 0; showsWeights && bone < this.boneCount; bone++) {
        value += v[WEIGHTS + bone] * BONE_COLORS[bone][channel];
      }
      for (let side = 0; side < RING; side++)
        this.part.colors[3 * (ring * RING + side) + channel] = value;
    }
  }

  /** A batch measures its mesh only once, so the mesh keeps its size and the matrix changes. */
  #fit(): void {
    const points = this.#points;
    const m = this.worldFromLocal;
    low.fill(Infinity);
    high.fill(-Infinity);
    for (let i = 0; i < points.length; i++) {
      low[i % 3] = Math.min(low[i % 3], points[i]);
      high[i % 3] = Math.max(high[i % 3], points[i]);
    }
    const half = Math.max(high[0] - low[0], high[1] - low[1], high[2] - low[2]) / 2 || 1;
    setIdentity(m, 0);
    for (let axis = 0; axis < 3; axis++) {
      m[5 * axis] = half;
      m[12 + axis] = (low[axis] + high[axis]) / 2;
    }
    for (let i = 0; i < points.length; i++)
      this.part.positions[i] = (points[i] - m[12 + (i % 3)]) / half;
  }

  /** From the bent surface itself, so that a pinch is shaded as one. */
  #findNormals(): void {
    const points = this.#points;
    for (let ring = 0; ring < this.#rings; ring++) {
      const before = RING * Math.max(ring - 1, 0);
      const after = RING * Math.min(ring + 1, this.#rings - 1);
      const start = RING * ring;
      for (let side = 0; side < RING; side++) {
        const left = start + ((side + SIDES - 1) % SIDES);
        const right = start + ((side + 1) % SIDES);
        for (let i = 0; i < 3; i++) {
          around[i] = points[3 * right + i] - points[3 * left + i];
          along[i] = points[3 * (after + side) + i] - points[3 * (before + side) + i];
        }
        vec3.normalize(around, vec3.cross(around, around, along));
        this.part.normals.set(around, 3 * (start + side));
      }
    }
  }
}

/** The same bones in their bind pose. */
export function atRest(
  out: Skeleton,
  { count, length, radius, blend }: Omit<Skeleton, "matrices">,
): Skeleton {
  out.count = count;
  out.length = length;
  out.radius = radius;
  out.blend = blend;
  for (let bone = 0; bone < MOST_BONES; bone++) setIdentity(out.matrices, 16 * bone);
  return out;
}

const UNIT = atRest(new Skeleton(), { count: MOST_BONES, length: 1, radius: 1, blend: 0 });

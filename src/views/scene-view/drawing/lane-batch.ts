import { vec4 } from "gl-matrix";
import type { MeshPart } from "../../../../components/assets.ts";
import type { Numbers } from "../../../../components/settings.ts";
import { Detail, type Level } from "../copies/detail.ts";
import { levelsOf } from "../copies/levels.ts";
import { AFFINE } from "../instances.ts";
import { type Color, WiredTint } from "../tints.ts";
import type { Bind, Geometry, GpuContext, Program } from "./gpu-context.ts";
import { forLanes } from "./instancing.ts";
import type { Lanes } from "./lanes.ts";
import type { Mesh } from "./mesh.ts";

/** Copies with fewer triangles in all, or each, gain nothing from coarser meshes. */
const FEW_TRIANGLES = { inAll: 100_000, each: 50 };
/** No more are drawn while the coarser meshes are awaited: billions would stall a GPU. */
const MOST_TRIANGLES_MEANWHILE = 2_000_000;

/** What is drawn in each lane. */
export interface Stamp {
  readonly gpu: GpuContext;
  readonly geometry: Geometry;
  readonly program: Program;
  readonly bind?: Bind;
  /** No coordinate of the geometry is farther than this from 0. */
  readonly extent: number;
  /** The shape that the geometry is, if a coarser one may stand in for it. */
  readonly simplifiable: MeshPart | null;
}

interface Entry {
  readonly lanes: Lanes;
  readonly tint: Color;
  readonly opacity: number;
  color: Numbers | null;
  /** For the next draw only. */
  sorted: Lanes | null;
}

/** The part of a batch that is drawn straight from the arrays of models with copies. */
export class LaneBatch {
  readonly #entries: Entry[] = [];
  #detail: Detail;
  #mesh: Mesh | null = null;

  constructor(private readonly stamp: Stamp) {
    this.#detail = new Detail([{ indices: stamp.geometry.indices, error: 0 }], 0);
  }

  get isEmpty(): boolean {
    return this.#entries.length === 0;
  }

  clear(): void {
    this.#entries.length = 0;
  }

  add(lanes: Lanes, tint: Color, opacity: number): void {
    this.#entries.push({ lanes, tint, opacity, color: null, sorted: null });
  }

  /** Tells whether a shared colour has changed. */
  pose(values: Float64Array): boolean {
    let changed = false;
    for (const entry of this.#entries) {
      const color = entry.tint instanceof WiredTint ? entry.tint.read(values) : entry.tint;
      changed ||= color !== entry.color;
      entry.color = color;
    }
    return changed;
  }

  /** Returns the mean depth. */
  sortBackToFront(): number {
    let mean = 0;
    for (const entry of this.#entries) {
      const { lanes, depth } = entry.lanes.sortBackToFront();
      entry.sorted = lanes === entry.lanes ? null : lanes;
      mean += depth / this.#entries.length;
    }
    return mean;
  }

  draw(): void {
    const { frameRow } = this.stamp.gpu.uniforms;
    for (const entry of this.#entries) {
      const isAffine = entry.lanes.isAffine && vec4.exactEquals(frameRow, AFFINE as vec4);
      this.#chooseDetail(entry, isAffine);
      this.#drawRanges(entry, 1);
      // M and -M are the same transformation, and a GPU draws the points of each that have w > 0.
      if (!isAffine) this.#drawRanges(entry, -1);
      entry.sorted = null;
    }
  }

  dispose(): void {
    this.#mesh?.dispose();
    this.#mesh = null;
  }

  #chooseDetail({ lanes, sorted }: Entry, isAffine: boolean): void {
    const { gpu, geometry, simplifiable } = this.stamp;
    const each = geometry.indices.length / 3;
    const isHeavy = each > FEW_TRIANGLES.each && each * lanes.count > FEW_TRIANGLES.inAll;
    const levels = simplifiable && isHeavy && isAffine ? levelsOf(simplifiable) : undefined;
    if (levels && levels.length > 1) {
      const detail = this.#detailFor(levels);
      detail.choose(lanes.bounds, gpu.uniforms);
      if (sorted) detail.chooseEvenly(lanes.count, detail.finestLevel);
    } else {
      const most = levels === null ? Math.ceil(MOST_TRIANGLES_MEANWHILE / each) : Infinity;
      this.#detail.chooseEvenly(Math.min(lanes.count, most), 0);
    }
  }

  #detailFor(levels: readonly Level[]): Detail {
    if (levels !== this.#detail.levels) {
      this.#detail = new Detail(levels, Math.sqrt(3) * this.stamp.extent);
      this.dispose();
    }
    return this.#detail;
  }

  #drawRanges({ lanes, sorted, tint, color, opacity }: Entry, sign: number): void {
    if (!color) return;
    const { levels, ranges } = this.#detail;
    const strength = tint instanceof WiredTint && lanes.hasTints ? tint.strength : -1;
    this.#mesh ??= this.#createMesh();
    (sorted ?? lanes).upload();
    for (const { first, end, level } of ranges) {
      if (first === end) continue;
      this.#mesh.indexStart = indicesBefore(levels, level);
      this.#mesh.indexCount = levels[level].indices.length;
      this.#mesh.thinInstanceCount = end - first;
      this.stamp.gpu.draw(this.#mesh, (effect) => {
        this.stamp.bind?.(effect);
        (sorted ?? lanes).bind(effect, first);
        effect.setFloat("laneSign", sign);
        effect.setFloat("tintStrength", strength);
        effect.setFloat4("sharedColor", color[0], color[1], color[2], opacity);
      });
    }
  }

  /** With the indices of all levels, one after another. */
  #createMesh(): Mesh {
    const { gpu, geometry, program } = this.stamp;
    const { levels } = this.#detail;
    const indices = new Uint32Array(indicesBefore(levels, levels.length));
    for (const [i, level] of levels.entries()) indices.set(level.indices, indicesBefore(levels, i));
    return gpu.createMesh({ ...geometry, indices }, forLanes(program));
  }
}

function indicesBefore(levels: readonly Level[], level: number): number {
  let count = 0;
  for (let i = 0; i < level; i++) count += levels[i].indices.length;
  return count;
}

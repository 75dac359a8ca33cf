import { vec4 } from "gl-matrix";
import type { MeshPart } from "../../../../components/assets.ts";
import { AFFINE, Instances } from "../instances.ts";
import type { Color } from "../tints.ts";
import type { Bind, Geometry, GpuContext, Program } from "./gpu-context.ts";
import { LaneBatch } from "./lane-batch.ts";
import type { Lanes } from "./lanes.ts";
import type { Mesh } from "./mesh.ts";

/** Where a thing is: at the matrix with this address in the arena, or in each of these lanes. */
export type Placement = number | Lanes;

/**
 * Any number of thin instances of one mesh, in one draw call, and any lanes of it in a few more.
 * The GPU gets it when first drawn.
 */
export class Batch {
  readonly instances: Instances;
  /** The mean depth of the instances, as of the last `sortBackToFront`. */
  depth = 0;
  /** Its matrices lead straight to the frame: the view neither deforms nor cuts it. */
  isFixed = false;
  /** The shape that the geometry is, if a coarser one may stand in for it in lanes. */
  simplifiable: MeshPart | null = null;
  #lanes: LaneBatch | null = null;
  readonly #frameRow = Float64Array.from(AFFINE);
  #values: Float64Array = new Float64Array(0);
  #mesh: Mesh | null = null;
  #uploaded: Float32Array | null = null;
  #uploadedCount = 0;
  #needsUpload = false;

  constructor(
    readonly gpu: GpuContext,
    readonly geometry: Geometry,
    readonly program: Program,
    readonly bind?: Bind,
  ) {
    const extent = geometry.vertices.position.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
    this.instances = new Instances(extent);
  }

  get extent(): number {
    return this.instances.extent;
  }

  get isEmpty(): boolean {
    return this.instances.isEmpty && (this.#lanes?.isEmpty ?? true);
  }

  clear(): void {
    this.instances.clear();
    this.#lanes?.clear();
  }

  add(placement: Placement, color: Color, opacity: number): void {
    if (typeof placement === "number") {
      this.instances.add(placement, color, opacity);
    } else {
      this.#lanes ??= new LaneBatch(this);
      this.#lanes.add(placement, color, opacity);
    }
  }

  /** Tells whether anything looks different. `values` must hold still until the batch is drawn. */
  pose(values: Float64Array): boolean {
    this.#values = values;
    const changed = this.instances.pose(values, this.#frameRow);
    this.#needsUpload ||= changed;
    return this.#lanes?.pose(values) || changed;
  }

  sortBackToFront(): void {
    this.gpu.uniforms.place(this.isFixed);
    const { depthRow, frameRow } = this.gpu.uniforms;
    this.depth = this.instances.sortBackToFront(this.#values, depthRow, frameRow);
    const depthOfLanes = this.#lanes?.sortBackToFront();
    if (this.instances.isEmpty) this.depth = depthOfLanes ?? 0;
    this.pose(this.#values);
  }

  draw(): void {
    this.gpu.uniforms.place(this.isFixed);
    const { frameRow } = this.gpu.uniforms;
    if (!vec4.exactEquals(frameRow, this.#frameRow)) {
      this.#frameRow.set(frameRow);
      this.pose(this.#values);
    }
    this.#lanes?.draw();
    if (this.instances.count === 0) return;
    this.#mesh ??= this.gpu.createMesh(this.geometry, this.program);
    if (this.#needsUpload) this.#upload(this.#mesh);
    this.gpu.draw(this.#mesh, this.bind);
  }

  dispose(): void {
    this.#mesh?.dispose();
    this.#lanes?.dispose();
  }

  #upload(mesh: Mesh): void {
    const { matrices, colors, count } = this.instances;
    if (matrices !== this.#uploaded) {
      mesh.thinInstanceSetBuffer("matrix", matrices, 16, false);
      mesh.thinInstanceSetBuffer("color", colors, 4, false);
      this.#uploaded = matrices;
    }
    mesh.thinInstanceCount = count;
    mesh.thinInstanceBufferUpdated("matrix");
    if (this.instances.hasNewColors || count !== this.#uploadedCount) {
      mesh.thinInstanceBufferUpdated("color");
    }
    this.#uploadedCount = count;
    this.#needsUpload = this.instances.hasNewColors = false;
  }
}

export function drawAll(batches: readonly Batch[]): void {
  for (const batch of batches) batch.draw();
}

/** Tells whether any of them looks different. */
export function poseAll(batches: readonly Batch[], values: Float64Array): boolean {
  let changed = false;
  for (const batch of batches) changed = batch.pose(values) || changed;
  return changed;
}

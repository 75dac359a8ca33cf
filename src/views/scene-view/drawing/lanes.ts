import type { Poses } from "../../../../components/groups.ts";
import { RunBounds } from "../copies/run-bounds.ts";
import { SortedPoses } from "../copies/sorted-poses.ts";
import type { DataBuffer, Effect } from "./babylon.ts";
import type { GpuContext } from "./gpu-context.ts";
import { LANE_COLUMNS, LANE_TINT } from "./instancing.ts";

export const NO_LANE = -1;

/** More translucent copies than this are blended in the order of their lanes. */
const MOST_SORTED = 20_000;
const VEC4_BYTES = 16;
const NEVER = -1;

/** The GPU's copy of an array, which is brought up to date when it is drawn from. */
class Upload {
  revision = NEVER;
  #buffer: DataBuffer | null = null;
  #length = 0;

  constructor(private readonly gpu: GpuContext) {}

  get handle(): WebGLBuffer | null {
    return this.#buffer?.underlyingResource ?? null;
  }

  update(array: Float32Array, revision: number): void {
    const { engine } = this.gpu;
    if (array.length !== this.#length) this.dispose();
    if (!this.#buffer) this.#buffer = engine.createDynamicVertexBuffer(array);
    else if (revision !== this.revision) engine.updateDynamicVertexBuffer(this.#buffer, array);
    this.revision = revision;
    this.#length = array.length;
  }

  dispose(): void {
    if (this.#buffer) this.gpu.engine._releaseBuffer(this.#buffer);
    this.#buffer = null;
  }
}

/** The copies of one model in one WebGL context. All its parts, normals and axes draw from these. */
export class Lanes {
  /** One that is drawn by someone else. */
  hiddenLane = NO_LANE;
  #poses: Poses;
  readonly #matrices: Upload;
  readonly #tints: Upload;
  #followed = NEVER;
  #checked = NEVER;
  #isAffine = true;
  #bounds: RunBounds | null = null;
  #sorted: { readonly poses: SortedPoses; readonly lanes: Lanes } | null = null;

  constructor(
    private readonly gpu: GpuContext,
    poses: Poses,
  ) {
    this.#poses = poses;
    this.#matrices = new Upload(gpu);
    this.#tints = new Upload(gpu);
  }

  get count(): number {
    return this.#poses.matrices.length / 16;
  }

  get hasTints(): boolean {
    return this.#poses.tints !== null;
  }

  /** Whether every bottom row is 0, 0, 0, 1, or missing. */
  get isAffine(): boolean {
    const { matrices: m, isAffine, revisions } = this.#poses;
    if (isAffine) return true;
    if (this.#checked === revisions.matrices) return this.#isAffine;
    this.#checked = revisions.matrices;
    this.#isAffine = true;
    for (let at = 0; at < m.length && this.#isAffine; at += 16) {
      // Rounding may leave a trace there, as in an inverse.
      const departure =
        Math.abs(m[at + 3]) + Math.abs(m[at + 7]) + Math.abs(m[at + 11]) + Math.abs(m[at + 15] - 1);
      this.#isAffine = !(departure > 1e-6);
    }
    return this.#isAffine;
  }

  get bounds(): RunBounds {
    const { matrices, revisions } = this.#poses;
    this.#bounds ??= new RunBounds(matrices, revisions.matrices);
    this.#bounds.follow(revisions.matrices);
    return this.#bounds;
  }

  /** After an edit. The GPU's buffers are used again if they fit. */
  show(poses: Poses): void {
    if (poses === this.#poses) return;
    this.#poses = poses;
    this.#matrices.revision = this.#tints.revision = this.#followed = this.#checked = NEVER;
    this.#sorted?.lanes.dispose();
    this.#bounds = this.#sorted = null;
  }

  /** Tells whether the arrays were rewritten since the last call. */
  follow(): boolean {
    const { matrices, tints } = this.#poses.revisions;
    const before = this.#followed;
    this.#followed = matrices + tints;
    return this.#followed !== before;
  }

  /** The same copies from back to front for the current view, and their mean depth. */
  sortBackToFront(): { readonly lanes: Lanes; readonly depth: number } {
    if (this.count > MOST_SORTED) return { lanes: this, depth: Number.MAX_VALUE };
    if (!this.#sorted) {
      const poses = new SortedPoses(this.#poses);
      this.#sorted = { poses, lanes: new Lanes(this.gpu, poses) };
    }
    const { depthRow, frameRow } = this.gpu.uniforms;
    const depth = this.#sorted.poses.sort(depthRow, frameRow, this.hiddenLane);
    return { lanes: this.#sorted.lanes, depth };
  }

  /** Before a draw call, and not within it: the engine unbinds the mesh to touch a buffer. */
  upload(): void {
    const { matrices, tints, revisions } = this.#poses;
    this.#matrices.update(matrices, revisions.matrices);
    if (tints) this.#tints.update(tints, revisions.tints);
  }

  /** Makes the bound mesh's instances start at a lane. WebGL's draw calls cannot say that. */
  bind(effect: Effect, firstLane: number): void {
    const { gl } = this.gpu;
    const known = gl.getParameter(gl.ARRAY_BUFFER_BINDING);
    gl.bindBuffer(gl.ARRAY_BUFFER, this.#matrices.handle);
    for (let column = 0; column < 4; column++) {
      this.#point(effect, LANE_COLUMNS[column], 4, 4 * firstLane + column);
    }
    // Without tints the attribute goes unread, but must still lie within some buffer.
    if (this.hasTints) gl.bindBuffer(gl.ARRAY_BUFFER, this.#tints.handle);
    this.#point(effect, LANE_TINT, 1, firstLane);
    // The engine remembers what it bound last.
    gl.bindBuffer(gl.ARRAY_BUFFER, known);
    effect.setInt("hiddenInstance", this.hiddenLane - firstLane);
  }

  dispose(): void {
    this.#matrices.dispose();
    this.#tints.dispose();
    this.#sorted?.lanes.dispose();
  }

  /** `stride` and `offset` count vectors of four numbers. */
  #point(effect: Effect, attribute: string, stride: number, offset: number): void {
    const { gl } = this.gpu;
    const location = effect.getAttributeLocationByName(attribute);
    if (location < 0) return;
    gl.enableVertexAttribArray(location);
    gl.vertexAttribPointer(location, 4, gl.FLOAT, false, VEC4_BYTES * stride, VEC4_BYTES * offset);
    gl.vertexAttribDivisor(location, 1);
  }
}

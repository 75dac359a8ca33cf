import type { Bind, Geometry, GpuContext, Program } from "../drawing/gpu-context.ts";
import type { Mesh } from "../drawing/mesh.ts";
import { ROW, type Rows } from "./marks.ts";

/** Draws rows as thin instances of one mesh, in one draw call. */
export class RowMesh {
  /** Set it when the rows have changed. */
  isStale = true;
  #mesh: Mesh | null = null;
  #uploaded: Float32Array | null = null;

  constructor(
    private readonly gpu: GpuContext,
    private readonly rows: Rows,
    private readonly geometry: Geometry,
    private readonly program: Program,
  ) {}

  draw(bind?: Bind): void {
    const { numbers, colors, count } = this.rows;
    if (count === 0) return;
    this.#mesh ??= this.gpu.createMesh(this.geometry, this.program);
    const mesh = this.#mesh;
    if (numbers !== this.#uploaded) {
      mesh.thinInstanceSetBuffer("matrix", numbers, ROW, false);
      mesh.thinInstanceSetBuffer("color", colors, 4, false);
      this.#uploaded = numbers;
    }
    mesh.thinInstanceCount = count;
    if (this.isStale) {
      mesh.thinInstanceBufferUpdated("matrix");
      mesh.thinInstanceBufferUpdated("color");
      this.isStale = false;
    }
    this.gpu.draw(mesh, bind);
  }
}

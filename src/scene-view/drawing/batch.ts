import { Instances } from "../instances.ts";
import type { Mesh, ShaderMaterial } from "./babylon.ts";
import type { Geometry, Stage } from "./stage.ts";

/** GLSL for the vertex shader of a batch. */
export const INSTANCE_ATTRIBUTES = `
attribute vec4 world0;
attribute vec4 world1;
attribute vec4 world2;
attribute vec4 world3;
attribute vec4 instanceColor;
`;

/** Any number of thin instances of one mesh, in one draw call. */
export class Batch {
  readonly instances: Instances;
  readonly #stage: Stage;
  readonly #mesh: Mesh;
  #uploaded: Float32Array | null = null;

  constructor(stage: Stage, geometry: Geometry, material: ShaderMaterial) {
    const extent = geometry.vertices.position.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
    this.instances = new Instances(extent);
    this.#stage = stage;
    this.#mesh = stage.createMesh(geometry, material);
  }

  pose(values: Float64Array): void {
    this.instances.pose(values);
    const { matrices, colors, count } = this.instances;
    if (count === 0) return;
    const mesh = this.#mesh;
    if (matrices !== this.#uploaded) {
      mesh.thinInstanceSetBuffer("matrix", matrices, 16, false);
      mesh.thinInstanceSetBuffer("color", colors, 4, false);
      this.#uploaded = matrices;
    }
    mesh.thinInstanceCount = count;
    mesh.thinInstanceBufferUpdated("matrix");
    mesh.thinInstanceBufferUpdated("color");
  }

  draw(): void {
    if (this.instances.count > 0) this.#stage.draw(this.#mesh);
  }
}

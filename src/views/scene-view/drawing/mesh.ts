import { Buffer, Constants, type Effect, type Engine, type VertexBuffer } from "./babylon.ts";

export interface Geometry {
  readonly indices: Uint32Array;
  /** By attribute. `position` has three numbers a vertex, and tells the size of the others. */
  readonly vertices: Readonly<Record<string, Float32Array> & { position: Float32Array }>;
  /** Its vertices are rewritten in place. It may have only one mesh. */
  readonly isDynamic?: boolean;
}

/** The `vec4` attributes that each array of instances' numbers feeds, in order. */
const INSTANCE_COLUMNS = {
  matrix: ["world0", "world1", "world2", "world3"],
  color: ["instanceColor"],
} as const;

export const INSTANCE_ATTRIBUTE_NAMES = Object.values(INSTANCE_COLUMNS).flat();

type InstanceData = keyof typeof INSTANCE_COLUMNS;

/**
 * Triangles on the GPU, drawn once or as thin instances. Babylon.js's own `Mesh` needs its scene
 * graph, materials and input handling, which would be a third of the first download.
 */
export class Mesh {
  /** At 0, it is drawn once, without instances. */
  thinInstanceCount = 0;
  /** The indices that are drawn. */
  indexStart = 0;
  indexCount: number;
  readonly #engine: Engine;
  readonly #indices: ReturnType<Engine["createIndexBuffer"]>;
  readonly #attributes: Record<string, VertexBuffer> = {};
  readonly #buffers = new Map<string, { buffer: Buffer; numbers: Float32Array }>();
  #vertexArray: WebGLVertexArrayObject | null = null;

  constructor(
    engine: Engine,
    readonly geometry: Geometry,
    readonly effect: Effect,
    /** Loses against a surface at the same depth. */
    readonly yields: boolean,
    readonly onDisposed: (mesh: Mesh) => void,
  ) {
    const { indices, vertices, isDynamic = false } = geometry;
    this.#engine = engine;
    this.indexCount = indices.length;
    this.#indices = engine.createIndexBuffer(indices);
    for (const [name, numbers] of Object.entries(vertices)) {
      const stride = (3 * numbers.length) / vertices.position.length || 1;
      const buffer = new Buffer(engine, numbers, isDynamic, stride);
      this.#buffers.set(name, { buffer, numbers });
      this.#attributes[name] = buffer.createVertexBuffer(name, 0, stride);
    }
  }

  /** Uploads the vertices of a dynamic geometry again. */
  updateVertices(): void {
    const { vertices } = this.geometry;
    for (const name in vertices) this.#buffers.get(name)?.buffer.update(vertices[name]);
  }

  /** `numbers` has `stride` of them for each instance, and is read again on every update. */
  thinInstanceSetBuffer(
    data: InstanceData,
    numbers: Float32Array,
    stride: number,
    isStatic: boolean,
  ): void {
    this.#forgetVertexArray();
    this.#buffers.get(INSTANCE_COLUMNS[data][0])?.buffer.dispose();
    const buffer = new Buffer(this.#engine, numbers, !isStatic, stride, false, true);
    this.#buffers.set(INSTANCE_COLUMNS[data][0], { buffer, numbers });
    INSTANCE_COLUMNS[data].forEach((name, column) => {
      this.#attributes[name] = buffer.createVertexBuffer(name, 4 * column, 4);
    });
  }

  /** Uploads the numbers of the first `thinInstanceCount` instances. */
  thinInstanceBufferUpdated(data: InstanceData): void {
    const held = this.#buffers.get(INSTANCE_COLUMNS[data][0]);
    held?.buffer.updateDirectly(held.numbers, 0, this.thinInstanceCount);
  }

  /** Binds its vertex array, which lasts until the engine next touches a buffer. */
  bind(): void {
    const engine = this.#engine;
    const indices = this.#indices;
    this.#vertexArray ??= engine.recordVertexArrayObject(this.#attributes, indices, this.effect);
    engine.bindVertexArrayObject(this.#vertexArray, indices);
  }

  /** With the effect enabled and its uniforms set. */
  draw(): void {
    this.bind();
    const mode = Constants.MATERIAL_TriangleFillMode;
    this.#engine.drawElementsType(mode, this.indexStart, this.indexCount, this.thinInstanceCount);
  }

  dispose(): void {
    this.#forgetVertexArray();
    if (this.#buffers.size > 0) this.#engine._releaseBuffer(this.#indices);
    for (const { buffer } of this.#buffers.values()) buffer.dispose();
    this.#buffers.clear();
    this.onDisposed(this);
  }

  #forgetVertexArray(): void {
    if (this.#vertexArray) this.#engine.releaseVertexArrayObject(this.#vertexArray);
    this.#vertexArray = null;
  }
}

import {
  Buffer,
  BufferUsage,
  Geometry,
  Mesh,
  Shader,
  Texture,
  type UniformGroup,
  type VertexFormat,
} from "./pixi.ts";

/** One shape and its shader, to be drawn many times. */
export interface BatchProgram {
  readonly name: string;
  readonly vertex: string;
  readonly fragment: string;
  /** The shape as a triangle strip, two numbers to a corner. */
  readonly corners: readonly number[];
  /** What each instance holds, in order. */
  readonly attributes: Readonly<Record<string, VertexFormat>>;
}

const WORDS_OF_FORMAT: Partial<Record<VertexFormat, number>> = {
  float32x4: 4,
  float32x2: 2,
  unorm8x4: 1,
};

/** Any number of instances of one shape: one buffer, one draw call. */
export class Batch {
  readonly mesh: Mesh<Geometry, Shader>;
  /** Two views of the same memory; colours are written through `words`. Growing replaces both. */
  floats = new Float32Array(1024);
  words = new Uint32Array(this.floats.buffer);
  count = 0;
  readonly #stride: number;
  readonly #buffer: Buffer;

  constructor(
    readonly program: BatchProgram,
    uniforms: UniformGroup,
  ) {
    const usage = BufferUsage.VERTEX | BufferUsage.COPY_DST;
    this.#buffer = new Buffer({ data: this.floats, usage });
    const formats = Object.entries(program.attributes);
    this.#stride = formats.reduce((sum, [, format]) => sum + (WORDS_OF_FORMAT[format] ?? 0), 0);
    const geometry = new Geometry({
      topology: "triangle-strip",
      attributes: { aPosition: [...program.corners] },
    });
    let offset = 0;
    for (const [name, format] of formats) {
      const stride = 4 * this.#stride;
      geometry.addAttribute(name, { buffer: this.#buffer, format, offset, stride, instance: true });
      offset += 4 * (WORDS_OF_FORMAT[format] ?? 0);
    }
    const shader = Shader.from({
      gl: { name: program.name, vertex: program.vertex, fragment: program.fragment },
      resources: { uniforms, uTexture: Texture.WHITE.source },
    });
    this.mesh = new Mesh({ geometry, shader });
  }

  /** Adds an instance and returns where its numbers start. */
  add(): number {
    const start = this.count++ * this.#stride;
    if (start + this.#stride > this.floats.length) {
      const words = new Uint32Array(2 * this.words.length);
      words.set(this.words);
      this.words = words;
      this.floats = new Float32Array(words.buffer);
    }
    return start;
  }

  upload(): void {
    this.mesh.visible = this.count > 0;
    if (this.count === 0) return;
    this.mesh.geometry.instanceCount = this.count;
    this.#buffer.setDataWithSize(this.floats, this.count * this.#stride, true);
  }
}

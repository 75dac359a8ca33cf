import { channels } from "../../../base/themes/theme.ts";
import type { DrawnPicture } from "../../../ui/pictures.ts";
import { Batch, type BatchProgram } from "./batch.ts";
import { Container, Texture, type TextureSource, UniformGroup, WebGLRenderer } from "./pixi.ts";

/** A canvas and the batches on it, in the order that they are drawn. Sizes are device pixels. */
export class Surface {
  readonly #renderer = new WebGLRenderer();
  readonly #root = new Container();
  readonly #uniforms = new UniformGroup({
    uSize: { value: new Float32Array(2), type: "vec2<f32>" },
  });
  readonly #spare = new Map<BatchProgram, Batch[]>();
  #batches: Batch[] = [];
  /** The batch that is being added to. */
  #open: Batch | null = null;

  constructor(readonly canvas: HTMLCanvasElement) {}

  async start(): Promise<void> {
    await this.#renderer.init({
      canvas: this.canvas,
      antialias: false,
      skipExtensionImports: true,
    });
  }

  /** Returns whether the size changed. */
  resize(width: number, height: number): boolean {
    const size = this.#uniforms.uniforms.uSize;
    if (size[0] === width && size[1] === height) return false;
    size.set([width, height]);
    this.#uniforms.update();
    this.#renderer.resize(width, height);
    return true;
  }

  clear(): void {
    for (const batch of this.#batches) {
      batch.count = 0;
      // A spare batch must not hold on to a picture that is about to be freed.
      if (batch.mesh.shader) batch.mesh.shader.resources.uTexture = Texture.WHITE.source;
      this.#spare.get(batch.program)?.push(batch);
    }
    this.#batches = [];
    this.#open = null;
  }

  /** The batch to add to next: the last one if it is of this sort, so that draw calls stay few. */
  batch(program: BatchProgram, texture: TextureSource): Batch {
    const last = this.#open;
    if (last?.program === program && last.mesh.shader?.resources.uTexture === texture) return last;
    if (!this.#spare.has(program)) this.#spare.set(program, []);
    const batch = this.#spare.get(program)?.pop() ?? new Batch(program, this.#uniforms);
    if (batch.mesh.shader) batch.mesh.shader.resources.uTexture = texture;
    this.#batches.push(batch);
    this.#open = batch;
    return batch;
  }

  /** A batch that shares nothing with what is drawn before and after it, for `refill`. */
  separateBatch(program: BatchProgram, texture: TextureSource): Batch {
    this.#open = null;
    const batch = this.batch(program, texture);
    this.#open = null;
    return batch;
  }

  /** Replaces what a separate batch holds. `draw` must keep to its program and its texture. */
  refill(batch: Batch, draw: () => void): void {
    batch.count = 0;
    this.#open = batch;
    draw();
    this.#open = null;
  }

  /** Sends newly filled batches to the GPU. */
  upload(): void {
    this.#root.removeChildren();
    for (const batch of this.#batches) {
      batch.upload();
      this.#root.addChild(batch.mesh);
    }
  }

  /** Straight from the other canvas. By way of a 2D one, Safari would read it back to the CPU. */
  copy({ canvas, width, height }: DrawnPicture, texture: TextureSource): void {
    const { gl } = this.#renderer;
    texture.resize(width, height);
    this.#renderer.texture.bindSource(texture);
    gl.pixelStorei(gl.UNPACK_SKIP_ROWS, canvas.height - height);
    gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, canvas);
    gl.pixelStorei(gl.UNPACK_SKIP_ROWS, 0);
  }

  /** Gives the WebGL context back. */
  dispose(): void {
    this.#renderer.destroy();
  }

  draw(background: string): void {
    this.#renderer.render({ container: this.#root, clearColor: channels(background) });
  }
}

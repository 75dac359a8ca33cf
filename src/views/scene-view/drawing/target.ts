import { Constants, type RenderTargetWrapper, ThinTexture } from "./babylon.ts";
import type { GpuContext } from "./gpu-context.ts";

const WHOLE = { x: 0, y: 0, width: 1, height: 1 };

export const TRANSPARENT = { r: 0, g: 0, b: 0, a: 0 };

export interface TargetFormat {
  readonly width: number;
  readonly height: number;
  /** 1 for no multisampling. */
  readonly samples: number;
  readonly hasDepth?: boolean;
  readonly isFloat?: boolean;
}

/** A picture in the making. Its samples are averaged into `texture` when drawing moves on. */
export class Target {
  readonly texture: ThinTexture;
  readonly #gpu: GpuContext;
  readonly #wrapper: RenderTargetWrapper;

  constructor(
    gpu: GpuContext,
    readonly format: TargetFormat,
  ) {
    const { width, height, samples, hasDepth = false, isFloat = false } = format;
    this.#gpu = gpu;
    this.#wrapper = gpu.engine.createRenderTargetTexture(
      { width, height },
      {
        samples,
        generateDepthBuffer: hasDepth,
        // Without a stencil, Babylon.js would settle for 16 bits of depth.
        generateStencilBuffer: hasDepth,
        type: isFloat ? Constants.TEXTURETYPE_HALF_FLOAT : Constants.TEXTURETYPE_UNSIGNED_BYTE,
        samplingMode: Constants.TEXTURE_BILINEAR_SAMPLINGMODE,
      },
    );
    this.texture = new ThinTexture(this.#wrapper.texture);
    this.texture.wrapU = this.texture.wrapV = Constants.TEXTURE_CLAMP_ADDRESSMODE;
    this.texture.anisotropicFilteringLevel = 1;
  }

  matches(width: number, height: number, samples: number): boolean {
    const { format } = this;
    return format.width === width && format.height === height && format.samples === samples;
  }

  /** From now on, `other` is tested against this target's depth. */
  shareDepth(other: Target): void {
    this.#wrapper.shareDepth(other.#wrapper);
  }

  /** Directs drawing to the lower left corner, which is `width` by `height`. */
  bind(width: number, height: number): void {
    this.#gpu.engine.bindFramebuffer(this.#wrapper);
    this.#gpu.engine.setViewport(WHOLE, width, height);
  }

  dispose(): void {
    this.#wrapper.dispose();
  }
}

/** Directs drawing to the lower left corner of the canvas. */
export function bindCanvas({ engine }: GpuContext, width: number, height: number): void {
  engine.restoreDefaultFramebuffer();
  engine.setViewport(WHOLE, width, height);
}

/** The vertex shader that stretches `SQUARE` over the whole picture. */
export const COVER_PICTURE = `
attribute vec3 position;

void main() {
  gl_Position = vec4(position, 1.0);
}
`;

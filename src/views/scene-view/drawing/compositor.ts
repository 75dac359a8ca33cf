import type { Preferences } from "../../../base/preferences.ts";
import type { View } from "../view.ts";
import type { Mesh } from "./babylon.ts";
import { type Batch, drawAll } from "./batch.ts";
import { type Device, examineDevice, samplesFor } from "./device.ts";
import { type GpuContext, type Program, SQUARE } from "./gpu-context.ts";
import { bindCanvas, COVER_PICTURE, Target, TRANSPARENT } from "./target.ts";
import { Pass } from "./uniforms.ts";

/** What one picture shows, in the order of drawing. */
export interface Contents {
  readonly opaque: readonly Batch[];
  /** Draws faint lines, which are blended in the order that they come. */
  readonly guides?: () => void;
  readonly translucent: readonly Batch[];
}

// The scene's alpha is the share of it that still shows through the translucent surfaces.
const FRAGMENT = `
uniform sampler2D scene;
uniform sampler2D sums;
uniform bool hasSums;

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  vec4 color = texelFetch(scene, pixel, 0);
  if (hasSums) {
    vec4 sum = min(texelFetch(sums, pixel, 0), 65504.0);
    color.rgb += (1.0 - color.a) * sum.rgb / max(sum.a, 1e-5);
  }
  gl_FragColor = vec4(color.rgb, 1.0);
}
`;

const COMPOSITE: Program = {
  name: "composite",
  vertex: COVER_PICTURE,
  fragment: FRAGMENT,
  attributes: ["position"],
  uniforms: ["hasSums"],
  samplers: ["scene", "sums"],
};

/** Turns batches into a finished picture on the canvas, with multisampling and transparency. */
export class Compositor {
  readonly device: Device;
  readonly #gpu: GpuContext;
  readonly #square: Mesh;
  #scene: Target | null = null;
  /** Made when something translucent is first drawn. */
  #sums: Target | null = null;

  constructor(gpu: GpuContext) {
    this.#gpu = gpu;
    this.device = examineDevice(gpu.gl);
    this.#square = gpu.createMesh(SQUARE, COMPOSITE);
  }

  draw(view: View, { opaque, guides, translucent }: Contents, preferences: Preferences): void {
    const gpu = this.#gpu;
    const { width, height } = view;
    const [r, g, b] = view.background;
    const scene = this.#sceneTarget(samplesFor(this.device, Number(preferences.msaa)));
    gpu.uniforms.setView(view);
    // A small picture does not pay for clearing and resolving all of a large target.
    gpu.engine.enableScissor(0, 0, width, height);

    scene.bind(width, height);
    gpu.setBlending("none");
    gpu.engine.clear({ r, g, b, a: 1 }, true, true);
    drawAll(opaque);
    gpu.setBlending("over");
    guides?.();

    const isWeighted = preferences.weightedTransparency && this.device.hasFloatTargets;
    let sums: Target | null = null;
    if (!isWeighted) drawSorted(translucent);
    else if (translucent.length > 0) sums = this.#drawWeighted(view, scene, translucent);

    bindCanvas(gpu, width, height);
    gpu.setBlending("none");
    gpu.draw(this.#square, (effect) => {
      effect.setTexture("scene", scene.texture);
      effect.setTexture("sums", (sums ?? scene).texture);
      effect.setBool("hasSums", sums !== null);
    });
    gpu.engine.disableScissor();
  }

  /** A product and a sum, neither of which depends on the order. */
  #drawWeighted({ width, height }: View, scene: Target, batches: readonly Batch[]): Target {
    const gpu = this.#gpu;
    gpu.setBlending("hide");
    drawAll(batches);

    if (!this.#sums) {
      this.#sums = new Target(gpu, { ...scene.format, isFloat: true });
      scene.shareDepth(this.#sums);
    }
    this.#sums.bind(width, height);
    gpu.engine.clear(TRANSPARENT, true, false);
    gpu.setBlending("add");
    gpu.uniforms.pass = Pass.Weighted;
    drawAll(batches);
    gpu.uniforms.pass = Pass.Color;
    return this.#sums;
  }

  #sceneTarget(samples: number): Target {
    const { width, height } = this.#gpu.canvas;
    if (this.#scene?.matches(width, height, samples)) return this.#scene;
    this.#scene?.dispose();
    this.#sums?.dispose();
    this.#sums = null;
    this.#scene = new Target(this.#gpu, { width, height, samples, hasDepth: true });
    return this.#scene;
  }
}

/** Each batch stays one draw call, so copies of different shapes are ordered only as groups. */
function drawSorted(batches: readonly Batch[]): void {
  for (const batch of batches) batch.sortBackToFront();
  drawAll(batches.toSorted((a, b) => b.depth - a.depth));
}

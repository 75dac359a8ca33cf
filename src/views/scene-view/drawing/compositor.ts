import { mat3 } from "gl-matrix";
import type { Preferences } from "../../../base/preferences.ts";
import type { View } from "../view.ts";
import { type Batch, drawAll } from "./batch.ts";
import { type Device, examineDevice, samplesFor } from "./device.ts";
import { type GpuContext, type Program, SQUARE, setVector } from "./gpu-context.ts";
import type { Mesh } from "./mesh.ts";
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
uniform mat3 viewportFromPixel;
uniform vec3 outside;

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  vec4 color = texelFetch(scene, pixel, 0);
  if (hasSums) {
    vec4 sum = min(texelFetch(sums, pixel, 0), 65504.0);
    color.rgb += (1.0 - color.a) * sum.rgb / max(sum.a, 1e-5);
  }
  vec2 fromMiddle = abs((viewportFromPixel * vec3(gl_FragCoord.xy, 1.0)).xy - 0.5);
  gl_FragColor = vec4(max(fromMiddle.x, fromMiddle.y) > 0.5 ? outside : color.rgb, 1.0);
}
`;

const COMPOSITE: Program = {
  name: "composite",
  vertex: COVER_PICTURE,
  fragment: FRAGMENT,
  attributes: ["position"],
  uniforms: ["hasSums", "viewportFromPixel", "outside"],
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
      effect.setMatrix3x3("viewportFromPixel", viewportFromPixel(view));
      setVector(effect, "outside", view.viewport?.outside ?? view.background);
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

/** Takes every pixel to the origin, which counts as inside. */
const UNCUT = new Float32Array(9);

/** To the unit square whose image is the view's viewport. */
function viewportFromPixel({ viewport, width, height }: View): Float32Array {
  if (!viewport) return UNCUT;
  const [origin, right, , up] = viewport.corners.map(([x, y]) => [
    ((1 + x) * width) / 2,
    ((1 + y) * height) / 2,
  ]);
  const edge = (corner: number[]): number[] => [corner[0] - origin[0], corner[1] - origin[1], 0];
  const inverse = mat3.invert([], [...edge(right), ...edge(up), ...origin, 1]);
  return inverse ? Float32Array.from(inverse) : UNCUT;
}

/** Each batch stays one draw call, so copies of different shapes are ordered only as groups. */
function drawSorted(batches: readonly Batch[]): void {
  for (const batch of batches) batch.sortBackToFront();
  drawAll(batches.toSorted((a, b) => b.depth - a.depth));
}

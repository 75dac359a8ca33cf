import { Constants, type Effect, Engine, Logger, Mesh, Scene, ShaderMaterial } from "./babylon.ts";
import { Textures } from "./textures.ts";
import { SHADER_PRELUDE, UNIFORM_NAMES, Uniforms } from "./uniforms.ts";

/** GLSL, to which the view's uniforms are added. */
export interface Program {
  readonly name: string;
  readonly vertex: string;
  readonly fragment: string;
  /** Babylon.js adds those of thin instances by itself: `world0` to `world3`, `instanceColor`. */
  readonly attributes: readonly string[];
  readonly uniforms?: readonly string[];
  readonly samplers?: readonly string[];
  /** Loses against a surface at the same depth, instead of flickering with it. */
  readonly yields?: boolean;
}

export interface Geometry {
  readonly indices: Uint32Array;
  /** By attribute. `position` has three numbers a vertex, and tells the size of the others. */
  readonly vertices: Readonly<Record<string, Float32Array> & { position: Float32Array }>;
  /** Its vertices are rewritten in place. It may have only one mesh. */
  readonly isDynamic?: boolean;
}

/** Sets a program's own uniforms and samplers for one draw call. */
export type Bind = (effect: Effect) => void;

/** Sets a `vec3` from the first three numbers. */
export function setVector(effect: Effect, name: string, vector: ArrayLike<number>): void {
  effect.setFloat3(name, vector[0], vector[1], vector[2]);
}

/** Two triangles for each of so many quadrilaterals, whose corners come four by four. */
export function quadIndices(count: number): Uint32Array {
  const quads = Array.from({ length: count }, (_, n) => [0, 1, 2, 0, 2, 3].map((i) => 4 * n + i));
  return new Uint32Array(quads.flat());
}

/** From -1 to 1 in x and y. */
export const SQUARE: Geometry = {
  indices: quadIndices(1),
  vertices: { position: new Float32Array([-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0]) },
};

const [ZERO, ONE] = [0, 1];
const SRC_ALPHA = Constants.GL_ALPHA_FUNCTION_SRC_ALPHA;
const ONE_MINUS_SRC_ALPHA = Constants.GL_ALPHA_FUNCTION_ONE_MINUS_SRC_ALPHA;

/** The factors of the new and the old colour, then of the new and the old alpha. */
const BLENDING = {
  over: [SRC_ALPHA, ONE_MINUS_SRC_ALPHA, ZERO, ONE],
  add: [ONE, ONE, ONE, ONE],
  /** Takes away what a surface hides, and adds nothing. */
  hide: [ZERO, ONE_MINUS_SRC_ALPHA, ZERO, ONE_MINUS_SRC_ALPHA],
} as const;

/** A WebGL context, and the means to make meshes in it that draw on demand. */
export class GpuContext {
  readonly gl: WebGL2RenderingContext;
  readonly engine: Engine;
  readonly textures: Textures;
  readonly uniforms = new Uniforms();
  readonly #scene: Scene;
  readonly #materials = new Map<Program, ShaderMaterial>();
  readonly #dynamicMeshes = new WeakMap<Geometry, Mesh>();
  #bind: Bind | undefined;

  constructor(readonly canvas: HTMLCanvasElement) {
    Logger.LogLevels = Logger.WarningLogLevel | Logger.ErrorLogLevel;
    const { width, height, tabIndex } = canvas;
    // Depth and samples belong to the render targets. The canvas takes only the finished picture.
    this.engine = new Engine(canvas, false, {
      alpha: false,
      depth: false,
      stencil: false,
      // The owner makes a new context instead, since all that it holds derives from the world.
      doNotHandleContextLost: true,
    });
    const gl = canvas.getContext("webgl2");
    if (!gl) throw new Error("The Scene View needs WebGL 2.");
    this.gl = gl;
    // A shader must be usable in the frame that first asks for it.
    this.engine.getCaps().parallelShaderCompile = undefined;
    this.engine.canvasTabIndex = tabIndex;
    this.engine.setSize(width, height);
    this.textures = new Textures(this.engine);
    this.#scene = new Scene(this.engine);
    this.#scene.useRightHandedSystem = true;
    this.#scene.detachControl();
  }

  createMesh(geometry: Geometry, program: Program): Mesh {
    const { indices, vertices, isDynamic = false } = geometry;
    // Each disposed mesh queues the release of its shader for the engine's end of frame, which
    // never comes here. Shaders are meant to last as long as the context, so only the queue goes.
    this.engine.onEndFrameObservable.clear();
    const mesh = new Mesh(program.name, this.#scene);
    const vertexCount = vertices.position.length / 3;
    for (const [attribute, data] of Object.entries(vertices)) {
      mesh.setVerticesData(attribute, data, isDynamic, data.length / vertexCount);
    }
    mesh.setIndices(indices);
    mesh.material = this.#materials.get(program) ?? this.#createMaterial(program);
    mesh.doNotSyncBoundingInfo = true;
    if (isDynamic) this.#dynamicMeshes.set(geometry, mesh);
    return mesh;
  }

  /** Uploads the vertices of a dynamic geometry again, if it has a mesh yet. */
  updateVertices(geometry: Geometry): void {
    const mesh = this.#dynamicMeshes.get(geometry);
    for (const attribute in geometry.vertices) {
      mesh?.getVertexBuffer(attribute)?.update(geometry.vertices[attribute]);
    }
  }

  /** Blended meshes are tested against depth but leave it as it is. */
  setBlending(blending: keyof typeof BLENDING | "none"): void {
    const { alphaState } = this.engine;
    this.engine.setDepthWrite(blending === "none");
    alphaState.setAlphaBlend(blending !== "none");
    if (blending === "none") return;
    const [color, oldColor, alpha, oldAlpha] = BLENDING[blending];
    alphaState.setAlphaBlendFunctionParameters(color, oldColor, alpha, oldAlpha);
  }

  /** One draw call, at once. `Scene.render` would want a Babylon.js camera, and its own order. */
  draw(mesh: Mesh, bind?: Bind): void {
    this.#bind = bind;
    mesh.render(mesh.subMeshes[0], false);
    this.#bind = undefined;
  }

  dispose(): void {
    this.engine.dispose();
  }

  #createMaterial(program: Program): ShaderMaterial {
    const { name, vertex, fragment, attributes, uniforms = [], samplers = [] } = program;
    const material = new ShaderMaterial(
      name,
      this.#scene,
      { vertexSource: SHADER_PRELUDE + vertex, fragmentSource: SHADER_PRELUDE + fragment },
      {
        attributes: [...attributes],
        uniforms: [...UNIFORM_NAMES, ...uniforms],
        samplers: [...samplers],
        useClipPlane: false,
      },
    );
    // Which side is the back differs from instance to instance, so shaders cull for themselves.
    material.backFaceCulling = false;
    material.sideOrientation = Constants.MATERIAL_CounterClockWiseSideOrientation;
    if (program.yields) Object.assign(material, { zOffset: 1, zOffsetUnits: 16 });
    material.onBindObservable.add((mesh) => {
      const { effect } = mesh.subMeshes[0];
      if (!effect) return;
      this.uniforms.bind(effect);
      this.#bind?.(effect);
    });
    material.freeze();
    this.#materials.set(program, material);
    return material;
  }
}

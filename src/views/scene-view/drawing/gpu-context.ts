import { Constants, type Effect, Engine, Logger } from "./babylon.ts";
import { type Geometry, INSTANCE_ATTRIBUTE_NAMES, Mesh } from "./mesh.ts";
import { Textures } from "./textures.ts";
import { SHADER_PRELUDE, UNIFORM_NAMES, Uniforms } from "./uniforms.ts";

/** GLSL, to which the view's uniforms are added. */
export interface Program {
  readonly name: string;
  readonly vertex: string;
  readonly fragment: string;
  /** Without those of thin instances: `world0` to `world3`, `instanceColor`. */
  readonly attributes: readonly string[];
  readonly uniforms?: readonly string[];
  readonly samplers?: readonly string[];
  /** Loses against a surface at the same depth, instead of flickering with it. */
  readonly yields?: boolean;
}

export type { Geometry };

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
  readonly #effects = new Map<Program, Effect>();
  readonly #meshes = new Set<Mesh>();
  readonly #dynamicMeshes = new WeakMap<Geometry, Mesh>();

  constructor(readonly canvas: HTMLCanvasElement) {
    Logger.LogLevels = Logger.WarningLogLevel | Logger.ErrorLogLevel;
    const { width, height } = canvas;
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
    this.engine.setSize(width, height);
    this.textures = new Textures(this.engine);
  }

  createMesh(geometry: Geometry, program: Program): Mesh {
    const effect = this.#effects.get(program) ?? this.#createEffect(program);
    const forget = (mesh: Mesh): void => void this.#meshes.delete(mesh);
    const mesh = new Mesh(this.engine, geometry, effect, program.yields ?? false, forget);
    this.#meshes.add(mesh);
    if (geometry.isDynamic) this.#dynamicMeshes.set(geometry, mesh);
    return mesh;
  }

  /** Uploads the vertices of a dynamic geometry again, if it has a mesh yet. */
  updateVertices(geometry: Geometry): void {
    this.#dynamicMeshes.get(geometry)?.updateVertices();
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

  /** One draw call, at once. */
  draw(mesh: Mesh, bind?: Bind): void {
    const { engine } = this;
    const { effect, yields } = mesh;
    if (!effect.isReady()) return;
    engine.enableEffect(effect);
    // Which side is the back differs from instance to instance, so shaders cull for themselves.
    engine.setState(false, yields ? 1 : 0, false, false, true, undefined, yields ? 16 : 0);
    this.uniforms.bind(effect);
    mesh.bind();
    bind?.(effect);
    mesh.draw();
  }

  dispose(): void {
    for (const mesh of this.#meshes) mesh.dispose();
    this.engine.dispose();
  }

  #createEffect(program: Program): Effect {
    const { name, vertex, fragment, attributes, uniforms = [], samplers = [] } = program;
    const effect = this.engine.createEffect(
      {
        spectorName: name,
        vertexSource: SHADER_PRELUDE + vertex,
        fragmentSource: SHADER_PRELUDE + fragment,
      },
      [...attributes, ...INSTANCE_ATTRIBUTE_NAMES],
      [...UNIFORM_NAMES, ...uniforms],
      [...samplers],
    );
    this.#effects.set(program, effect);
    return effect;
  }
}

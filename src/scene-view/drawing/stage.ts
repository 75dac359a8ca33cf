import { Constants, Engine, Logger, Mesh, Scene, ShaderMaterial } from "./babylon.ts";
import { UNIFORM_DECLARATIONS, UNIFORM_NAMES, Uniforms } from "./uniforms.ts";

/** GLSL, to which the view's uniforms are added. */
export interface Program {
  readonly name: string;
  readonly vertex: string;
  readonly fragment: string;
  /** Babylon.js adds those of thin instances by itself: `world0` to `world3`, `instanceColor`. */
  readonly attributes: readonly string[];
  readonly samplers?: readonly string[];
}

export interface Geometry {
  readonly indices: Uint32Array;
  /** By attribute. `position` has three numbers a vertex, and tells the size of the others. */
  readonly vertices: Readonly<Record<string, Float32Array> & { position: Float32Array }>;
}

/** A WebGL context, and the means to make meshes in it that draw on demand. */
export class Stage {
  readonly engine: Engine;
  readonly scene: Scene;
  readonly uniforms = new Uniforms();

  constructor(canvas: HTMLCanvasElement) {
    Logger.LogLevels = Logger.WarningLogLevel | Logger.ErrorLogLevel;
    this.engine = new Engine(canvas, true, {
      alpha: false,
      stencil: false,
      // The owner makes a new stage instead, since all that is on it derives from the world.
      doNotHandleContextLost: true,
    });
    if (this.engine.webGLVersion < 2) throw new Error("The Scene View needs WebGL 2.");
    // A shader must be usable in the frame that first asks for it.
    this.engine.getCaps().parallelShaderCompile = undefined;
    this.engine.canvasTabIndex = canvas.tabIndex;
    this.scene = new Scene(this.engine);
    this.scene.useRightHandedSystem = true;
    this.scene.detachControl();
  }

  createMaterial({ name, vertex, fragment, attributes, samplers = [] }: Program): ShaderMaterial {
    const header = `precision highp float;\n${UNIFORM_DECLARATIONS}\n`;
    const material = new ShaderMaterial(
      name,
      this.scene,
      { vertexSource: header + vertex, fragmentSource: header + fragment },
      {
        attributes: [...attributes],
        uniforms: [...UNIFORM_NAMES],
        samplers: [...samplers],
        useClipPlane: false,
      },
    );
    // Which side is the back differs from instance to instance, so shaders cull for themselves.
    material.backFaceCulling = false;
    material.sideOrientation = Constants.MATERIAL_CounterClockWiseSideOrientation;
    material.onBindObservable.add(() => this.uniforms.bind(material.getEffect()));
    material.freeze();
    return material;
  }

  createMesh({ indices, vertices }: Geometry, material: ShaderMaterial): Mesh {
    const mesh = new Mesh(material.name, this.scene);
    const vertexCount = vertices.position.length / 3;
    for (const [attribute, data] of Object.entries(vertices)) {
      mesh.setVerticesData(attribute, data, false, data.length / vertexCount);
    }
    mesh.setIndices(indices);
    mesh.material = material;
    mesh.doNotSyncBoundingInfo = true;
    return mesh;
  }

  /** Blended meshes are tested against depth but leave it as it is. */
  setBlending(blending: boolean): void {
    this.engine.setAlphaMode(blending ? Constants.ALPHA_COMBINE : Constants.ALPHA_DISABLE);
    this.engine.setDepthWrite(!blending);
  }

  /** One draw call, at once. `Scene.render` would want a Babylon.js camera, and its own order. */
  draw(mesh: Mesh): void {
    mesh.render(mesh.subMeshes[0], false);
  }

  dispose(): void {
    this.engine.dispose();
  }
}

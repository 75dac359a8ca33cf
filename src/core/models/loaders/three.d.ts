// three.js ships no types. These describe the little of it that the readers use.

declare module "three" {
  interface Attribute {
    readonly array: ArrayLike<number>;
    readonly itemSize: number;
    readonly count: number;
    getComponent(index: number, component: number): number;
  }
  interface BufferGeometry {
    readonly attributes: Readonly<Record<string, Attribute | undefined>>;
    readonly index: Attribute | null;
    readonly groups: readonly { start: number; count: number; materialIndex: number }[];
  }
  interface Matrix4 {
    readonly elements: number[];
  }
  class Texture {
    name: string;
    readonly offset: { x: number; y: number };
    readonly repeat: { x: number; y: number };
  }
  interface Material {
    readonly name: string;
    readonly color: { r: number; g: number; b: number };
    readonly opacity: number;
    readonly transparent: boolean;
    readonly side: number;
    readonly map?: Texture | null;
    readonly normalMap?: Texture | null;
  }
  interface Object3D {
    readonly matrix: Matrix4;
    readonly children: readonly Object3D[];
    readonly isMesh?: boolean;
  }
  interface Mesh extends Object3D {
    readonly geometry: BufferGeometry;
    readonly material: Material | Material[];
    readonly bindMatrix?: Matrix4;
    readonly skeleton?: { bones: readonly Object3D[]; boneInverses: readonly Matrix4[] };
  }
  const ColorManagement: { enabled: boolean };
  const DoubleSide: number;
}

declare module "three/examples/jsm/loaders/TGALoader.js" {
  class TGALoader {
    parse(bytes: Uint8Array): { data: Uint8Array<ArrayBuffer>; width: number; height: number };
  }
}

declare module "three/examples/jsm/loaders/STLLoader.js" {
  class STLLoader {
    parse(data: ArrayBuffer): import("three").BufferGeometry;
  }
}

declare module "three/examples/jsm/loaders/PLYLoader.js" {
  class PLYLoader {
    parse(data: ArrayBuffer): import("three").BufferGeometry;
  }
}

declare module "three/examples/jsm/loaders/TDSLoader.js" {
  interface Chunk {
    readonly id: number;
    readChunk(): Chunk | null;
    readFloat(): number;
    readString(): string;
  }
  class TDSLoader {
    /** By name, with a character for each of its bytes. */
    readonly materials: Readonly<Record<string, import("three").Material>>;
    readonly meshes: readonly import("three").Mesh[];
    parse(data: ArrayBuffer, path: string): unknown;
    readMap(chunk: Chunk): import("three").Texture;
  }
}

declare module "three/examples/jsm/loaders/collada/ColladaParser.js" {
  interface Primitive {
    type: string;
    material: string | null;
    count: number;
    readonly stride: number;
    readonly inputs: Record<string, { id: string; offset: number }>;
    p?: number[];
    vcount?: number[];
  }
  interface Geometry {
    readonly sources: Record<string, { array: number[]; stride: number }>;
    readonly vertices: Record<string, string>;
    primitives: Primitive[];
  }
  interface Instance {
    readonly id: string;
  }
  interface SceneNode {
    readonly nodes: string[];
    readonly instanceNodes: string[];
    readonly instanceGeometries: Instance[];
    readonly instanceControllers: Instance[];
  }
  interface Library {
    readonly geometries: Record<string, Geometry>;
    materials: Record<string, { name?: string; url?: string }>;
    readonly controllers: Record<string, Instance>;
    readonly nodes: Record<string, SceneNode>;
    readonly visualScenes: Record<string, { children: SceneNode[] }>;
  }
  class ColladaParser {
    parse(text: string): {
      library: Library;
      asset: { unit: number; upAxis: string };
      collada: Element;
    };
  }
}

declare module "three/examples/jsm/loaders/collada/ColladaComposer.js" {
  interface TextureLoader {
    load(address: string): import("three").Texture;
  }
  class ColladaComposer {
    constructor(library: object, collada: Element, pictures: TextureLoader, tgas: TextureLoader);
    readonly fallbackMaterial: import("three").Material;
    getMaterial(id: string): import("three").Material;
    buildMaterial(data: { name?: string; url?: string }): import("three").Material;
    compose(): { scene: import("three").Object3D };
  }
}

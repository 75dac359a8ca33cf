import { DEFAULT_HIGHLIGHT } from "../../../../components/materials.ts";
import type { Shape } from "../shapes/shape.ts";
import { Batch } from "./batch.ts";
import { type Geometry, type GpuContext, setVector } from "./gpu-context.ts";
import { surfaceProgram } from "./surface.ts";
import { chequerScales, Variant } from "./surface-variants.ts";

const WHITE = [1, 1, 1];

/** Writes the value of each corner of each triangle. */
function spread(out: Float32Array, values: Float32Array, indices: Uint32Array): Float32Array {
  const size = out.length / indices.length;
  for (let corner = 0; corner < indices.length; corner++) {
    for (let i = 0; i < size; i++) out[size * corner + i] = values[size * indices[corner] + i];
  }
  return out;
}

function geometryOf(shape: Shape, variant: number, isDynamic: boolean): Geometry {
  const { indices, positions, normals, colors } = shape;
  const uvs = shape.uvs ?? new Float32Array((2 * positions.length) / 3);
  const hasEdges = variant & Variant.Wireframe;
  const of = (values: Float32Array, size = 3): Float32Array =>
    hasEdges ? spread(new Float32Array(size * indices.length), values, indices) : values;
  return {
    isDynamic,
    indices: hasEdges ? indices.map((_, corner) => corner) : indices,
    vertices: { position: of(positions), normal: of(normals), paint: of(colors), uv: of(uvs, 2) },
  };
}

/** As for a `Batch`, a `Program` and a `Geometry`. */
export interface Manner {
  readonly isFixed?: boolean;
  readonly yields?: boolean;
  readonly isDynamic?: boolean;
}

/** The copies of one shape that look alike. */
export class SurfaceBatch extends Batch {
  /** May give way to a shape with the same vertices and pictures, and another finish. */
  shape: Shape;

  constructor(gpu: GpuContext, shape: Shape, isTwoSided: boolean, variant: number, manner: Manner) {
    const { isFixed = false, yields = false, isDynamic = false } = manner;
    const picture = gpu.textures.acquire(shape.image ?? shape.paint);
    const normalMap = gpu.textures.acquire(shape.normalImage);
    const scales = variant & Variant.Chequer ? chequerScales(shape) : null;
    super(gpu, geometryOf(shape, variant, isDynamic), surfaceProgram(variant, yields), (effect) => {
      const { shape } = this;
      effect.setTexture("picture", picture);
      effect.setTexture("normalMap", normalMap);
      setVector(effect, "materialColor", shape.color ?? WHITE);
      effect.setFloat("specular", shape.specular ?? DEFAULT_HIGHLIGHT.specular);
      effect.setFloat("shininess", shape.shininess ?? DEFAULT_HIGHLIGHT.shininess);
      effect.setBool("hidesPicture", shape.hidesImage === true);
      effect.setBool("hasNormalMap", shape.normalImage !== undefined && !shape.hidesNormalImage);
      effect.setBool("isTwoSided", isTwoSided);
      effect.setBool("blendsByPicture", shape.blendsByImage === true || (shape.opacity ?? 1) < 1);
      effect.setFloat("alphaCutoff", shape.alphaCutoff ?? 0);
      if (scales) effect.setFloat2("chequerScales", scales[0], scales[1]);
    });
    this.shape = shape;
    this.isFixed = isFixed;
    // A wireframe is there to show the true triangles.
    this.simplifiable = variant & Variant.Wireframe ? null : shape;
  }

  /** For a dynamic batch, after its shape's vertices were rewritten. */
  refresh(): void {
    const { positions, normals, colors, indices } = this.shape;
    const { vertices } = this.geometry;
    if (vertices.position !== positions) {
      spread(vertices.position, positions, indices);
      spread(vertices.normal, normals, indices);
      spread(vertices.paint, colors, indices);
    }
    this.gpu.updateVertices(this.geometry);
  }

  override dispose(): void {
    super.dispose();
    this.gpu.textures.release(this.shape.image ?? this.shape.paint);
    this.gpu.textures.release(this.shape.normalImage);
  }
}

/** Every use of PixiJS comes through here. */

// Despite its name, this import removes PixiJS's need for eval, which a strict CSP forbids.
import "pixi.js/unsafe-eval";

export {
  Buffer,
  BufferUsage,
  CanvasSource,
  Container,
  Geometry,
  ImageSource,
  Mesh,
  Shader,
  Texture,
  TextureSource,
  UniformGroup,
  type VertexFormat,
  WebGLRenderer,
} from "pixi.js";

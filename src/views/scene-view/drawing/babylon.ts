/**
 * All that is used of Babylon.js. Deep imports keep the download small, but a missing side-effect
 * import shows only at run time, so they are kept together here.
 */

import "@babylonjs/core/Engines/Extensions/engine.dynamicTexture.js";
import "@babylonjs/core/Meshes/thinInstanceMesh.js";

export type { DataBuffer } from "@babylonjs/core/Buffers/dataBuffer.js";
export { Constants } from "@babylonjs/core/Engines/constants.js";
export { Engine } from "@babylonjs/core/Engines/engine.js";
export type { RenderTargetWrapper } from "@babylonjs/core/Engines/renderTargetWrapper.js";
export type { Effect } from "@babylonjs/core/Materials/effect.js";
export { ShaderMaterial } from "@babylonjs/core/Materials/shaderMaterial.js";
export { ThinTexture } from "@babylonjs/core/Materials/Textures/thinTexture.js";
export { Mesh } from "@babylonjs/core/Meshes/mesh.js";
export { Logger } from "@babylonjs/core/Misc/logger.js";
export { Scene } from "@babylonjs/core/scene.js";

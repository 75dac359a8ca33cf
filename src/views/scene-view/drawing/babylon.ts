/**
 * All that is used of Babylon.js. Deep imports keep the download small, but a missing side-effect
 * import shows only at run time, so they are kept together here.
 */

import "@babylonjs/core/Engines/AbstractEngine/abstractEngine.states.js";
import "@babylonjs/core/Engines/AbstractEngine/abstractEngine.texture.js";
import "@babylonjs/core/Engines/Extensions/engine.dynamicTexture.js";
import "@babylonjs/core/Engines/Extensions/engine.renderTarget.js";
import "@babylonjs/core/Engines/Extensions/engine.renderTargetTexture.js";
import "@babylonjs/core/Engines/thinEngine.scissor.js";

export { Buffer, type VertexBuffer } from "@babylonjs/core/Buffers/buffer.js";
export type { DataBuffer } from "@babylonjs/core/Buffers/dataBuffer.js";
export { Constants } from "@babylonjs/core/Engines/constants.js";
export type { RenderTargetWrapper } from "@babylonjs/core/Engines/renderTargetWrapper.js";
export { ThinEngine as Engine } from "@babylonjs/core/Engines/thinEngine.js";
export type { Effect } from "@babylonjs/core/Materials/effect.js";
export { ThinTexture } from "@babylonjs/core/Materials/Textures/thinTexture.js";
export { Logger } from "@babylonjs/core/Misc/logger.js";

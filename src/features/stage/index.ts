/** What a hall, a kiosk and a phone see: one large picture and a few big controls. */

export { addStage } from "./add-stage.ts";
export { createStage, hasStage, type Stage, type StageOptions } from "./stage.tsx";

/** What a hall, a kiosk and a phone see: one large picture and a few big controls. */

export { addStage } from "./add-stage.ts";
export type { Cue, PaintedStage } from "./painted-stage.ts";
export { createStage, hasStage, type Stage, type StageOptions } from "./stage.tsx";

/** Fetches what draws the stage into a video. */
export const loadPaintedStage = async () => (await import("./painted-stage.ts")).PaintedStage;

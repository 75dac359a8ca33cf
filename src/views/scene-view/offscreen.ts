import { channels } from "../../base/themes/theme.ts";
import type { OffscreenView, Size, Subject } from "../../ui/offscreen-view.ts";
import { aim } from "./aim.ts";
import { giveUpContext } from "./drawing/device.ts";
import { Renderer } from "./drawing/renderer.ts";
import { referenceFrameOf } from "./reference-frame.ts";
import type { Staging } from "./staging.ts";
import { SpaceFollower } from "./tracking/follower.ts";
import { trackedSpaceOf } from "./tracking/space.ts";
import { createView } from "./view.ts";

/** Lines are as thick, for their picture, as in a view of this height on screen. */
const USUAL_HEIGHT = 540;

export interface OffscreenSceneView extends OffscreenView {
  /** From now on it draws as on a stage, at a size within its own, in the lower left corner. */
  stage(size: Size, staging: Staging): void;
}

/** The first Scene View's picture, off the page and at any size. */
export function offscreenSceneView(subject: Subject, { width, height }: Size): OffscreenSceneView {
  const canvas = document.createElement("canvas");
  const renderer = new Renderer(canvas);
  Object.assign(canvas, { width, height });
  const view = { ...createView(), width, height, pixelRatio: Math.max(height / USUAL_HEIGHT, 1) };
  const follower = new SpaceFollower();
  return {
    canvas,
    stage({ width, height }, { magnification, leastAspect }) {
      Object.assign(view, { width, height, leastAspect, pixelRatio: magnification });
    },
    draw(background) {
      const { world, theme, preferences } = subject;
      const [state] = world.document.views;
      const space = trackedSpaceOf(world);
      const aspect = Math.max(view.width / view.height, view.leastAspect);
      follower.follow(state, preferences.followSpace ? space : null, aspect);
      renderer.follow(world, theme, preferences);
      aim(view, subject, state, { space, frame: space ? null : referenceFrameOf(world, state) });
      if (background) view.background = channels(background);
      renderer.draw(view);
    },
    dispose() {
      renderer.dispose();
      giveUpContext(canvas);
    },
  };
}

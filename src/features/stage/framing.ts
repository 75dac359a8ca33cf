import { query } from "bitecs";
import { ChangeDetector } from "../../ui/change-detector.ts";
import type { Subject } from "../../ui/offscreen-view.ts";
import type { Staging } from "../../views/scene-view/staging.ts";
import { subjectAspect } from "../../views/scene-view/subject.ts";
import type { StageLayout } from "./layout.ts";

/** The size of text that the Scene View's usual lines and labels go with. */
const USUAL_FONT = 13;
/** How much of a difference in shape each frame of a glide makes up. */
const CATCH_UP = 0.2;
/** A scene with more things than this is measured only where a glide ends. */
const MOST_MEASURED = 500;

/** Keeps the subject of each stop whole. In between it rests, so that a visitor can zoom. */
export class Framing {
  #aspect = 0;
  readonly #arrived = new ChangeDetector();

  /** Tells whether the framing has changed. */
  follow(subject: Subject, stop: number, isGliding: boolean): boolean {
    const { world } = subject;
    const before = this.#aspect;
    if (isGliding && before > 0) {
      this.#arrived.forget();
      if (query(world, [world.Drawable]).length > MOST_MEASURED) return false;
      this.#aspect += CATCH_UP * (subjectAspect(subject) - before);
    } else if (this.#arrived.update([world, stop])) {
      this.#aspect = subjectAspect(subject);
    }
    return this.#aspect !== before;
  }

  /** The subject also stays clear of the cards over the scene. */
  stagingFor({ scene, over, font }: StageLayout): Staging {
    const clear = scene.width - 2 * (over?.width ?? 0);
    return { magnification: font / USUAL_FONT, leastAspect: (this.#aspect * scene.width) / clear };
  }
}

import { query } from "bitecs";
import { dequal } from "dequal";
import type { World } from "../../../components/world.ts";
import { ChangeDetector } from "../../ui/change-detector.ts";
import type { Subject } from "../../ui/offscreen-view.ts";
import type { Staging } from "../../views/scene-view/staging.ts";
import { subjectAspect } from "../../views/scene-view/subject.ts";
import type { StageLayout } from "./layout.ts";

/** The size of text that the Scene View's usual lines and labels go with. */
const USUAL_FONT = 13;
/** How much of a difference in shape each frame makes up. */
const CATCH_UP = 0.2;
/** A smaller difference is made up at once. */
const CLOSE_ENOUGH = 0.002;
/** A scene with more things than this is measured only where a glide ends. */
const MOST_MEASURED = 500;
const FRAMES_A_MEASUREMENT = 4;
/** What moves further out than a wide screen shows is taken to be leaving, and is not followed. */
const WIDEST_FOLLOWED = 16 / 9;

const isSmall = (world: World): boolean => query(world, [world.Drawable]).length <= MOST_MEASURED;

/**
 * Keeps the subject of each stop whole. Within a stop the picture only widens, so that it comes to
 * rest, and only until somebody moves the camera.
 */
export class Framing {
  /** While a thing is dragged in the scene, widening would push it further out, without end. */
  isHeld = false;
  #aspect = 0;
  #wanted = 0;
  #frames = 0;
  #cameraOnArrival: unknown;
  readonly #arrived = new ChangeDetector();
  readonly #moved = new ChangeDetector();

  /** Call on every frame. Tells whether the framing has changed. */
  follow(subject: Subject, stop: number, isGliding: boolean): boolean {
    const { world } = subject;
    const before = this.#aspect;
    if (isGliding && before > 0) {
      this.#arrived.forget();
      if (isSmall(world)) this.#wanted = subjectAspect(subject);
    } else if (this.#arrived.update([world, stop])) {
      this.#aspect = this.#wanted = subjectAspect(subject);
      this.#cameraOnArrival = structuredClone(world.document.views[0].camera);
    } else if (++this.#frames % FRAMES_A_MEASUREMENT === 0 && this.#mayHaveGrown(world)) {
      this.#wanted = Math.max(this.#wanted, Math.min(subjectAspect(subject), WIDEST_FOLLOWED));
    }
    const gap = this.#wanted - this.#aspect;
    this.#aspect = Math.abs(gap) < CLOSE_ENOUGH ? this.#wanted : this.#aspect + CATCH_UP * gap;
    return this.#aspect !== before;
  }

  /** The subject also stays clear of the cards over the scene. */
  stagingFor({ scene, over, font }: StageLayout): Staging {
    const clear = scene.width - 2 * (over?.width ?? 0);
    return { magnification: font / USUAL_FONT, leastAspect: (this.#aspect * scene.width) / clear };
  }

  #mayHaveGrown(world: World): boolean {
    const { poses, values, scene } = world.revisions;
    return (
      !this.isHeld &&
      this.#wanted < WIDEST_FOLLOWED &&
      this.#moved.update([poses, values, scene]) &&
      dequal(world.document.views[0].camera, this.#cameraOnArrival) &&
      isSmall(world)
    );
  }
}

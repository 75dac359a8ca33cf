/** What a video shows. Each film plays on a copy of the scene, so the open one is undisturbed. */

import { hasScriptNodes } from "../../../systems/nodes/script.ts";
import { tick } from "../../../systems/tick.ts";
import { playingSeconds } from "../../../systems/tracking/playback.ts";
import { eased } from "../../base/motion.ts";
import type { Editor } from "../../core/editing/editor.ts";
import type { Subject } from "../../ui/offscreen-view.ts";
import {
  capture,
  completed,
  GLIDE_SECONDS,
  type Move,
  moveScene,
  moveValues,
  workingCopyOf,
} from "../presenting/index.ts";
import type { Cue } from "../stage/index.ts";
import { scrub } from "../tracking/index.ts";

export interface Film {
  readonly subject: Subject;
  readonly seconds: number;
  advance(seconds: number): void;
  cue(): Cue;
}

/** The cycles run on from where they are. */
export function animationFilm({ world, theme, preferences }: Editor, seconds: number): Film {
  const subject = { world: workingCopyOf(world), theme, preferences };
  return {
    subject,
    seconds,
    advance(elapsed) {
      subject.world.scripts?.advance(elapsed);
      tick(subject.world, elapsed);
    },
    cue: () => ({ stop: -1, isGliding: false }),
  };
}

/** A copy of a scene has no Lua of its own until it is given one. */
export async function withScripts(film: Film): Promise<Film> {
  const { world } = film.subject;
  if (!hasScriptNodes(world)) return film;
  await (await import("../../core/scripting/headless.ts")).runScripts({ world, warnings: [] });
  return film;
}

/** Seconds of stillness before and after the tracking plays. */
const HOLD = 0.5;

export function trackingFilm(editor: Editor): Film {
  const film = animationFilm(editor, 0);
  const { world } = film.subject;
  const { playback, result } = world.tracking;
  scrub(world, 0);
  Object.assign(playback, { playing: true, loops: false, held: 0, rest: HOLD });
  return { ...film, seconds: playingSeconds(result?.steps.length ?? 1, playback.speed) + 2 * HOLD };
}

/** Each stop is glided to, and then stays for its own seconds. */
export function stopsFilm(editor: Editor): Film {
  const film = animationFilm(editor, 0);
  const { world } = film.subject;
  const { stops } = world.document;
  const beginning = capture(world, null, []);
  const lengthOf = (index: number): number =>
    stops[index].seconds + (index > 0 ? GLIDE_SECONDS : 0);
  let current = -1;
  let elapsed = 0;
  let moves: Move[] = [];

  function next(): void {
    const to = completed(stops[++current], beginning);
    moves = [
      ...moveValues(world, capture(world, null, []).values, to.values),
      ...moveScene(world, to),
    ];
  }

  function glide(): void {
    const t = current === 0 ? 1 : Math.min(elapsed / GLIDE_SECONDS, 1);
    for (const move of moves) move(eased(t));
    if (t === 1) moves = [];
  }

  next();
  return {
    ...film,
    seconds: stops.reduce((sum, _, index) => sum + lengthOf(index), 0),
    cue: () => ({ stop: current, isGliding: moves.length > 0 }),
    advance(seconds) {
      elapsed += seconds;
      glide();
      while (current + 1 < stops.length && elapsed >= lengthOf(current)) {
        elapsed -= lengthOf(current);
        next();
        glide();
      }
      film.advance(seconds);
    },
  };
}

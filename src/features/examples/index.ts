/** The course: its chapters, and their lessons as scenes that load on demand. */

import { currentLanguage } from "../../base/language/translate.ts";
import type { Chapter, Lesson } from "./chapter.ts";
import { ANIMATION } from "./chapters/animation.ts";
import { CAMERAS } from "./chapters/cameras.ts";
import { HIERARCHY } from "./chapters/hierarchy.ts";
import { LINEAR_MAPS } from "./chapters/linear-maps.ts";
import { ROBOTS } from "./chapters/robots.ts";
import { ROTATIONS } from "./chapters/rotations.ts";
import { SURFACES } from "./chapters/surfaces.ts";
import { VECTORS } from "./chapters/vectors.ts";
import { translateScene } from "./translation.ts";

export const CHAPTERS: readonly Chapter[] = [
  VECTORS,
  LINEAR_MAPS,
  HIERARCHY,
  ROTATIONS,
  CAMERAS,
  SURFACES,
  ROBOTS,
  ANIMATION,
];

export interface Example extends Lesson {
  readonly chapter: Chapter;
  /** The text of its scene file, in the page's language. */
  load(): Promise<string>;
}

async function loadLesson(id: string): Promise<string> {
  const language = currentLanguage();
  const [scene, texts] = await Promise.all([
    import(`../../../assets/examples/${id}.scene`),
    language === "en" ? null : import(`../../../assets/examples/${id}.json`),
  ]);
  return texts ? translateScene(scene.default, texts.default, language) : scene.default;
}

/** In the order of the course. */
export const EXAMPLES: readonly Example[] = CHAPTERS.flatMap((chapter) =>
  chapter.lessons.map((lesson) => ({ ...lesson, chapter, load: () => loadLesson(lesson.id) })),
);

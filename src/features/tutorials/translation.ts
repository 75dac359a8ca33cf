/** Changing a tutorial's language while it plays. */

import { dequal } from "dequal/lite";
import type { Element, Tutorial } from "./tutorial.ts";

/** The elements of each step as the file gave them, before any script has added to them. */
export type Outline = readonly (readonly Element[])[];

export function outlineOf({ steps }: Tutorial): Outline {
  return steps.map(({ content }) => [...content]);
}

/** Gives `outline` the words of `translation`. False, and no change, if their shapes differ. */
export function applyTranslation(outline: Outline, translation: Outline): boolean {
  const shape = (of: Outline): unknown => of.map((step) => step.map(({ type }) => type));
  if (!dequal(shape(outline), shape(translation))) return false;
  const words = translation.flat();
  for (const [index, element] of outline.flat().entries()) {
    for (const [field, value] of Object.entries(words[index])) {
      if (["content", "choices", "correct", "answers"].includes(field)) {
        Object.assign(element, { [field]: value });
      }
    }
  }
  return true;
}

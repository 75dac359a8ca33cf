import field from "../../../../assets/examples/thumbnails/field.webp";
import hand from "../../../../assets/examples/thumbnails/hand.webp";
import pulses from "../../../../assets/examples/thumbnails/pulses.webp";
import tree from "../../../../assets/examples/thumbnails/tree.webp";
import { msg } from "../../../../components/message.ts";
import type { Chapter } from "../chapter.ts";

export const ANIMATION: Chapter = {
  id: "animation",
  title: msg("Animation and large scenes"),
  lessons: [
    {
      id: "pulses",
      title: msg("Cycles chained by pulses"),
      description: msg("A relay in which the end of each motion starts the next."),
      topics: ["cycles", "pulses"],
      thumbnail: pulses,
    },
    {
      id: "hand",
      title: msg("A hand of five like fingers"),
      description: msg("Linked groups: change one finger, and all five follow."),
      topics: ["groups", "linked groups", "chained copies"],
      thumbnail: hand,
    },
    {
      id: "tree",
      title: msg("A branching tree"),
      description: msg("Copies within copies multiply."),
      topics: ["nested copies", "recursion"],
      thumbnail: tree,
    },
    {
      id: "field",
      title: msg("A field of cycles"),
      description: msg("Thousands of drops go round in circles, and a wave travels."),
      topics: ["copies", "phase"],
      thumbnail: field,
    },
  ],
};

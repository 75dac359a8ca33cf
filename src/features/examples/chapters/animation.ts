import drawers from "../../../../assets/examples/thumbnails/drawers.webp";
import field from "../../../../assets/examples/thumbnails/field.webp";
import hand from "../../../../assets/examples/thumbnails/hand.webp";
import keyframes from "../../../../assets/examples/thumbnails/keyframes.webp";
import pulses from "../../../../assets/examples/thumbnails/pulses.webp";
import tree from "../../../../assets/examples/thumbnails/tree.webp";
import { msg } from "../../../../components/message.ts";
import type { Chapter } from "../chapter.ts";

export const ANIMATION: Chapter = {
  id: "animation",
  title: msg("Animation and large scenes"),
  lessons: [
    {
      id: "keyframes",
      title: msg("Between the keyframes"),
      description: msg("A few keys, and the rule that fills in every frame between them."),
      topics: ["keyframes", "sampling", "linear interpolation", "splines"],
      thumbnail: keyframes,
    },
    {
      id: "pulses",
      title: msg("Cycles chained by pulses"),
      description: msg("A relay in which the end of each motion starts the next."),
      topics: ["cycles", "pulses"],
      thumbnail: pulses,
    },
    {
      id: "drawers",
      title: msg("Drawers in cabinets"),
      description: msg("Build one drawer and one cabinet, and furnish an office."),
      topics: ["groups", "copies", "nested copies", "scene graph"],
      thumbnail: drawers,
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
      topics: ["copies", "phase", "waves", "large scenes"],
      thumbnail: field,
    },
  ],
};

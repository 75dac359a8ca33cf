import firstSteps from "../../../../assets/examples/thumbnails/first-steps.webp";
import flatFigure from "../../../../assets/examples/thumbnails/flat-figure.webp";
import order from "../../../../assets/examples/thumbnails/order.webp";
import orrery from "../../../../assets/examples/thumbnails/orrery.webp";
import pivot from "../../../../assets/examples/thumbnails/pivot.webp";
import sceneGraph from "../../../../assets/examples/thumbnails/scene-graph.webp";
import { msg } from "../../../../components/message.ts";
import type { Chapter } from "../chapter.ts";

export const HIERARCHY: Chapter = {
  id: "hierarchy",
  title: msg("Order and hierarchy"),
  lessons: [
    {
      id: "first-steps",
      title: msg("First steps"),
      description: msg("A duck circles a teapot. Drag a number and watch the scene follow."),
      topics: ["product of matrices", "parent and child"],
      thumbnail: firstSteps,
    },
    {
      id: "order",
      title: msg("Order of transformations"),
      description: msg("The same two matrices make one bunny spin and the other orbit."),
      topics: ["order of a product", "rotation and translation"],
      thumbnail: order,
    },
    {
      id: "pivot",
      title: msg("Rotation about a point"),
      description: msg("Carry the pivot to the origin, turn, and carry it back."),
      topics: ["rotation about a point", "pivot", "3×3 homogeneous matrices"],
      thumbnail: pivot,
    },
    {
      id: "flat-figure",
      title: msg("Posing a flat figure"),
      description: msg("Nested 3×3 matrices bend a lamp. Bring it onto its target."),
      topics: ["nested 3×3 matrices", "posing a 2D figure", "matching a target"],
      thumbnail: flatFigure,
    },
    {
      id: "scene-graph",
      title: msg("Scene graph"),
      description: msg("A teapot on a tray on a table: children follow their parents."),
      topics: [
        "scene graph",
        "local and world coordinates",
        "moving frames",
        "inverse of a product",
      ],
      thumbnail: sceneGraph,
    },
    {
      id: "orrery",
      title: msg("Orrery"),
      description: msg("The Moon inherits the Earth's journey, and two circles make loops."),
      topics: ["nested orbits", "sun, earth and moon", "inherited transformations"],
      thumbnail: orrery,
    },
  ],
};

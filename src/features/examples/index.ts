import field from "../../../assets/examples/thumbnails/field.webp";
import firstSteps from "../../../assets/examples/thumbnails/first-steps.webp";
import gimbalLock from "../../../assets/examples/thumbnails/gimbal-lock.webp";
import lerpSlerp from "../../../assets/examples/thumbnails/lerp-slerp.webp";
import lookAt from "../../../assets/examples/thumbnails/look-at.webp";
import offAxis from "../../../assets/examples/thumbnails/off-axis.webp";
import order from "../../../assets/examples/thumbnails/order.webp";
import orrery from "../../../assets/examples/thumbnails/orrery.webp";
import pivot from "../../../assets/examples/thumbnails/pivot.webp";
import projections from "../../../assets/examples/thumbnails/projections.webp";
import pulses from "../../../assets/examples/thumbnails/pulses.webp";
import robotArm from "../../../assets/examples/thumbnails/robot-arm.webp";
import sceneGraph from "../../../assets/examples/thumbnails/scene-graph.webp";
import { type Message, msg, verbatim } from "../../../components/message.ts";

export interface Example {
  readonly id: string;
  readonly title: Message;
  readonly description: Message;
  /** The address of a small picture of its Scene View. */
  readonly thumbnail: string;
  /** The text of its scene file. */
  load(): Promise<string>;
}

/** In the order of a course. */
export const EXAMPLES: readonly Example[] = [
  {
    id: "first-steps",
    title: msg("First steps"),
    description: msg("A duck circles a teapot. Drag a number and watch the scene follow."),
    thumbnail: firstSteps,
    load: async () => (await import("../../../assets/examples/first-steps.scene")).default,
  },
  {
    id: "order",
    title: msg("Order of transformations"),
    description: msg("The same two matrices make one bunny spin and the other orbit."),
    thumbnail: order,
    load: async () => (await import("../../../assets/examples/order.scene")).default,
  },
  {
    id: "pivot",
    title: msg("Rotation about a point"),
    description: msg("Carry the pivot to the origin, turn, and carry it back."),
    thumbnail: pivot,
    load: async () => (await import("../../../assets/examples/pivot.scene")).default,
  },
  {
    id: "scene-graph",
    title: msg("Scene graph"),
    description: msg("A teapot on a tray on a table: children follow their parents."),
    thumbnail: sceneGraph,
    load: async () => (await import("../../../assets/examples/scene-graph.scene")).default,
  },
  {
    id: "robot-arm",
    title: msg("Robot arm"),
    description: msg("Forward kinematics as a chain of steps and turns."),
    thumbnail: robotArm,
    load: async () => (await import("../../../assets/examples/robot-arm.scene")).default,
  },
  {
    id: "orrery",
    title: msg("Orrery"),
    description: msg("One angle drives a year, a month and a day, and the axis keeps its tilt."),
    thumbnail: orrery,
    load: async () => (await import("../../../assets/examples/orrery.scene")).default,
  },
  {
    id: "gimbal-lock",
    title: msg("Gimbal lock"),
    description: msg("At a pitch of 90°, two of three rings turn about the same axis."),
    thumbnail: gimbalLock,
    load: async () => (await import("../../../assets/examples/gimbal-lock.scene")).default,
  },
  {
    id: "lerp-slerp",
    title: msg("Lerp against slerp"),
    description: msg("Two ways to blend quaternions: one path, two speeds."),
    thumbnail: lerpSlerp,
    load: async () => (await import("../../../assets/examples/lerp-slerp.scene")).default,
  },
  {
    id: "look-at",
    title: verbatim("lookAt"),
    description: msg("A view matrix that keeps a moving duck in the middle of the picture."),
    thumbnail: lookAt,
    load: async () => (await import("../../../assets/examples/look-at.scene")).default,
  },
  {
    id: "projections",
    title: msg("Ortho against perspective"),
    description: msg("Two cameras in one place, and what the division by w does."),
    thumbnail: projections,
    load: async () => (await import("../../../assets/examples/projections.scene")).default,
  },
  {
    id: "off-axis",
    title: msg("Off-axis frustum"),
    description: msg("A moving eye looks through a window that stays still."),
    thumbnail: offAxis,
    load: async () => (await import("../../../assets/examples/off-axis.scene")).default,
  },
  {
    id: "pulses",
    title: msg("Cycles chained by pulses"),
    description: msg("A relay in which the end of each motion starts the next."),
    thumbnail: pulses,
    load: async () => (await import("../../../assets/examples/pulses.scene")).default,
  },
  {
    id: "field",
    title: msg("A field of cycles"),
    description: msg("Over two thousand drops go round in circles, and a wave travels."),
    thumbnail: field,
    load: async () => (await import("./field.ts")).fieldOfCycles(),
  },
];

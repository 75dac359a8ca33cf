import gimbalLock from "../../../../assets/examples/thumbnails/gimbal-lock.webp";
import lerpSlerp from "../../../../assets/examples/thumbnails/lerp-slerp.webp";
import stereographic from "../../../../assets/examples/thumbnails/stereographic.webp";
import { msg } from "../../../../components/message.ts";
import type { Chapter } from "../chapter.ts";

export const ROTATIONS: Chapter = {
  id: "rotations",
  title: msg("Rotations"),
  lessons: [
    {
      id: "gimbal-lock",
      title: msg("Gimbal lock"),
      description: msg("At a pitch of 90°, two of three rings turn about the same axis."),
      topics: ["Euler angles", "gimbal lock"],
      thumbnail: gimbalLock,
    },
    {
      id: "lerp-slerp",
      title: msg("Lerp against slerp"),
      description: msg("Two ways to blend quaternions: one path, two speeds."),
      topics: ["quaternions", "interpolation", "lerp and slerp", "the long way round"],
      thumbnail: lerpSlerp,
    },
    {
      id: "stereographic",
      title: msg("Seeing quaternions multiply"),
      description: msg("A projection shows why a rotation multiplies from both sides."),
      topics: ["quaternion product", "stereographic projection", "half angle"],
      thumbnail: stereographic,
    },
  ],
};

import robotArm from "../../../../assets/examples/thumbnails/robot-arm.webp";
import { msg } from "../../../../components/message.ts";
import type { Chapter } from "../chapter.ts";

export const ROBOTS: Chapter = {
  id: "robots",
  title: msg("Robots"),
  lessons: [
    {
      id: "robot-arm",
      title: msg("Robot arm"),
      description: msg("Forward kinematics as a chain of steps and turns."),
      topics: ["forward kinematics"],
      thumbnail: robotArm,
    },
  ],
};

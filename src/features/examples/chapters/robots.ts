import denavitHartenberg from "../../../../assets/examples/thumbnails/denavit-hartenberg.webp";
import namedFrames from "../../../../assets/examples/thumbnails/named-frames.webp";
import robotArm from "../../../../assets/examples/thumbnails/robot-arm.webp";
import screw from "../../../../assets/examples/thumbnails/screw.webp";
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
      topics: ["forward kinematics", "chain of bones", "joint angles", "path of the tool's tip"],
      thumbnail: robotArm,
    },
    {
      id: "named-frames",
      title: msg("One frame seen from another"),
      description: msg("Name each pose by two frames, and the letters say what to multiply."),
      topics: ["named frames", "relative pose", "reference frame", "z up"],
      thumbnail: namedFrames,
    },
    {
      id: "denavit-hartenberg",
      title: msg("A Denavit-Hartenberg table"),
      description: msg("Four numbers for each link describe a whole arm."),
      topics: [
        "Denavit-Hartenberg parameters",
        "DH table",
        "joint axes",
        "SCARA",
        "prismatic joint",
      ],
      thumbnail: denavitHartenberg,
    },
    {
      id: "screw",
      title: msg("Screw motion"),
      description: msg("A joint is a screw, and an arm is a product of exponentials."),
      topics: [
        "screw motion",
        "pitch",
        "twist",
        "pure translation",
        "product of exponentials",
        "home pose",
      ],
      thumbnail: screw,
    },
  ],
};

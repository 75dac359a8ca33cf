import lookAt from "../../../../assets/examples/thumbnails/look-at.webp";
import offAxis from "../../../../assets/examples/thumbnails/off-axis.webp";
import projections from "../../../../assets/examples/thumbnails/projections.webp";
import { msg, verbatim } from "../../../../components/message.ts";
import type { Chapter } from "../chapter.ts";

export const CAMERAS: Chapter = {
  id: "cameras",
  title: msg("Cameras and projection"),
  lessons: [
    {
      id: "look-at",
      title: verbatim("lookAt"),
      description: msg("A view matrix that keeps a moving duck in the middle of the picture."),
      topics: ["view matrix"],
      thumbnail: lookAt,
    },
    {
      id: "projections",
      title: msg("Ortho against perspective"),
      description: msg("Two cameras in one place, and what the division by w does."),
      topics: ["frustum", "perspective", "orthographic projection"],
      thumbnail: projections,
    },
    {
      id: "off-axis",
      title: msg("Off-axis frustum"),
      description: msg("A moving eye looks through a window that stays still."),
      topics: ["asymmetric frustum"],
      thumbnail: offAxis,
    },
  ],
};

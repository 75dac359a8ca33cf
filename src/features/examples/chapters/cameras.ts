import depth from "../../../../assets/examples/thumbnails/depth.webp";
import fourSpaces from "../../../../assets/examples/thumbnails/four-spaces.webp";
import lookAt from "../../../../assets/examples/thumbnails/look-at.webp";
import offAxis from "../../../../assets/examples/thumbnails/off-axis.webp";
import pinhole from "../../../../assets/examples/thumbnails/pinhole.webp";
import projections from "../../../../assets/examples/thumbnails/projections.webp";
import rays from "../../../../assets/examples/thumbnails/rays.webp";
import toThePixel from "../../../../assets/examples/thumbnails/to-the-pixel.webp";
import { msg, verbatim } from "../../../../components/message.ts";
import type { Chapter } from "../chapter.ts";

export const CAMERAS: Chapter = {
  id: "cameras",
  title: msg("Cameras and projection"),
  lessons: [
    {
      id: "look-at",
      title: verbatim("lookAt"),
      description: msg("Two cross products give a camera's axes, and the view matrix undoes them."),
      topics: [
        "view matrix",
        "cross product",
        "camera frame",
        "inverse",
        "moving the camera or the world",
      ],
      thumbnail: lookAt,
    },
    {
      id: "rays",
      title: msg("Rays and similar triangles"),
      description: msg("Perspective from the side, and the ray that each pixel sees."),
      topics: [
        "perspective",
        "similar triangles",
        "image plane",
        "ray through a pixel",
        "ray casting",
      ],
      thumbnail: rays,
    },
    {
      id: "projections",
      title: msg("Ortho against perspective"),
      description: msg("Two cameras in one place, and what the division by w does."),
      topics: ["frustum", "perspective", "orthographic projection"],
      thumbnail: projections,
    },
    {
      id: "four-spaces",
      title: msg("Four spaces side by side"),
      description: msg(
        "One scene at once in the world, in eye space, in clip space and as a picture.",
      ),
      topics: [
        "world space",
        "eye space",
        "clip space",
        "view matrix",
        "perspective division",
        "field of view",
      ],
      thumbnail: fourSpaces,
    },
    {
      id: "to-the-pixel",
      title: msg("From a point to its pixel"),
      description: msg("One corner of a cube, followed through every space in row vectors."),
      topics: [
        "object space",
        "world space",
        "eye space",
        "clip space",
        "normalised device coordinates",
        "viewport",
        "row vectors",
        "left-handed",
        "Direct3D",
      ],
      thumbnail: toThePixel,
    },
    {
      id: "off-axis",
      title: msg("Off-axis frustum"),
      description: msg("A moving eye looks through a window that stays still."),
      topics: ["asymmetric frustum", "shear", "head tracking"],
      thumbnail: offAxis,
    },
    {
      id: "depth",
      title: msg("Depth and reversed Z"),
      description: msg("Where a depth buffer spends its values, and how to spread them better."),
      topics: [
        "depth buffer",
        "depth from 0 to 1",
        "depth precision",
        "near plane",
        "reversed Z",
        "WebGPU",
      ],
      thumbnail: depth,
    },
    {
      id: "pinhole",
      title: msg("The pinhole camera"),
      description: msg("The matrix K of computer vision: a focal length and a principal point."),
      topics: [
        "intrinsics",
        "calibration matrix K",
        "focal length",
        "principal point",
        "z forward",
        "computer vision",
      ],
      thumbnail: pinhole,
    },
  ],
};

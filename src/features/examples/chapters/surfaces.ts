import normals from "../../../../assets/examples/thumbnails/normals.webp";
import perspectiveCorrection from "../../../../assets/examples/thumbnails/perspective-correction.webp";
import skinning from "../../../../assets/examples/thumbnails/skinning.webp";
import { msg } from "../../../../components/message.ts";
import type { Chapter } from "../chapter.ts";

export const SURFACES: Chapter = {
  id: "surfaces",
  title: msg("Surfaces and skinning"),
  lessons: [
    {
      id: "normals",
      title: msg("Transforming normals"),
      description: msg("Under an uneven scale, normals need the inverse transpose."),
      topics: ["normal matrix", "inverse transpose", "uneven scale", "tangents", "shading"],
      thumbnail: normals,
    },
    {
      id: "perspective-correction",
      title: msg("Perspective correction"),
      description: msg("Why a texture cannot be spread evenly over a triangle in the picture."),
      topics: ["perspective-correct interpolation", "affine texture mapping", "rasterisation"],
      thumbnail: perspectiveCorrection,
    },
    {
      id: "skinning",
      title: msg("Skinning"),
      description: msg("Two bones bend a skin, and dual quaternions keep it from pinching."),
      topics: ["linear blend skinning", "bind pose", "bone weights", "dual quaternions"],
      thumbnail: skinning,
    },
  ],
};

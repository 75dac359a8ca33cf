import anyDirection from "../../../../assets/examples/thumbnails/any-direction.webp";
import determinant from "../../../../assets/examples/thumbnails/determinant.webp";
import eigenvectors from "../../../../assets/examples/thumbnails/eigenvectors.webp";
import homogeneous from "../../../../assets/examples/thumbnails/homogeneous.webp";
import matrixGrid from "../../../../assets/examples/thumbnails/matrix-grid.webp";
import { msg } from "../../../../components/message.ts";
import type { Chapter } from "../chapter.ts";

export const LINEAR_MAPS: Chapter = {
  id: "linear-maps",
  title: msg("Linear maps in 2D"),
  lessons: [
    {
      id: "matrix-grid",
      title: msg("A matrix moves the grid"),
      description: msg(
        "Two columns say where the basis lands: stretch, shear, turn and mirror a house.",
      ),
      topics: [
        "columns as images of the basis",
        "2×2 matrices",
        "scale",
        "shear",
        "rotation",
        "reflection",
      ],
      thumbnail: matrixGrid,
    },
    {
      id: "determinant",
      title: msg("The determinant"),
      description: msg(
        "One number tells how areas and volumes grow, and whether they are mirrored.",
      ),
      topics: ["determinant", "signed area and volume", "orientation", "singular matrix"],
      thumbnail: determinant,
    },
    {
      id: "any-direction",
      title: msg("Along any direction"),
      description: msg(
        "One formula stretches along an arrow, flattens onto a line or mirrors in it.",
      ),
      topics: [
        "scale along a direction",
        "orthogonal projection",
        "reflection in any line or plane",
        "outer product",
      ],
      thumbnail: anyDirection,
    },
    {
      id: "eigenvectors",
      title: msg("Eigenvectors"),
      description: msg("Drag a vector until it lines up with its image."),
      topics: ["eigenvectors", "eigenvalues"],
      thumbnail: eigenvectors,
    },
    {
      id: "homogeneous",
      title: msg("Homogeneous coordinates"),
      description: msg(
        "A third number lets one matrix turn a point of the plane and then move it.",
      ),
      topics: [
        "homogeneous coordinates",
        "3×3 matrices",
        "points and directions",
        "translation as a shear",
      ],
      thumbnail: homogeneous,
    },
  ],
};

import crossProduct from "../../../../assets/examples/thumbnails/cross-product.webp";
import dotProduct from "../../../../assets/examples/thumbnails/dot-product.webp";
import twoBases from "../../../../assets/examples/thumbnails/two-bases.webp";
import { msg } from "../../../../components/message.ts";
import type { Chapter } from "../chapter.ts";

export const VECTORS: Chapter = {
  id: "vectors",
  title: msg("Vectors"),
  lessons: [
    {
      id: "dot-product",
      title: msg("The dot product"),
      description: msg(
        "One arrow casts a shadow on another, and a single number tells their angle.",
      ),
      topics: ["dot product", "angle between vectors", "projection onto a vector"],
      thumbnail: dotProduct,
    },
    {
      id: "cross-product",
      title: msg("The cross product"),
      description: msg("Two arrows give a third, perpendicular to both and as long as their area."),
      topics: ["cross product", "right-hand rule", "area of a parallelogram", "normal of a face"],
      thumbnail: crossProduct,
    },
    {
      id: "two-bases",
      title: msg("One vector, two bases"),
      description: msg("The arrow stays where it is, while its coordinates change with the basis."),
      topics: ["coordinates", "linear combination", "change of basis", "inverse matrix"],
      thumbnail: twoBases,
    },
  ],
};

import { msg } from "../../../../components/message.ts";
import type { Chapter } from "../chapter.ts";

export const VECTORS: Chapter = {
  id: "vectors",
  title: msg("Vectors"),
  lessons: [],
};

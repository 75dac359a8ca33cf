import { msg } from "../../../../components/message.ts";
import type { Chapter } from "../chapter.ts";

export const LINEAR_MAPS: Chapter = {
  id: "linear-maps",
  title: msg("Linear maps in 2D"),
  lessons: [],
};

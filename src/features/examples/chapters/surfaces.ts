import { msg } from "../../../../components/message.ts";
import type { Chapter } from "../chapter.ts";

export const SURFACES: Chapter = {
  id: "surfaces",
  title: msg("Surfaces and skinning"),
  lessons: [],
};

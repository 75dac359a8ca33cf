import type { Message } from "../../../components/message.ts";

export interface Lesson {
  /** Its scene is `assets/examples/ID.scene`, and `ID.json` beside it translates the scene's texts. */
  readonly id: string;
  readonly title: Message;
  readonly description: Message;
  /** What it covers, in English: for searching, and for the manual's list. */
  readonly topics: readonly string[];
  /** The address of a small picture of its scene. */
  readonly thumbnail: string;
}

export interface Chapter {
  readonly id: string;
  readonly title: Message;
  readonly lessons: readonly Lesson[];
}

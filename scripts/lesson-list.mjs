/** Writes the manual's list of lessons from the chapters of the course. */

import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { inEnglish } from "../components/message.ts";
import { loadExamples } from "./examples.mjs";

export const LESSON_LIST = new URL("../docs/guide/lessons.md", import.meta.url);

const INTRODUCTION = `# The lessons

Framewise comes with a course. Each lesson explains one idea in a few stops, and is ready to be shown
to a class.

1. Choose **File ▸ Start Window…**, and click a lesson. The search field there also finds the topics
   that are listed below.
2. Press F5 to [present](presenting.md) it, Space for each further stop, and Esc to leave.
3. To make it your own, change its nodes or its captions and save it as a file.

![The Start window, with the chapters of the course](../images/start-window.webp)

The word in brackets is the lesson's id. Adding \`?example=order\` to the address of Framewise opens
that lesson, and adding \`?kiosk\` [plays the whole course](kiosk.md) in a loop.`;

const escaped = (text) => text.replace(/[\\*_<[\]`]/g, "\\$&");

function entry({ id, title, description, topics }) {
  const name = `**${escaped(inEnglish(title))}** (\`${id}\`)`;
  return `- ${name}. ${escaped(inEnglish(description))}\n  Topics: ${escaped(topics.join("; "))}.`;
}

export async function lessonList() {
  const lessons = await loadExamples();
  const blocks = [...new Set(lessons.map(({ chapter }) => chapter))].flatMap((chapter) => [
    `## ${inEnglish(chapter.title)}`,
    chapter.lessons.map(entry).join("\n"),
  ]);
  return `${[INTRODUCTION, ...blocks].join("\n\n")}\n`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync(LESSON_LIST, await lessonList());
}

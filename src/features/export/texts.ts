import { query } from "bitecs";
import type { World } from "../../../components/world.ts";
import { cardContent } from "../cards/index.ts";

/** All that a picture or a video of the scene might typeset. */
export function* typesetTextsOf(world: World): Iterable<string> {
  for (const { caption, maths } of world.document.stops) if (maths) yield caption;
  for (const card of world.document.cards) {
    const content = cardContent(world, card);
    yield content?.label ?? "";
    if (content?.type === "numbers") yield* (content.columns ?? []).map(({ text }) => text);
  }
  for (const node of query(world, [world.Node])) {
    const settings = world.Node.settings[node];
    yield world.Node.label[node] ?? "";
    // A label typesets a matrix that is wired into it.
    if ("valueType" in settings && settings.valueType === "matrix") yield "$M$";
    const isPlain = settings.family === "note" && !settings.maths;
    if (!isPlain && "text" in settings && typeof settings.text === "string") yield settings.text;
  }
}

import type { World } from "../../components/world.ts";
import { vectorsOf } from "../../systems/math/notation.ts";
import { kindOf, titleOf } from "../../systems/nodes/catalogue.ts";
import { writtenTitle } from "../../systems/nodes/row-forms.ts";

/**
 * How a list names a node. A note goes by its text, cut to `longest` characters. `what` is the
 * node's kind or model, and is empty if the label says that already.
 */
export function captionOf(
  world: World,
  node: number,
  longest: number,
): { label: string; what: string } {
  const settings = world.Node.settings[node];
  const text = settings.family === "note" ? settings.text.slice(0, longest) : "";
  const label = text || titleOf(world, node);
  const what =
    settings.family === "model"
      ? settings.model
      : writtenTitle(vectorsOf(world), kindOf(world, node));
  return { label, what: what === label ? "" : what };
}

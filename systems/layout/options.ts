/** The line on a transformation, or on its operator, that says which form of it this is. */

import type { Settings, TransformOptions } from "../../components/settings.ts";
import type { NodeKind } from "../nodes/kind.ts";
import { membersOf } from "../nodes/settings.ts";
import { findTransformType } from "../nodes/transforms/kinds.ts";
import { optionsOf } from "../nodes/transforms/state.ts";
import { PADDING } from "./metrics.ts";
import { captionButton } from "./parts.ts";
import { column, fixed, growing, type Part, padded, row } from "./stack.ts";

/** A flag is named while it is on. These have a name while they are off, too. */
const OPPOSITES: Readonly<Record<string, string>> = {
  modified: "standard",
  intrinsic: "extrinsic",
};

export function optionsCaption({ keyword }: NodeKind, settings: Settings): string {
  const type = findTransformType(keyword.replace(/^Make/, ""));
  if (!type?.options) return "";
  return Object.entries(optionsOf(type, membersOf<TransformOptions>(settings)))
    .flatMap(([key, value]) => (value === true ? key : value || OPPOSITES[key] || []))
    .join(", ");
}

/** The caption is a button that opens the node's menu, where the options are. */
export function withCaption(body: Part, caption: string): Part {
  if (!caption) return body;
  const button = growing(captionButton("menu", caption, 12));
  return column([body, padded(row([button]), PADDING + 2, 0), fixed(0, PADDING)]);
}

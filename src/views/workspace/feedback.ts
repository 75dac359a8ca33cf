import type { Rect, WirePath } from "../../../components/layout.ts";
import type { PinRef } from "../../../systems/graph/rules.ts";
import type { PinType } from "../../../systems/nodes/value-types.ts";
import type { Range } from "../../../systems/plots/axis.ts";
import type { Hit } from "./hit.ts";

/** What the pointer is doing, as far as it shows. Immutable, so a change shows in its identity. */
export interface Feedback {
  readonly hover: Hit | null;
  /** A wire on its way to a pin. */
  readonly wire: {
    readonly path: WirePath;
    readonly type: PinType;
    readonly fits: (pin: PinRef) => boolean;
  } | null;
  /** A selection box, which takes either what it touches or only what it encloses. */
  readonly box: { readonly rect: Rect; readonly takesTouched: boolean } | null;
  /** The link that was clicked last, for Delete. Any edit or other press lets go of it. */
  readonly pickedLink: number | null;
  /** Likewise, the Keyframes node whose selected key was clicked last. */
  readonly pickedKeyOf: number | null;
  /** The times that a timeline showed when one of its keys was picked up. */
  readonly heldTimeline: { readonly node: number; readonly span: Range } | null;
}

export const NO_FEEDBACK: Feedback = {
  hover: null,
  wire: null,
  box: null,
  pickedLink: null,
  pickedKeyOf: null,
  heldTimeline: null,
};

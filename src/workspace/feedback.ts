import type { WirePath } from "../../components/layout.ts";
import type { PinRef } from "../../systems/graph/rules.ts";
import type { PinType } from "../../systems/nodes/kind.ts";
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
}

export const NO_FEEDBACK: Feedback = { hover: null, wire: null };

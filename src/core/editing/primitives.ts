import type { NodeRecord } from "../../../components/node.ts";
import type { Settings } from "../../../components/settings.ts";
import type { WireEnds } from "../../../components/wiring.ts";
import type { World } from "../../../components/world.ts";

/** The part of an `Edit` that the code which it calls itself may use. */
export interface Primitives {
  readonly world: World;
  newId(): number;
  newOrder(): number;
  put(records: readonly NodeRecord[]): void;
  configure(node: number, settings: Settings): void;
  remove(node: number): void;
  connect(wire: WireEnds): void;
  disconnect(link: number): void;
}

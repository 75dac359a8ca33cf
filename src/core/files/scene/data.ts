import type { SceneDocument } from "../../../../components/document.ts";
import type { Message } from "../../../../components/message.ts";
import { Display, type NodeRecord } from "../../../../components/node.ts";
import type { WireRecord } from "../../../../components/wiring.ts";
import { integer } from "../../../../systems/nodes/shapes.ts";

/** A scene between its file and its world: today's shape, whatever the age of the file. */
export interface SceneData {
  /** Nested nodes included. */
  readonly nodes: readonly NodeRecord[];
  readonly wires: readonly WireRecord[];
  readonly selected: ReadonlySet<number>;
  readonly document: SceneDocument;
}

export const DISPLAY_NAMES: Readonly<Record<Display, string>> = {
  [Display.Full]: "Full",
  [Display.SetValues]: "SetValues",
  [Display.Label]: "Label",
  [Display.LightCycle]: "LightCycle",
};

export const MAX_DECIMALS = 6;
export const DECIMALS = integer(0, MAX_DECIMALS);

export type Warn = (message: Message) => void;

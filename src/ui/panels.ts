import type { Message } from "../../components/message.ts";

/** A window of the app that can be docked, floated and closed. */
export interface Panel {
  /** Stable: saved layouts use it, and its command is `window.ID`. */
  readonly id: string;
  readonly title: Message;
  /** Fills the panel. While that is closed it is off the page and sizeless, but keeps its state. */
  readonly element: HTMLElement;
  /** Shown beside the tabs while this panel is in front. */
  readonly toolbar?: HTMLElement;
  /** The edge that it opens at. Panels of one side share it as tabs. */
  readonly home: "above" | "below" | "left" | "right";
  /** It is read while the others are used, so they open below it rather than as tabs over it. */
  readonly staysInView?: boolean;
  readonly isOpenAtFirst?: boolean;
  readonly keys?: readonly string[];
  /** Called each time that it opens, for content that is made or fetched on demand. */
  readonly onOpen?: () => void;
}

/** What the parts of the app may ask of the window layout. */
export interface Panels {
  add(panel: Panel): void;
  /** Opens it if need be, and brings it to the front. */
  open(id: string): void;
  close(id: string): void;
  /** The ids of those that can be seen: open, and not behind another tab. */
  shown(): string[];
}

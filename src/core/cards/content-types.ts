/** What a card shows at one moment, as plain data with its texts translated. */

/** 0 to 2 for the colours of x, y and z. */
export type AxisIndex = number | null;

export interface SliderContent {
  readonly type: "slider";
  /** These four are as shown, so an angle is in degrees. */
  readonly value: number;
  readonly min: number;
  readonly max: number;
  readonly step: number;
  /** The value, with its unit. */
  readonly text: string;
  readonly axis: AxisIndex;
  /** False while a wire brings the value. */
  readonly isEditable: boolean;
}

/** A cycle, or tracking. */
export interface TimelineContent {
  readonly type: "cycle" | "tracking";
  /** From 0 to 1. */
  readonly progress: number;
  readonly isPlaying: boolean;
  /** A cycle's value, or the step that tracking is in. */
  readonly text: string;
  /** The names of the steps of tracking, which share the track equally. */
  readonly steps: readonly string[];
  /** False for tracking that has not been started. */
  readonly isActive: boolean;
}

export interface NumberCell {
  /** Its place among the numbers of its value. */
  readonly index: number;
  /** As shown, so an angle is in degrees. */
  readonly value: number;
  readonly isAngle: boolean;
  readonly text: string;
  readonly axis: AxisIndex;
  readonly isEditable: boolean;
  /** In a table: tracking is applying this number. */
  readonly isCurrent?: boolean;
}

export interface NumbersContent {
  readonly type: "numbers";
  /** As they are written. A vector is one row. */
  readonly rows: readonly (readonly NumberCell[])[];
  /** Makes it a table, whose rows are numbered from 1. A heading may hold `$…$`. */
  readonly columns?: readonly { readonly text: string; readonly axis: AxisIndex }[];
}

export interface Factor {
  readonly id: number;
  /** Its node's label, which may hold `$…$`, or else its symbol. */
  readonly label: string;
  /** Null if it has a label. A capital, then whatever is set below the line, as in "Ry". */
  readonly symbol: string | null;
  /** What to call it aloud. */
  readonly name: string;
  readonly isOn: boolean;
}

export interface FormulaContent {
  readonly type: "formula";
  /** As they are written, from left to right. */
  readonly factors: readonly Factor[];
}

/** Its picture comes from `pictures.screen(node)`, or from `drawPlot`. */
export interface PictureContent {
  readonly type: "screen" | "plot";
  /** The entity. */
  readonly node: number;
  /** Width over height. */
  readonly aspect: number;
}

export interface NoteContent {
  readonly type: "note";
  readonly text: string;
  /** Whether `$…$` in the text is typeset. */
  readonly maths: boolean;
}

export interface SwitchContent {
  readonly type: "switch";
  readonly isOn: boolean;
}

export type CardBody =
  | SliderContent
  | TimelineContent
  | NumbersContent
  | FormulaContent
  | PictureContent
  | NoteContent
  | SwitchContent;

/** The label may hold `$…$`, and a note's may be empty. */
export type CardContent = CardBody & { readonly label: string };

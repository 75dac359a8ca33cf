/**
 * What people author on a node, by family. A settings object is immutable: an edit replaces it,
 * so history and the clipboard can keep references instead of copies. Drafts and Lua see these
 * members by name, so none may be renamed.
 */

export type Numbers = readonly number[];

/** JSON that Framewise does not interpret and writes back as it came. */
export type Opaque = Readonly<Record<string, unknown>>;

/** A node that is no more than its declaration, which also says what its settings are. */
export interface OperatorSettings {
  readonly family: "operator";
  readonly [key: string]: number | boolean | string | Numbers;
}

export interface ValueSettings {
  readonly family: "value";
  readonly value: Numbers;
  readonly stored: Numbers | null;
}

/** Choices between the forms of a transformation. Each type has only those that it declares. */
export interface TransformOptions {
  /** A projection has no far plane. */
  readonly infinite?: boolean;
  /** A projection gives the near plane the greatest depth. */
  readonly reversed?: boolean;
  /** A view has the axes of computer vision: z forward and y down. */
  readonly vision?: boolean;
  /** A Denavit-Hartenberg row is in Craig's form. */
  readonly modified?: boolean;
  /** The axes of Euler angles, as in "XYZ". */
  readonly order?: string;
  /** Euler angles turn about the moving axes. */
  readonly intrinsic?: boolean;
}

/** The part of a transformation that Store remembers. */
export interface TransformState extends TransformOptions {
  /** All parameters in declared order, vectors flattened. */
  readonly parameters: Numbers;
  /** A hand-edited matrix that the parameters cannot express; null while they describe it. */
  readonly cells: Numbers | null;
  readonly synergies: boolean;
  readonly locked: boolean;
  readonly vulkan: boolean;
}

export interface TransformSettings extends TransformState {
  readonly family: "transform";
  readonly stored: TransformState | null;
  /** Its sequence leaves it out of the product. */
  readonly off?: boolean;
}

export interface SequenceSettings {
  readonly family: "sequence";
}

export interface CameraSettings {
  readonly family: "camera";
  readonly showViewport: boolean;
  readonly showCamera: boolean;
  readonly showAxes: boolean;
  readonly showFrustum: boolean;
  readonly fillFrustum: boolean;
  /** RGBA, 0 to 1. */
  readonly fillColor: Numbers;
  /** RGB, 0 to 1. */
  readonly outlineColor: Numbers;
  readonly vulkan: boolean;
}

export interface ScreenSettings {
  readonly family: "screen";
  readonly width: number;
  readonly height: number;
  /** Interpolates across triangles as they lie in the picture, without perspective correction. */
  readonly affineInterpolation: boolean;
  readonly showDepth: boolean;
}

export interface ModelSettings {
  readonly family: "model";
  /** A built-in name, or the name of an imported model. */
  readonly model: string;
  readonly visible: boolean;
  readonly showAxes: boolean;
  /** `showAxes` is for the chosen copy alone. */
  readonly showAxesOfCopies: boolean;
  readonly opaque: boolean;
  /** Applies only while `opaque` is false. */
  readonly opacity: number;
  readonly cullBackFaces: boolean;
  readonly tint: Numbers;
  readonly tintStrength: number;
  readonly showNormals: boolean;
  /** Normals are moved by the model matrix itself, and not by its inverse transpose. */
  readonly wrongNormals: boolean;
  readonly wireframe: boolean;
  readonly chequer: boolean;
}

/** Numbered as in scene files. */
export const CycleMode = { Once: 0, Repeat: 1, PingPong: 2 } as const;
export type CycleMode = (typeof CycleMode)[keyof typeof CycleMode];

export interface CycleSettings {
  readonly family: "cycle";
  readonly from: number;
  readonly to: number;
  readonly step: number;
  /** By how many periods the value that it gives is ahead. */
  readonly phase: number;
  /** How far Next and Prev move. */
  readonly manualStep: number;
  readonly stepDuration: number;
  readonly smooth: boolean;
  readonly mode: CycleMode;
  /** Whether it runs when the scene opens: the author's last choice, whatever pulses did since. */
  readonly autoplay: boolean;
}

export interface Key {
  readonly time: number;
  readonly value: number | Numbers;
}

export type Interpolation = "step" | "linear" | "smooth";

export interface KeyframesSettings {
  readonly family: "keyframes";
  readonly time: number;
  /** At least one, in order of time, with values of one size. */
  readonly keys: readonly Key[];
  /** Whether four numbers are a quaternion, or else a vec4. */
  readonly quaternions: boolean;
  readonly interpolation: Interpolation;
}

export interface PlotSettings {
  readonly family: "plot";
  readonly x: number;
  /** In x, and drawn between `from` and `to`. Empty for none. */
  readonly formula: string;
  readonly from: number;
  readonly to: number;
  /** For how long wired numbers are kept. */
  readonly seconds: number;
  /** The vertical axis goes from `min` to `max`, and does not follow the values. */
  readonly fixedRange: boolean;
  readonly min: number;
  readonly max: number;
  readonly equalScales: boolean;
  /** Of the chart. */
  readonly width: number;
  readonly height: number;
}

export interface GroupPin {
  /** Wires follow it when the pins are renamed or put in another order. */
  readonly key: number;
  readonly name: string;
  readonly type: ScriptPin["type"] | "mul" | "screen" | "pulse";
}

/** It also has a member for the value of each numeric input, for when that is unplugged. */
export interface GroupSettings {
  readonly family: "group";
  /** Groups with the same one are linked: an edit keeps their pins and their members alike. */
  readonly definition: number;
  readonly inputPins: readonly GroupPin[];
  readonly outputPins: readonly GroupPin[];
  readonly copies: number;
  /** Each copy is the parent of the next. */
  readonly chained: boolean;
}

/** The inputs or the outputs of a group, as its members see them. */
export interface BoundarySettings {
  readonly family: "boundary";
  readonly pins: readonly GroupPin[];
}

export interface ScriptPin {
  readonly name: string;
  readonly type: "float" | "vec3" | "vec4" | "quat" | "matrix";
}

export interface ScriptPins {
  readonly inputs: readonly ScriptPin[];
  readonly outputs: readonly ScriptPin[];
}

export interface ScriptSettings {
  readonly family: "script";
  readonly source: string;
  /** What the source declared, so that wires hold without running it. Null until it has run. */
  readonly pins: ScriptPins | null;
}

/** A node that this version cannot run, kept so that saving does not lose it. */
export interface PlaceholderSettings {
  readonly family: "placeholder";
  /** The array of the file that it came from. */
  readonly section: "operators" | "transforms" | "annotations" | "ownNodes";
  readonly source: Opaque;
  /** What an unknown transformation contributes to its sequence. */
  readonly matrix: Numbers | null;
}

export interface NoteSettings {
  readonly family: "note";
  readonly text: string;
  /** Whether `$…$` in the text is typeset. */
  readonly maths: boolean;
  /** The height follows from the text. */
  readonly width: number;
  readonly fontSize: number;
  /** `#rrggbb`. */
  readonly color: string;
}

/** A titled area that carries the nodes inside it along. Its title is the node's label. */
export interface FrameSettings {
  readonly family: "frame";
  readonly width: number;
  readonly height: number;
  /** `#rrggbb`, or empty for none. */
  readonly fill: string;
  readonly outline: string;
}

export interface PictureSettings {
  readonly family: "picture";
  /** A `data:` address, so that the picture travels with its scene and the clipboard. */
  readonly source: string;
  readonly width: number;
  readonly height: number;
}

export type Settings =
  | OperatorSettings
  | ValueSettings
  | TransformSettings
  | SequenceSettings
  | CameraSettings
  | ScreenSettings
  | ModelSettings
  | CycleSettings
  | KeyframesSettings
  | PlotSettings
  | GroupSettings
  | BoundarySettings
  | ScriptSettings
  | PlaceholderSettings
  | NoteSettings
  | FrameSettings
  | PictureSettings;

export type Family = Settings["family"];
export type SettingsOf<F extends Family> = Extract<Settings, { family: F }>;

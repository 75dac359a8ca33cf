import type { Message } from "../../../components/message.ts";
import type { Numbers } from "../../../components/settings.ts";
import type { Compute } from "../kind.ts";

export interface Parameter {
  /** Its key in files and scripts. */
  readonly name: string;
  readonly initial: Numbers;
  readonly angle?: boolean;
}

/** Converts the two depth cells, `[m22, m23]`, between the OpenGL and Vulkan conventions. */
export interface DepthConvention {
  readonly toVulkan: (m22: number, m23: number) => [number, number];
  readonly toOpenGL: (m22: number, m23: number) => [number, number];
}

/** What ties a transformation's numbers together while its synergies are on. */
export interface Synergy {
  /** Completes "With synergies on, ...". */
  readonly meaning: Message;
  /** How many of the leading parameter numbers it ties. */
  readonly tiedParameters?: number;
  /** Adjusts the other parameters to the one just changed. */
  readonly tieParameters?: (parameters: Numbers, changed: number) => Numbers;
  /** Adjusts the other cells, in place, to the one just changed. */
  readonly tieCells?: (matrix: number[], changed: number) => void;
  /** Whether the parameters are as the synergy would leave them. */
  readonly holds?: (parameters: Numbers) => boolean;
  /** A parameter edit switches it back on, and without it cell edits leave parameters alone. */
  readonly essential?: boolean;
}

/** One kind of transformation: a matrix, and the parameters that describe it. */
export interface TransformType {
  readonly keyword: string;
  readonly title: string;
  readonly aliases?: readonly string[];
  readonly submenu?: Message;
  readonly help: Message;
  readonly parameters: readonly Parameter[];
  /** Rows from the top; `x` marks the cells that stay editable while it is locked. */
  readonly mask: string;
  /** Builds the matrix, taking each parameter as one operand. */
  readonly build: Compute;
  /** The parameters that best explain a matrix. `current` fills in what the matrix cannot say. */
  readonly recover: (matrix: Numbers, current: Numbers) => Numbers;
  /** Why these parameters, though they give a matrix, are not a proper one of this type. */
  readonly objection?: (parameters: Numbers) => Message | undefined;
  readonly synergy?: Synergy;
  readonly depth?: DepthConvention;
  /** Its matrix is hard to read, so a new node shows its parameters. */
  readonly opensOnParameters?: boolean;
  readonly decimals?: number;
}

export const READ_ONLY = ".... .... .... ....";

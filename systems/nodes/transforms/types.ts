import type { Space } from "../../../components/convention.ts";
import type { Message } from "../../../components/message.ts";
import type { Numbers, TransformOptions } from "../../../components/settings.ts";
import type { Outcome } from "../../math/problems.ts";
import type { Stage } from "../../math/space.ts";
import type { AnySetting } from "../setting.ts";

export interface Parameter {
  /** Its key in files and scripts. */
  readonly name: string;
  readonly initial: Numbers;
  /** Takes the place of `initial`, where that depends on the space. */
  readonly initialIn?: (space: Space) => Numbers;
  readonly angle?: boolean;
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

/** The way from parameters to a matrix and back, in OpenGL's space. */
export interface Formulas {
  /** Builds the matrix, taking the address of each parameter as one operand. */
  readonly build: (v: Float64Array, out: number, ...operands: number[]) => Outcome;
  /** The parameters that best explain a matrix. `current` fills in what the matrix cannot say. */
  readonly recover: (matrix: Numbers, current: Numbers) => Numbers;
  /** Why these parameters, though they give a matrix, are not a proper one of this type. */
  readonly objection?: (parameters: Numbers) => Message | undefined;
}

/** One kind of transformation: a matrix, and the parameters that describe it. */
export interface TransformType extends Formulas {
  readonly keyword: string;
  readonly title: string;
  readonly aliases?: readonly string[];
  readonly submenu?: Message;
  readonly help: Message;
  readonly parameters: readonly Parameter[];
  /** Rows from the top; `x` marks the cells that stay editable while it is locked. */
  readonly mask: string;
  readonly synergy?: Synergy;
  /** Declared as any setting is. Stops hold them, and switching one keeps the parameters. */
  readonly options?: { readonly [Key in keyof TransformOptions]?: AnySetting };
  /** The formulas that these options call for, if not the type's own. */
  readonly variant?: (options: TransformOptions) => Formulas | undefined;
  /** Makes its matrix depend on the space. */
  readonly stage?: Stage;
  /** The space of its scene, on a type with a stage. OpenGL's unless said. */
  readonly space?: Space;
  /** It has a Vulkan switch. */
  readonly depth?: boolean;
  /** Its matrix is hard to read, so a new node shows its parameters. */
  readonly opensOnParameters?: boolean;
  readonly decimals?: number;
}

export const READ_ONLY = ".... .... .... ....";

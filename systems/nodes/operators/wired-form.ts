import { OPENGL, type Space } from "../../../components/convention.ts";
import type { Settings, TransformOptions } from "../../../components/settings.ts";
import { IDENTITY } from "../../math/matrix.ts";
import { OVERFLOW } from "../../math/problems.ts";
import { fromOpenGL } from "../../math/space.ts";
import { isClose, isFiniteValue } from "../../math/vector.ts";
import { I3T_KEYWORDS } from "../i3t-keywords.ts";
import type { Evaluate, InputSpec } from "../kind.ts";
import { matrix } from "../pins.ts";
import { membersOf } from "../settings.ts";
import { formulasOf, hasSameOptions, parameterType } from "../transforms/state.ts";
import type { Parameter, TransformType } from "../transforms/types.ts";
import type { Operator } from "./declare.ts";

function inputOf({ name, initial, initialIn, angle }: Parameter): InputSpec {
  const fallback: InputSpec["fallback"] = initialIn
    ? (_, space = OPENGL) => initialIn(space)
    : initial;
  return { type: parameterType(initial), name, fallback, ...(angle && { angle }) };
}

/** It takes up to eight operands, and reads past its own only what `build` ignores. */
function evaluatorOf(type: TransformType): Evaluate {
  return ({ arena: { values: v }, plan: { operands: at }, Node, document }, node, out, i, end) => {
    for (let k = i; k < end; k++) {
      if (!Number.isNaN(v[at[k]])) continue;
      v.fill(Number.NaN, out, out + 16);
      return;
    }
    const options = membersOf<TransformOptions>(Node.settings[node]);
    const { build } = formulasOf(type, options);
    let problem = build(
      v,
      out,
      at[i],
      at[i + 1],
      at[i + 2],
      at[i + 3],
      at[i + 4],
      at[i + 5],
      at[i + 6],
      at[i + 7],
    );
    if (type.stage) fromOpenGL(v, out, type.stage, document.convention, options);
    if (!problem?.fatal && !isFiniteValue(v, out, 16)) problem = OVERFLOW;
    if (problem?.fatal) v.fill(Number.NaN, out, out + 16);
    return problem;
  };
}

/** Whether the space changes the type's matrix, or what an unplugged input takes. */
function isChangedBy({ stage, parameters }: TransformType, space: Space): boolean {
  const converted = [...IDENTITY];
  if (stage) fromOpenGL(converted, 0, stage, space, {});
  const isMoved = ({ initialIn }: Parameter): boolean => initialIn?.(space) !== initialIn?.(OPENGL);
  return !isClose(converted, IDENTITY, 0) || parameters.some(isMoved);
}

/** The operator that builds a transformation's matrix from wires. It has the same options. */
export function wiredForm(type: TransformType): Operator {
  const options = Object.entries(type.options ?? {});
  return {
    keyword: `Make${type.keyword}`,
    title: type.title,
    aliases: type.aliases,
    help: type.help,
    decimals: type.decimals,
    inputs: type.parameters.map(inputOf),
    outputs: [matrix()],
    settings: Object.fromEntries(
      options.map(([key, option]) => [
        key,
        { ...option, inStops: true, isOwn: I3T_KEYWORDS.has(type.keyword) },
      ]),
    ),
    evaluate: evaluatorOf(type),
    differsInI3T: (settings: Settings, space: Space) =>
      !hasSameOptions(type, membersOf(settings), {}) || isChangedBy(type, space),
  };
}

import { msg, verbatim } from "../../../components/message.ts";
import type { Numbers, Settings } from "../../../components/settings.ts";
import { read } from "../../math/vector.ts";
import type { InputSpec, KindDeclaration, Variant } from "../kind.ts";
import { float, vec3 } from "../pins.ts";
import { typed, whole } from "../setting.ts";
import { membersOf } from "../settings.ts";
import { integer } from "../shapes.ts";
import { type FigureSettings, FRAME_INPUT, figure, oneOf, option } from "./declare.ts";
import { measureTwice, plus, signedArea, signedVolume } from "./measures.ts";

export interface PolygonSettings extends FigureSettings {
  readonly shape: "parallelogram" | "box" | "polygon";
  readonly corners: number;
  readonly showMeasure: boolean;
}

/** The edges of a parallelogram or a box from `origin`, or the corners of a polygon. */
const POINTS: Readonly<Record<string, Numbers>> = {
  a: [2, 0, 0],
  b: [1, 2, 0],
  c: [-1, 1, 0],
  d: [-2, 0, 0],
  e: [-2, -1, 0],
  f: [-1, -2, 0],
  g: [1, -2, 0],
  h: [2, -1, 0],
  origin: [0, 0, 0],
};
const LETTERS = [..."abcdefgh"];
const COUNTS = [3, 4, 5, 6, 7, 8];

function namesOf({ shape, corners }: Pick<PolygonSettings, "shape" | "corners">): string[] {
  if (shape === "polygon") return LETTERS.slice(0, corners);
  return [...LETTERS.slice(0, shape === "box" ? 3 : 2), "origin"];
}

/** Every point stays a setting, so that it is still there when its shape is chosen again. */
function pointsOf(names: readonly string[]): Required<Omit<Variant, "outputs">> {
  const settings = Object.entries(POINTS).map(([name, initial]) => {
    const caption = names.includes(name) ? verbatim(name) : undefined;
    return [name, typed("vec3", initial, { caption, inStops: true })];
  });
  const inputs = names.map((name): InputSpec => ({ ...vec3(name, POINTS[name]), setting: name }));
  return { inputs, settings: Object.fromEntries(settings) };
}

export const polygonIn = membersOf<PolygonSettings>;

/** The outline of a flat shape, or a corner of the box with its three neighbours. */
export function cornersOf(
  { shape }: PolygonSettings,
  inputs: readonly Numbers[],
): readonly Numbers[] {
  if (shape === "polygon") return inputs;
  const origin = inputs[inputs.length - 1];
  const [a, b, c] = inputs.map((edge) => plus(origin, edge));
  return shape === "box" ? [origin, a, b, c] : [origin, a, plus(a, inputs[1]), b];
}

const FIRST = pointsOf(namesOf({ shape: "parallelogram", corners: 3 }));

export const DRAW_POLYGON: KindDeclaration = figure({
  keyword: "DrawPolygon",
  title: "polygon",
  label: msg("Polygon"),
  aliases: ["parallelogram", "triangle", "box", "area", "volume"],
  help: msg(
    "Draws a polygon, or the parallelogram or box of some vectors, and gives its signed area or volume.",
  ),
  color: "yellow",
  inputs: FIRST.inputs,
  outputs: [float("local"), float("world")],
  settings: {
    shape: oneOf(
      msg("Shape"),
      { parallelogram: msg("Parallelogram"), box: msg("Box"), polygon: msg("Polygon") },
      false,
    ),
    corners: whole(3, {
      shape: integer(3, 8),
      menu: [
        {
          path: [msg("Corners of a polygon")],
          choices: COUNTS.map((value) => ({
            id: String(value),
            label: verbatim(String(value)),
            value,
          })),
        },
      ],
    }),
    showMeasure: option(false, msg("Area or volume")),
    ...FIRST.settings,
  },
  variant(settings: Settings) {
    const { inputs, settings: points } = pointsOf(namesOf(polygonIn(settings)));
    return { inputs: [FRAME_INPUT, ...inputs], settings: points };
  },
  measure(v, out, at, world, node) {
    const settings = polygonIn(world.Node.settings[node]);
    const inputs = namesOf(settings).map((_, i) => read(v, at[i + 1], 3));
    const measure = settings.shape === "box" ? signedVolume : signedArea;
    return measureTwice(v, out, at[0], cornersOf(settings, inputs), measure);
  },
});

import * as v from "valibot";
import { msg } from "../../../components/message.ts";
import type { InputSpec, KindDeclaration } from "../kind.ts";
import { pinOfType, vec3 } from "../pins.ts";
import { data, text } from "../setting.ts";
import { draftOf, membersOf, settled } from "../settings.ts";
import { NUMERIC_TYPES, type NumericType, VALUE_TYPES } from "../value-types.ts";
import { FRAME_INPUT, figure } from "./declare.ts";

export const labelIn = membersOf<{ readonly text: string; readonly valueType: NumericType }>;
export const LABEL_VALUE = 2;

/** `value` is shown only while it is wired, so it has no cells. */
function inputsFor(type: NumericType): InputSpec[] {
  const value = pinOfType(type)("value", () => VALUE_TYPES[type].neutral);
  return [vec3("position"), { ...value, adapts: true }];
}

export const DRAW_LABEL: KindDeclaration = figure({
  keyword: "DrawLabel",
  title: "label",
  label: msg("Label"),
  aliases: ["text", "caption", "TeX"],
  help: msg("Writes a text at a point of the scene, followed by any value that is wired in."),
  color: "ink",
  inputs: inputsFor("float"),
  settings: {
    text: text("$P$", { caption: msg("Text"), inStops: true }),
    valueType: data<NumericType>("float", {
      shape: {
        schema: v.picklist(NUMERIC_TYPES),
        wanted: msg("one of {names}", { names: NUMERIC_TYPES.join(", ") }),
      },
    }),
  },
  variant: (settings) => ({ inputs: [FRAME_INPUT, ...inputsFor(labelIn(settings).valueType)] }),
  conform: (settings, wired) =>
    settled({ ...draftOf(settings), valueType: wired.get("value") ?? labelIn(settings).valueType }),
});

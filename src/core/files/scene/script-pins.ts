import * as v from "valibot";
import { msg } from "../../../../components/message.ts";
import type { ScriptPins } from "../../../../components/settings.ts";
import {
  LONGEST_PIN_NAME,
  MOST_SCRIPT_PINS,
  SCRIPT_PIN_TYPES,
} from "../../../../systems/nodes/script.ts";
import type { Shape } from "./fields.ts";

const PIN = v.object({
  name: v.pipe(v.string(), v.maxLength(LONGEST_PIN_NAME)),
  type: v.picklist(SCRIPT_PIN_TYPES),
});
const SIDE = v.pipe(v.array(PIN), v.maxLength(MOST_SCRIPT_PINS));

export const SCRIPT_PINS: Shape<ScriptPins> = {
  schema: v.object({ inputs: SIDE, outputs: SIDE }),
  wanted: msg("lists of named and typed pins"),
};

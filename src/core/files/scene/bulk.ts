/** Measures JSON before it is parsed, since a parser out of memory takes the page along. */

import { msg } from "../../../../components/message.ts";
import { UserError } from "../../../base/errors.ts";

/** Real scenes nest nine deep. Unknown keys are written back recursively, hence a limit. */
const MOST_NESTING = 100;
/** A node takes up to about a dozen objects and lists, with some fifty values in them. */
const MOST_CONTAINERS = 16_000_000;
const MOST_VALUES = 64_000_000;

const [QUOTE, BACKSLASH, COMMA, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Array.from(
  '"\\,[]{}',
  (sign) => sign.charCodeAt(0),
);

export function checkBulk(json: string): void {
  let depth = 0;
  let containers = 0;
  let values = 0;
  for (let at = 0; at < json.length; at++) {
    const sign = json.charCodeAt(at);
    if (sign === QUOTE) at = endOfText(json, at);
    else if (sign === COMMA) values++;
    else if (sign === CLOSE_LIST || sign === CLOSE_OBJECT) depth--;
    else if (sign === OPEN_LIST || sign === OPEN_OBJECT) {
      containers++;
      if (++depth > MOST_NESTING) {
        throw new UserError(
          msg("The file nests its values more than {limit} deep.", { limit: MOST_NESTING }),
        );
      }
    }
  }
  if (containers > MOST_CONTAINERS || values > MOST_VALUES) {
    throw new UserError(msg("The file holds more values than the largest scene needs."));
  }
}

function endOfText(json: string, start: number): number {
  let at = start + 1;
  while (at < json.length && json.charCodeAt(at) !== QUOTE) {
    at += json.charCodeAt(at) === BACKSLASH ? 2 : 1;
  }
  return at;
}

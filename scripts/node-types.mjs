/** The TypeScript types of what `scene.add` and `scene.set` take, from the catalogue of nodes. */

import { isAddable } from "../src/core/editing/building.ts";
import { namedSettings } from "../src/core/editing/settings.ts";
import { KINDS } from "../systems/nodes/catalogue.ts";

const INTRODUCTION = `// Generated from the catalogue by \`npm run nodes\`.

type Numbers = readonly number[];
/** Sixteen numbers, column-major, or four columns. */
type Matrix = Numbers | readonly Numbers[];
type Ids = readonly (number | string)[];
`;

const OTHER_NAMES = "[input: string]";

const TYPES = {
  float: "number",
  integer: "number",
  flag: "boolean",
  text: "string",
  vec3: "Numbers",
  vec4: "Numbers",
  quat: "Numbers",
  matrix: "Matrix",
  data: "Numbers",
};

/** Each name with its type, or with the members of the object that it leads into. */
function membersOf(kind) {
  const members = {};
  for (const { name, type, apiType, isOptional } of namedSettings(kind)) {
    const [outer, inner] = name.split(".");
    const spelled = (apiType ?? TYPES[type]) + (isOptional ? " | null" : "");
    members[outer] = inner ? { ...members[outer], [inner]: spelled } : spelled;
  }
  for (const name of kind.holds === "transforms" ? ["children"] : kind.parts) members[name] = "Ids";
  // Each name in a formula is a setting too.
  if (kind.settings.some(({ key }) => key === "signature")) members[OTHER_NAMES] = "unknown";
  return members;
}

function spell(type, margin) {
  if (typeof type === "string") return type;
  const lines = Object.entries(type).map(
    ([name, member]) =>
      `${margin}  ${name}${name === OTHER_NAMES ? "" : "?"}: ${spell(member, `${margin}  `)};\n`,
  );
  return lines.length > 0 ? `{\n${lines.join("")}${margin}}` : "Record<never, never>";
}

export function nodeTypes() {
  const entries = KINDS.filter(isAddable).map(
    (kind) => `  ${kind.keyword}: ${spell(membersOf(kind), "  ")};\n`,
  );
  return `${INTRODUCTION}
/** The settings of each kind of node, by keyword. */
export interface NodeSettings {\n${entries.join("")}}\n`;
}

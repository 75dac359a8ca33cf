import * as assert from "uvu/assert";
import { I3T_KEYWORDS } from "../../systems/nodes/i3t-keywords.ts";
import { findTransformType } from "../../systems/nodes/transforms/kinds.ts";
import { buildMatrix } from "../../systems/nodes/transforms/state.ts";
import { assertAgrees } from "./numbers.js";

const NODE_SECTIONS =
  "operators sequences cycles cameras screens models scriptingNodes transforms".split(" ");
const REAL_KEYS = "from|to|step|manualStep|stepDuration|opacity|tintStrength|value|savedValue";
const INTEGER_KEYS = "id|mode|numberOfDecimals";

/** Checks a saved text against what desktop I3T needs in order to load it as meant. */
export function assertOpensInI3T(text) {
  const { workspace, layout, viewport } = JSON.parse(text);
  assert.not.match(text, new RegExp(`"(${REAL_KEYS})": -?\\d+[,}\\s]`), "a real lacks its point");
  assert.not.match(text, new RegExp(`"(${INTEGER_KEYS})": -?\\d+\\.`), "an integer has a point");
  assert.not.match(text, /[:[,] ?(null|NaN|-?Infinity)\b/);
  assert.is(layout, undefined);
  assert.equal(viewport.mainScene.camera, viewport.views[0].camera);

  const sequences = [...workspace.sequences, ...workspace.cameras.flatMap((c) => c.sequences)];
  const transforms = [...workspace.transforms, ...sequences.flatMap((s) => s.transforms)];
  const all = new Set([
    ...NODE_SECTIONS.flatMap((key) => workspace[key]),
    ...sequences,
    ...transforms,
  ]);
  const ids = new Set([...all].map(({ id }) => id));
  assert.is(ids.size, all.size, "ids repeat");
  for (const { position } of all) assert.is(position.length, 2);
  for (const { type } of [...workspace.operators, ...transforms]) {
    assert.ok(I3T_KEYWORDS.has(type), `I3T has no ${type}`);
  }
  for (const [from, , to] of workspace.edges) assert.ok(ids.has(from) && ids.has(to));
  assertLoadingOrder(workspace);
  transforms.forEach(assertSurvivesRebuilding);
}

/** Pulse wires come last, and no other wire feeds a node that has fed another already. */
function assertLoadingOrder({ edges, cycles, operators }) {
  const isPulse = ([, , to, input]) =>
    (input >= 3 && cycles.some(({ id }) => id === to)) ||
    operators.some(({ id, type }) => id === to && type === "PulseToPulse");
  const others = edges.filter((edge) => !isPulse(edge));
  assert.equal(edges.slice(0, others.length), others, "a pulse wire comes before another");
  const sources = new Set();
  for (const [from, , to] of others) {
    assert.not.ok(sources.has(to), `node ${to} is fed after it has fed another`);
    sources.add(from);
  }
}

function assertSurvivesRebuilding({ type: keyword, value, defaultValues, synergies, locked, LOD }) {
  const type = findTransformType(keyword);
  assert.equal([typeof synergies, typeof locked, value.flat().length], ["boolean", "boolean", 16]);
  if (keyword === "Free") {
    assert.ok(defaultValues === undefined && ["Full", "Label"].includes(LOD));
    return;
  }
  const parameters = type.parameters.flatMap(({ name }) => defaultValues[name]);
  const { matrix } = buildMatrix(type, parameters, {});
  if (matrix) assertAgrees(value.flat(), matrix, `${keyword} against its parameters`);
  if (synergies) assert.not.equal(type.synergy.holds?.(parameters), false, keyword);
}

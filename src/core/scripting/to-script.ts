/** A scene as the Lua that rebuilds it. */

import { dequal } from "dequal/lite";
import { type Convention, presetOf, type Space } from "../../../components/convention.ts";
import type { SceneDocument } from "../../../components/document.ts";
import type { NodeRecord } from "../../../components/node.ts";
import type {
  Family,
  GroupSettings,
  Numbers,
  Settings,
  TransformSettings,
} from "../../../components/settings.ts";
import { planeIn } from "../../../components/view.ts";
import { Side } from "../../../components/wiring.ts";
import type { World } from "../../../components/world.ts";
import { boundaryOf } from "../../../systems/graph/groups.ts";
import { nodeWithId } from "../../../systems/graph/tree.ts";
import { kindNamed } from "../../../systems/nodes/catalogue.ts";
import { findTransformType, initialSettingsIn } from "../../../systems/nodes/transforms/kinds.ts";
import { parameterOffsets, parameterType } from "../../../systems/nodes/transforms/state.ts";
import type { TransformType } from "../../../systems/nodes/transforms/types.ts";
import { CONTROL_CHARACTERS } from "../../base/text.ts";
import { isLive } from "../cards/pinning.ts";
import { cardsToSave } from "../files/scene/cards-codec.ts";
import { changedLayers } from "../files/scene/view-codec.ts";
import { sceneData } from "../files/scene/world-codec.ts";
import { withParameter } from "./host/values.ts";
import { CAMERA_NUMBERS } from "./host/views.ts";

const ESCAPES: Record<string, string> = { "\n": "\\n", "\t": "\\t", '"': '\\"', "\\": "\\\\" };

/** The settings that I3T's API has a method for. The others go through `configure`. */
const SETTERS: Partial<Record<Family, Record<string, string>>> = {
  model: {
    model: "set_model",
    visible: "set_visible",
    showAxes: "show_axes",
    opaque: "set_opaque",
    opacity: "set_opacity",
    tintStrength: "set_tint_strength",
  },
  cycle: {
    from: "set_from",
    to: "set_to",
    step: "set_step",
    manualStep: "set_manual_step",
    stepDuration: "set_step_duration",
    smooth: "set_smooth",
    mode: "set_mode",
  },
};

/** `configure` takes false where a setting is null, since a table cannot hold nil. */
function literal(value: unknown): string {
  if (typeof value === "string") {
    const escaped = (sign: string): string =>
      ESCAPES[sign] ?? `\\u{${sign.charCodeAt(0).toString(16)}}`;
    return `"${value.replace(/["\\]/g, escaped).replace(CONTROL_CHARACTERS, escaped)}"`;
  }
  if (Array.isArray(value)) return `{ ${value.map(literal).join(", ")} }`;
  if (typeof value !== "object" || value === null) return String(value ?? false);
  const members = Object.entries(value).map(
    ([key, member]) => `${literalKey(key)} = ${literal(member)}`,
  );
  return `{ ${members.join(", ")} }`;
}

const LUA_WORDS =
  /^(and|break|do|else|elseif|end|false|for|function|goto|if|in|local|nil|not|or|repeat|return|then|true|until|while)$/;

function literalKey(key: string): string {
  return /^[a-z_]\w*$/i.test(key) && !LUA_WORDS.test(key) ? key : `[${literal(key)}]`;
}

function vector(numbers: Numbers): string {
  return `Vec${numbers.length}.new(${numbers.join(", ")})`;
}

function typed(type: string, numbers: Numbers): string {
  if (type === "float") return String(numbers[0]);
  if (type === "quat") return `Quat.new(${[numbers[3], ...numbers.slice(0, 3)].join(", ")})`;
  if (type !== "matrix") return vector(numbers);
  const columns = [0, 4, 8, 12].map((start) => vector(numbers.slice(start, start + 4)));
  return `Mat4.new(${columns.join(", ")})`;
}

/** The Lua class that makes a node of each family, and whether it takes the keyword. */
const CONSTRUCTORS: Readonly<Record<Family, readonly [name: string, takesKeyword: boolean]>> = {
  operator: ["Operator", true],
  value: ["Operator", true],
  transform: ["Transform", true],
  sequence: ["Sequence", false],
  camera: ["Camera", false],
  screen: ["Screen", false],
  model: ["Model", false],
  cycle: ["Cycle", false],
  script: ["ScriptingNode", false],
  keyframes: ["Node", true],
  plot: ["Node", true],
  group: ["Group", false],
  boundary: ["Node", true],
  note: ["Node", true],
  frame: ["Node", true],
  picture: ["Node", true],
  placeholder: ["Node", true],
};

/** `parts` are the ids of the nodes that come with it. */
function construction({ id, keyword, group }: NodeRecord, parts: readonly number[]): string {
  const [name, takesKeyword] = CONSTRUCTORS[kindNamed(keyword).family];
  const ids = [id, ...parts];
  if (group !== undefined)
    return `I3T.get_node(${group}):add(${literal(keyword)}, ${ids.join(", ")})`;
  return `${name}.new(${(takesKeyword ? [literal(keyword), ...ids] : ids).join(", ")})`;
}

/** Adds the calls that set a transformation's parameters, and returns what they leave. */
function addParameterCalls(
  type: TransformType,
  start: TransformSettings,
  wanted: TransformSettings,
  calls: string[],
): Settings {
  let reached = start;
  parameterOffsets(type).forEach((offset, index) => {
    const { name, initial } = type.parameters[index];
    const values = wanted.parameters.slice(offset, offset + initial.length);
    if (dequal(values, reached.parameters.slice(offset, offset + initial.length))) return;
    calls.push(`set_default_value("${name}", ${typed(parameterType(initial), values)})`);
    reached = withParameter(type, reached, offset, values);
  });
  return reached;
}

/** Its definition is left to `linkLines`. */
function groupCalls(settings: GroupSettings): string[] {
  const { family: _, definition: __, inputPins, outputPins, ...values } = settings;
  const sides = Object.entries({ inputs: inputPins, outputs: outputPins });
  return [
    ...sides.flatMap(([side, pins]) =>
      pins.length > 0 ? `set_pins("${side}", ${literal(pins)})` : [],
    ),
    `configure(${literal(values)})`,
  ];
}

/** Each group is built by itself, so that its members keep their ids, and is linked afterwards. */
function linkLines(nodes: readonly NodeRecord[]): string[] {
  const originals = new Map<number, number>();
  return nodes.flatMap(({ id, settings }) => {
    if (settings.family !== "group") return [];
    const original = originals.get(settings.definition) ?? id;
    originals.set(settings.definition, original);
    return original === id ? [] : `I3T.get_node(${id}):link_to(I3T.get_node(${original}))`;
  });
}

/** A group comes before its members. Those of linked groups come in one order, which pairs them. */
function inBuildingOrder(records: readonly NodeRecord[]): NodeRecord[] {
  const levels = new Map<number | undefined, NodeRecord[]>(records.map(({ group }) => [group, []]));
  for (const record of records) levels.get(record.group)?.push(record);
  const within = (group?: number): NodeRecord[] =>
    (levels.get(group) ?? [])
      .sort((a, b) => (a.key ?? 0) - (b.key ?? 0) || a.order - b.order)
      .flatMap((record) => [record, ...within(record.id)]);
  return within();
}

function settingCalls({ keyword, settings }: NodeRecord, space: Space): string[] {
  if (settings.family === "script" || settings.family === "boundary") return [];
  if (settings.family === "group") return groupCalls(settings);
  const kind = kindNamed(keyword);
  const type = findTransformType(keyword, space);
  const initial = initialSettingsIn(kind, space);
  const calls: string[] = [];
  const reached =
    type && settings.family === "transform"
      ? addParameterCalls(type, initial as TransformSettings, settings, calls)
      : initial;
  const known = new Map(Object.entries(reached));
  const rest: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(settings)) {
    if (dequal(value, known.get(key))) continue;
    const setter = SETTERS[settings.family]?.[key];
    if (setter) calls.push(`${setter}(${literal(value)})`);
    else if (key === "value" && settings.family === "value")
      calls.push(`set_value(${typed(kind.outputs[0].type, value)})`);
    else if (key === "tint" && settings.family === "model")
      calls.push(`set_tint(${vector(value)})`);
    else if (key !== "autoplay") rest[key] = value;
  }
  return Object.keys(rest).length > 0 ? [...calls, `configure(${literal(rest)})`] : calls;
}

function appearanceCalls(record: NodeRecord): string[] {
  const { keyword, x, y, label, hidden, decimals, display } = record;
  const kind = kindNamed(keyword);
  return [
    `set_position(${vector([x, y])})`,
    label !== null && `set_label(${literal(label)})`,
    hidden && "set_render(false)",
    decimals !== kind.decimals && `set_number_of_decimals(${decimals})`,
    display !== kind.initialDisplay && `set_lod(${display})`,
  ].filter((call) => call !== false);
}

/** What a transformation of an unknown type amounts to: its matrix. */
function understood(record: NodeRecord): NodeRecord[] {
  if (record.settings.family !== "placeholder") return [record];
  const cells = record.settings.matrix;
  const settings = { ...(kindNamed("Free").initial as TransformSettings), cells };
  return cells ? [{ ...record, keyword: "Free", settings }] : [];
}

function cardLines(world: World, nodes: readonly NodeRecord[]): string[] {
  return cardsToSave(world.document.cards, nodes)
    .filter((card) => isLive(world, card))
    .map(({ id: _, node, extra: __, others, ...options }) => {
      const given = others?.length ? { ...options, others } : options;
      return `I3T.pin(${node}, ${literal(given)})`;
    });
}

/** I3T has only the default convention, and no such function. */
function conventionLine(convention: Convention): string {
  const preset = presetOf(convention);
  const call = `I3T.set_convention(${literal(preset ?? convention)})`;
  return preset === "opengl" ? `if I3T.set_convention then ${call} end` : call;
}

function viewLines({ views, matrixSize, convention, workArea }: SceneDocument): string[] {
  const [{ camera, layers }] = views;
  const switches = Object.entries(changedLayers(layers)).map(([name, isOn]) => [
    planeIn(convention.up, name),
    isOn,
  ]);
  const { left, top, right, bottom, zoom } = workArea;
  const options = { ...(matrixSize !== 4 && { matrixSize }), ...Object.fromEntries(switches) };
  return [
    ...(Object.keys(options).length > 0 ? [`I3T.show(${literal(options)})`] : []),
    "local view = I3T.viewport.get_settings()",
    ...Object.entries(CAMERA_NUMBERS).map(([name, key]) => `view.${name} = ${camera[key]}`),
    `view.orbit_camera_pivot = ${vector(camera.pivot)}`,
    "I3T.viewport.set_settings(view)",
    `I3T.workspace.set_zoom(${zoom})`,
    `I3T.workspace.set_work_area(${vector([left, top])}, ${vector([right, bottom])})`,
  ];
}

export function toScript(world: World): string {
  const scene = sceneData(world);
  const { convention } = scene.document;
  const nodes = inBuildingOrder(scene.nodes.flatMap(understood));
  const ofFamily = (family: string): NodeRecord[] =>
    nodes.filter(({ settings }) => settings.family === family);
  const partsOf = ({ id, settings, children }: NodeRecord): readonly number[] => {
    if (settings.family !== "group") return settings.family === "camera" ? children : [];
    const group = nodeWithId(world, id);
    return [Side.Input, Side.Output].map((side) => world.Node.id[boundaryOf(world, group, side)]);
  };
  const parts = new Set(nodes.flatMap(partsOf));
  const calls = (record: NodeRecord): string[] =>
    [...appearanceCalls(record), ...settingCalls(record, convention)].map((call) => `node:${call}`);
  const described = (record: NodeRecord, making: string): string[] => [
    `node = ${making}`,
    ...calls(record),
  ];

  const paragraphs = [
    ["I3T.workspace.clear()", conventionLine(convention), "local node"],
    ...nodes
      .filter(({ id }) => !parts.has(id))
      .map((record) => described(record, construction(record, partsOf(record)))),
    ...nodes
      .filter(({ id }) => parts.has(id))
      .map((record) => described(record, `I3T.get_node(${record.id})`)),
    ofFamily("sequence").flatMap(({ id, children }) =>
      children.map((child) => `I3T.get_node(${id}):push(I3T.get_node(${child}))`),
    ),
    // A script may look for other nodes as it starts.
    nodes.flatMap(({ id, settings }) =>
      settings.family === "script"
        ? `I3T.get_node(${id}):set_script(${literal(settings.source)})`
        : [],
    ),
    // Before the wires, so that no pulse sets off other cycles.
    nodes.flatMap(({ id, settings }) =>
      settings.family === "cycle" && settings.autoplay ? `I3T.get_node(${id}):play()` : [],
    ),
    scene.wires
      .toSorted((a, b) => a.order - b.order)
      .map(({ from, output, to, input }) => `I3T.plug(${from}, ${output}, ${to}, ${input})`),
    linkLines(nodes),
    cardLines(world, nodes),
    viewLines(scene.document),
  ];
  const texts = paragraphs.filter((lines) => lines.length > 0).map((lines) => lines.join("\n"));
  return `${texts.join("\n\n")}\n`;
}

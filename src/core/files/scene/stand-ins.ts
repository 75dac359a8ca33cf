/**
 * Parts a scene into what I3T can load and what only Framewise can. Where the second feeds the first,
 * I3T gets a constant with the value at time 0, and so shows the opening pose.
 */

import { createDocument } from "../../../../components/document.ts";
import type { NodeRecord } from "../../../../components/node.ts";
import type { Numbers, Settings } from "../../../../components/settings.ts";
import type { WireEnds } from "../../../../components/wiring.ts";
import type { World } from "../../../../components/world.ts";
import { outputValue } from "../../../../systems/evaluation/addresses.ts";
import { evaluate } from "../../../../systems/evaluation/evaluate.ts";
import { blankRecord } from "../../../../systems/graph/nodes.ts";
import { nodeWithId } from "../../../../systems/graph/tree.ts";
import { findKind, kindNamed, kindWith } from "../../../../systems/nodes/catalogue.ts";
import { carriesValue, type PinType, VALUE_TYPES } from "../../../../systems/nodes/value-types.ts";
import { buildWorld } from "./build.ts";
import type { SceneData } from "./data.ts";
import { GroupWires } from "./groups-codec.ts";
import { sectionOf } from "./sections.ts";
import { WireGraph } from "./wire-order.ts";

/** How far apart the stand-ins for the outputs of one node lie. */
const SPACING = 60;

export interface PartedScene {
  /** Plain nodes for I3T's part. Those that a stand-in holds come after it. */
  readonly standIns: readonly NodeRecord[];
  readonly edges: readonly WireEnds[];
  readonly ownEdges: readonly WireEnds[];
}

/** `live` is the scene's world, if it has one: only there have its scripts run. */
export function partScene(scene: SceneData, wires: readonly WireEnds[], live?: World): PartedScene {
  const own = new Set(
    scene.nodes
      .filter((node) => sectionOf(node, scene.document.convention) === "ownNodes")
      .map(({ id }) => id),
  );
  const graph = new WireGraph(scene.nodes);
  const loops = graph.screenLoops(wires);
  const intoOwnInput = ownInputTest(scene.nodes);
  const isOwnWire = (wire: WireEnds): boolean =>
    own.has(wire.from) || own.has(wire.to) || loops.has(wire) || intoOwnInput(wire);
  const ownEdges = wires.filter(isOwnWire);
  if (ownEdges.length === 0) return { standIns: [], edges: graph.inLoadingOrder(wires), ownEdges };

  // A wire that only passes through the pins of groups goes straight to its end for I3T.
  const throughGroups = new GroupWires(scene.nodes, wires);
  const shortened = new Map<WireEnds, WireEnds>();
  const intoI3T = ownEdges.filter((wire) => !own.has(wire.to) && !intoOwnInput(wire));
  for (const wire of intoI3T) {
    const direct = own.has(wire.from) && throughGroups.direct(wire);
    if (direct && !own.has(direct.from)) shortened.set(wire, direct);
  }
  const plain = [...wires.filter((wire) => !isOwnWire(wire)), ...shortened.values()];
  const closed = shortened.size > 0 ? graph.screenLoops(plain) : new Set<WireEnds>();
  const feeding = intoI3T.filter((wire) => !shortened.has(wire));
  feeding.push(...closed);

  // An edit may have come since the last tick.
  if (live) evaluate(live);
  const standIns = new StandIns(scene, openingWorld(scene, feeding), live);
  // Stand-ins depend on nothing, so their wires may come first.
  const fromStandIns = feeding.flatMap((wire) => {
    const from = standIns.idFor(wire);
    return from === undefined ? [] : { ...wire, from, output: 0 };
  });
  const edges = [
    ...fromStandIns,
    ...graph.inLoadingOrder(plain.filter((wire) => !closed.has(wire))),
  ];
  return { standIns: standIns.records, edges, ownEdges };
}

/** Tells whether a wire goes into an input that Framewise has added to one of I3T's nodes. */
function ownInputTest(nodes: readonly NodeRecord[]): (wire: WireEnds) => boolean {
  const keywords = new Map(nodes.map(({ id, keyword }) => [id, keyword]));
  return ({ to, input }) => findKind(keywords.get(to) ?? "")?.inputs[input]?.isOwn === true;
}

/** A world at time 0 with only the nodes that these wires' values depend on. */
function openingWorld({ nodes, wires, document }: SceneData, feeding: readonly WireEnds[]): World {
  const sources = new Map(nodes.map(({ id, children }) => [id, [...children]]));
  for (const { from, to } of wires) sources.get(to)?.push(from);
  for (const { id, group, settings } of nodes) {
    if (group === undefined) continue;
    sources.get(id)?.push(group);
    if (settings.family === "boundary") sources.get(group)?.push(id);
  }
  const needed = new Set(feeding.map(({ from }) => from));
  for (const id of needed) for (const source of sources.get(id) ?? []) needed.add(source);
  const upstream: SceneData = {
    nodes: nodes.filter(({ id }) => needed.has(id)),
    wires: wires.filter(({ to }) => needed.has(to)),
    selected: new Set(),
    document: { ...createDocument(), convention: document.convention },
  };
  return buildWorld(upstream, () => {});
}

class StandIns {
  readonly records: NodeRecord[] = [];
  readonly #nodes: ReadonlyMap<number, NodeRecord>;
  readonly #byOutput = new Map<string, number>();
  #lastId = 0;

  constructor(
    scene: SceneData,
    private readonly opening: World,
    private readonly live?: World,
  ) {
    this.#nodes = new Map(scene.nodes.map((node) => [node.id, node]));
  }

  /** All wires of one output share a stand-in. A pulse or a picture has no value, and gets none. */
  idFor({ from, output }: WireEnds): number | undefined {
    const source = this.#nodes.get(from) as NodeRecord;
    const kind = kindWith(source.keyword, source.settings);
    const type = kind.outputs[output]?.type;
    if (!type || !carriesValue(type)) return undefined;
    const key = `${from}:${output}`;
    const known = this.#byOutput.get(key);
    if (known !== undefined) return known;

    const valueIn = (world?: World): Numbers | null =>
      world ? outputValue(world, nodeWithId(world, from), output) : null;
    const value = valueIn(this.opening) ?? valueIn(this.live) ?? VALUE_TYPES[type].neutral;
    const [constant, ...held] = this.#constant(type, value);
    const place = { x: source.x, y: source.y + output * SPACING };
    this.records.push({ ...constant, ...place, label: source.label ?? kind.title }, ...held);
    this.#byOutput.set(key, constant.id);
    return constant.id;
  }

  #constant(type: PinType, value: Numbers): NodeRecord[] {
    const { source } = VALUE_TYPES[type];
    if (type !== "mul") return [this.#record(source, { value })];
    const [sequence, free] = [this.#record(source, {}), this.#record("Free", { cells: value })];
    return [{ ...sequence, children: [free.id] }, free];
  }

  #record(keyword: string, values: Readonly<Record<string, Numbers>>): NodeRecord {
    do this.#lastId++;
    while (this.#nodes.has(this.#lastId));
    const blank = blankRecord(kindNamed(keyword), this.#lastId, Number.MAX_SAFE_INTEGER);
    return { ...blank, settings: { ...blank.settings, ...values } as Settings };
  }
}

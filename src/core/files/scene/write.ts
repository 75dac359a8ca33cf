import { isSameSpace, OPENGL, type Space } from "../../../../components/convention.ts";
import { FORMAT_VERSION } from "../../../../components/document.ts";
import { Display, type NodeRecord } from "../../../../components/node.ts";
import type { Opaque } from "../../../../components/settings.ts";
import type { WireEnds } from "../../../../components/wiring.ts";
import type { World } from "../../../../components/world.ts";
import { isAnnotation } from "../../../../systems/nodes/annotations.ts";
import { kindNamed } from "../../../../systems/nodes/catalogue.ts";
import { findTransformType } from "../../../../systems/nodes/transforms/kinds.ts";
import { hasSameOptions } from "../../../../systems/nodes/transforms/state.ts";
import { cardsToSave, writeCards } from "./cards-codec.ts";
import { writeConvention } from "./convention-codec.ts";
import { DISPLAY_NAMES, type SceneData } from "./data.ts";
import {
  type Literal,
  line,
  ownSection,
  real,
  reals,
  stringify,
  unlessEmpty,
  withExtra,
} from "./json.ts";
import { writeMaterials } from "./materials-codec.ts";
import { type Section, sectionOf } from "./sections.ts";
import { type Written, writeSettings } from "./settings-codec.ts";
import { partScene } from "./stand-ins.ts";
import { writeStops } from "./stops-codec.ts";
import { writeTransform } from "./transform-codec.ts";
import { writeOwnViews, writeViewport } from "./view-codec.ts";

type NodeLists = Record<Section, Literal[]>;

/**
 * The text of a `.scene` file that both Framewise and desktop I3T open. `live` is the scene's world,
 * if it has one.
 */
export function writeScene(scene: SceneData, live?: World): string {
  const { document } = scene;
  const { left, top, right, bottom, zoom } = document.workArea;
  const { standIns, edges, ownEdges } = partScene(scene, edgesOf(scene), live);
  const additions: Record<number, Literal> = {};
  const { annotations, ownNodes, ...sections } = writeSections(
    [...scene.nodes, ...standIns],
    scene.selected,
    document.convention,
    additions,
  );
  const workspace = {
    ...sections,
    edges: edges.map(writeEdge),
    zoom: real(zoom),
    workArea: { Min: reals([left, top]), Max: reals([right, bottom]) },
  };
  const imported = document.imports.map(({ name, path, normalize, extra }) =>
    withExtra({ name, path, type: "Model", normalize }, extra),
  );
  const cards = cardsToSave(document.cards, scene.nodes);
  const own = {
    version: versionOf(scene, ownEdges.length + cards.length > 0),
    matrixSize: document.matrixSize === 4 ? undefined : document.matrixSize,
    convention: writeConvention(document.convention),
    views: writeOwnViews(document),
    ownNodes: unlessEmpty(ownNodes),
    ownEdges: unlessEmpty(ownEdges.map(writeEdge)),
    standIns: unlessEmpty(standIns.map(({ id }) => id)),
    annotations: unlessEmpty(annotations),
    nodes: unlessEmpty(additions),
    materials: writeMaterials(document.imports),
    cards: writeCards(cards),
    stops: writeStops(document.stops, scene.nodes, cards),
  };
  const file = {
    readOnly: document.readOnly || undefined,
    workspace: withExtra(workspace, document.extra.workspace),
    viewport: writeViewport(document),
    resources: withExtra({ imported }, document.extra.resources),
    framewise: ownSection(withExtra(own, document.extra.framewise)),
  };
  return `${stringify(withExtra(file, document.extra.top))}\n`;
}

/** The oldest version that holds the scene, so that as many releases as possible open it whole. */
function versionOf({ nodes, document }: SceneData, hasOwnParts: boolean): number {
  if (document.formatVersion > FORMAT_VERSION) return document.formatVersion;
  const isOwn = ({ keyword, settings }: NodeRecord): boolean =>
    settings.family === "placeholder"
      ? settings.section === "ownNodes"
      : kindNamed(keyword).isOwn && !isAnnotation(settings);
  const hasOptions = ({ keyword, settings }: NodeRecord): boolean => {
    const type = findTransformType(keyword);
    if (type && settings.family === "transform") {
      return settings.off || !hasSameOptions(type, settings, {});
    }
    return kindNamed(keyword).differsInI3T?.(settings, OPENGL) ?? false;
  };
  const isOwnSpace = !isSameSpace(document.convention, OPENGL);
  return isOwnSpace || hasOwnParts || nodes.some(isOwn) || nodes.some(hasOptions) ? 2 : 1;
}

function writeEdge({ from, output, to, input }: WireEnds): number[] {
  return [from, output, to, input];
}

/** Fills `additions` with what Framewise adds to each node that I3T has too. */
function writeSections(
  nodes: readonly NodeRecord[],
  selected: ReadonlySet<number>,
  space: Space,
  additions: Record<number, Literal>,
): NodeLists {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const nested = new Set(nodes.flatMap((node) => node.children));

  const writeNode = (record: NodeRecord): Opaque => {
    const { framewise: ownExtra, ...extra } = record.extra ?? {};
    const body = writeBody(record, selected.has(record.id), space);
    const own = withExtra({ ...body.own, group: record.group, key: record.key }, ownExtra);
    if (Object.values(own).some((value) => value !== undefined)) {
      additions[record.id] = line(own, "kept");
    }
    const { holds } = kindNamed(record.keyword);
    if (!holds) return withExtra(body.node, extra);
    const children = record.children.map((id) => writeNode(byId.get(id) as NodeRecord));
    return withExtra({ ...body.node, [holds]: children }, extra);
  };

  // The order of these keys is that of the file.
  const lists: NodeLists = {
    scriptingNodes: [],
    operators: [],
    sequences: [],
    cycles: [],
    cameras: [],
    screens: [],
    models: [],
    transforms: [],
    ownNodes: [],
    annotations: [],
  };
  for (const record of nodes.toSorted((a, b) => a.order - b.order)) {
    if (nested.has(record.id)) continue;
    const section = sectionOf(record, space);
    const isReadByI3T = section !== "ownNodes" && section !== "annotations";
    lists[section].push(line(writeNode(record), isReadByI3T ? "dropped" : "kept"));
  }
  return lists;
}

function writeBody(record: NodeRecord, selected: boolean, space: Space): Written {
  const { id, keyword, settings, display } = record;
  const position = reals([record.x, record.y]);
  if (settings.family === "placeholder") return { node: { ...settings.source, id, position } };

  const common = {
    id,
    position,
    label: record.label ?? undefined,
    render: !record.hidden,
    numberOfDecimals: record.decimals,
    LOD: DISPLAY_NAMES[display],
    selected,
  };
  const transformType = findTransformType(keyword, space);
  if (transformType && settings.family === "transform") {
    const { node, own, disguised } = writeTransform(transformType, settings);
    if (!disguised || display !== Display.SetValues) return { node: { ...common, ...node }, own };
    // I3T's Free has no parameters to show.
    return { node: { ...common, ...node, LOD: "Full" }, own: { ...own, LOD: common.LOD } };
  }
  const { node, own } = writeSettings(kindNamed(keyword), settings);
  const saysType = ["operators", "ownNodes", "annotations"].includes(sectionOf(record, space));
  const type = saysType ? keyword : undefined;
  return { node: { ...common, type, ...node }, own };
}

/** A dormant wire is written while both its ends exist and no live wire has taken its input. */
function edgesOf({ nodes, wires, document }: SceneData): WireEnds[] {
  const live = wires.toSorted((a, b) => a.order - b.order);
  if (document.dormantWires.length === 0) return live;
  const ids = new Set(nodes.map(({ id }) => id));
  const taken = new Set(wires.map(({ to, input }) => `${to}:${input}`));
  const dormant = document.dormantWires.filter(
    ({ from, to, input }) => ids.has(from) && ids.has(to) && !taken.has(`${to}:${input}`),
  );
  return [...live, ...dormant];
}

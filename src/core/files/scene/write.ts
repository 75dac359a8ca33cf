import { Display, type NodeRecord } from "../../../../components/node.ts";
import type { Family, Opaque } from "../../../../components/settings.ts";
import type { WireEnds } from "../../../../components/wiring.ts";
import { findTransformType } from "../../../../systems/nodes/transforms/kinds.ts";
import { DISPLAY_NAMES, type SceneData } from "./data.ts";
import { type Literal, line, ownSection, real, reals, stringify, withExtra } from "./json.ts";
import { writeMaterials } from "./materials-codec.ts";
import { codecFor, type Written } from "./settings-codec.ts";
import { writeStops } from "./stops-codec.ts";
import { writeTransform } from "./transform-codec.ts";
import { writeOwnViews, writeViewport } from "./view-codec.ts";

const SECTION_OF_FAMILY = {
  operator: "operators",
  value: "operators",
  sequence: "sequences",
  cycle: "cycles",
  camera: "cameras",
  screen: "screens",
  model: "models",
  script: "scriptingNodes",
  transform: "transforms",
  note: "annotations",
  frame: "annotations",
  picture: "annotations",
} as const satisfies Record<Exclude<Family, "placeholder">, string>;

/** The text of a `.scene` file that both Framewise and desktop I3T open. */
export function writeScene(scene: SceneData): string {
  const { document } = scene;
  const { left, top, right, bottom, zoom } = document.workArea;
  const ownNodes: Record<number, Literal> = {};
  const { annotations, ...sections } = writeSections(scene, ownNodes);
  const workspace = {
    ...sections,
    edges: edgesOf(scene).map(({ from, output, to, input }) => [from, output, to, input]),
    zoom: real(zoom),
    workArea: { Min: reals([left, top]), Max: reals([right, bottom]) },
  };
  const imported = document.imports.map(({ name, path, normalize, extra }) =>
    withExtra({ name, path, type: "Model", normalize }, extra),
  );
  const own = {
    version: document.formatVersion,
    views: writeOwnViews(document),
    annotations: annotations.length > 0 ? annotations : undefined,
    nodes: Object.keys(ownNodes).length > 0 ? ownNodes : undefined,
    materials: writeMaterials(document.imports),
    stops: writeStops(document.stops, scene.nodes),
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

function writeSections(
  scene: SceneData,
  ownNodes: Record<number, Literal>,
): Record<string, Literal[]> {
  const byId = new Map(scene.nodes.map((node) => [node.id, node]));
  const nested = new Set(scene.nodes.flatMap((node) => node.children));

  const writeNode = (record: NodeRecord): Opaque => {
    const { framewise: ownExtra, ...extra } = record.extra ?? {};
    const body = writeBody(record, scene.selected.has(record.id));
    const own = withExtra(body.own ?? {}, ownExtra);
    if (Object.values(own).some((value) => value !== undefined)) {
      ownNodes[record.id] = line(own, "kept");
    }
    const { family } = record.settings;
    if (family !== "sequence" && family !== "camera") return withExtra(body.node, extra);
    const children = record.children.map((id) => writeNode(byId.get(id) as NodeRecord));
    const key = family === "camera" ? "sequences" : "transforms";
    return withExtra({ ...body.node, [key]: children }, extra);
  };

  // The order of these keys is that of the file.
  const sections: Record<string, Literal[]> = { scriptingNodes: [] };
  for (const section of Object.values(SECTION_OF_FAMILY)) sections[section] = [];
  for (const record of scene.nodes.toSorted((a, b) => a.order - b.order)) {
    if (nested.has(record.id)) continue;
    const { settings } = record;
    const section =
      settings.family === "placeholder" ? settings.section : SECTION_OF_FAMILY[settings.family];
    sections[section].push(line(writeNode(record), section === "annotations" ? "kept" : "dropped"));
  }
  return sections;
}

function writeBody(record: NodeRecord, selected: boolean): Written {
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
  const transformType = findTransformType(keyword);
  if (transformType && settings.family === "transform") {
    const { node, own, disguised } = writeTransform(transformType, settings);
    if (!disguised || display !== Display.SetValues) return { node: { ...common, ...node }, own };
    // I3T's Free has no parameters to show.
    return { node: { ...common, ...node, LOD: "Full" }, own: { ...own, LOD: common.LOD } };
  }
  const { node, own } = codecFor(settings).write(settings, keyword);
  const section = SECTION_OF_FAMILY[settings.family];
  const type = section === "operators" || section === "annotations" ? keyword : undefined;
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

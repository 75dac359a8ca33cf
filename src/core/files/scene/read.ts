import * as v from "valibot";
import {
  createDocument,
  FORMAT_VERSION,
  type ImportedModel,
  MAX_ZOOM,
  MIN_ZOOM,
  type SceneDocument,
  type WorkArea,
} from "../../../../components/document.ts";
import { msg } from "../../../../components/message.ts";
import type { NodeRecord } from "../../../../components/node.ts";
import { MATRIX_SIZES, type MatrixSize } from "../../../../components/notation.ts";
import type { WireEnds, WireRecord } from "../../../../components/wiring.ts";
import { BUILT_IN_MODELS } from "../../../../systems/nodes/model.ts";
import {
  FLAG,
  ID,
  LIST,
  numbers,
  POSITIVE,
  type Shape,
  TEXT,
  VEC2,
} from "../../../../systems/nodes/shapes.ts";
import type { Work } from "../../../../systems/work.ts";
import { quoted } from "../../../base/text.ts";
import { readCards } from "./cards-codec.ts";
import { readConvention } from "./convention-codec.ts";
import type { SceneData, Warn } from "./data.ts";
import { Fields } from "./fields.ts";
import { readMaterials } from "./materials-codec.ts";
import { parseSceneText } from "./parse.ts";
import { NodeReader } from "./read-nodes.ts";
import { readStops } from "./stops-codec.ts";
import { readOwnViews, readViewport } from "./view-codec.ts";

const EDGE = numbers(4, ID);
const MATRIX_SIZE: Shape<MatrixSize> = {
  schema: v.picklist(MATRIX_SIZES),
  wanted: msg("one of {options}", { options: MATRIX_SIZES.join(", ") }),
};

/** The one entrance for scene files of any age. Throws if the text is not a scene at all. */
export function* readScene(text: string, warn: Warn): Work<SceneData> {
  const file = new Fields(parseSceneText(text), msg("The scene"), warn);
  yield 0;
  const workspace = file.object("workspace");
  const resources = file.object("resources");
  const own = file.object("framewise");
  const version = own.read("version", POSITIVE) ?? FORMAT_VERSION;
  if (version > FORMAT_VERSION) {
    warn(
      msg(
        "A newer Framewise saved this scene (format {version}). What this version does not know is not shown. Saving may lose some of it, so keep the original.",
        { version },
      ),
    );
  }

  const convention = readConvention(own.object("convention"));
  const reader = new NodeReader(workspace, own, convention);
  yield* reader.read();
  const nodes = reader.mended(warn);
  const ownEdges = readEdges(own, "ownEdges");
  // What I3T has in the place of an own wire leads from a stand-in, or straight through a group.
  const replaced = new Set(ownEdges.map(({ to, input }) => `${to}:${input}`));
  const isForI3T = ({ from, to, input }: WireEnds): boolean =>
    reader.standIns.has(from) || (replaced.size > 0 && replaced.has(`${to}:${input}`));
  const edges = [...readEdges(workspace, "edges").filter((wire) => !isForI3T(wire)), ...ownEdges];
  const inOrder = edges.map(({ from, output, to, input }, index) => ({
    from,
    output,
    to,
    input,
    order: index + 1,
  }));
  const wires = renumberOldScreenPins(inOrder, reader.oldScreens);
  const document = createDocument();
  readViewport(file.object("viewport"), document);
  readOwnViews(own, document);
  document.workArea = readWorkArea(workspace);
  document.imports = readMaterials(own, resources.objects("imported").flatMap(readImport));
  document.cards = readCards(own, nodes);
  document.stops = readStops(own, nodes);
  document.matrixSize = own.read("matrixSize", MATRIX_SIZE) ?? 4;
  document.convention = convention;
  document.readOnly = file.read("readOnly", FLAG) ?? false;
  document.formatVersion = Math.max(version, FORMAT_VERSION);
  warnOfUnknownModels(nodes, document, warn);

  // I3T would rearrange its windows by `layout`, so it travels on where I3T does not look.
  file.skip("layout");
  const { layout } = file.source;
  document.extra.framewise = layout ? { ...own.rest(), desktopLayout: layout } : own.rest();
  document.extra.workspace = workspace.rest();
  document.extra.resources = resources.rest();
  document.extra.top = file.rest();
  const selected = new Set(nodes.map(({ id }) => id).filter((id) => reader.selected.has(id)));
  return { nodes, wires, selected, document };
}

function readEdges(owner: Fields, key: string): WireEnds[] {
  const wires: WireEnds[] = [];
  owner.read(key, LIST)?.forEach((edge, index) => {
    if (v.is(EDGE.schema, edge)) {
      const [from, output, to, input] = edge;
      wires.push({ from, output, to, input });
    } else {
      owner.warn(
        msg("Wire {number} is not a list of 4 whole numbers, so it was left out.", {
          number: index + 1,
        }),
      );
    }
  });
  return wires;
}

/** An old Screen passed its camera's picture on through output 0, and gave its aspect on 1. */
function renumberOldScreenPins(wires: WireRecord[], screens: ReadonlySet<number>): WireRecord[] {
  if (screens.size === 0) return wires;
  const feeds = new Map(wires.filter(({ to }) => screens.has(to)).map((wire) => [wire.to, wire]));
  return wires.map((wire) => {
    if (!screens.has(wire.from)) return wire;
    if (wire.output === 1) return { ...wire, output: 2 };
    let origin = wire;
    for (let hops = 0; hops < feeds.size && origin.output === 0; hops++) {
      origin = feeds.get(origin.from) ?? origin;
    }
    return { ...wire, from: origin.from, output: origin.output };
  });
}

function readWorkArea(workspace: Fields): WorkArea {
  const area = workspace.object("workArea");
  const [left, top] = area.read("Min", VEC2) ?? [0, 0];
  const [right, bottom] = area.read("Max", VEC2) ?? [left, top];
  const zoom = Math.min(Math.max(workspace.read("zoom", POSITIVE) ?? 1, MIN_ZOOM), MAX_ZOOM);
  return { left, top, right, bottom, zoom };
}

function readImport(entry: Fields): ImportedModel[] {
  const name = entry.read("name", TEXT);
  const path = entry.read("path", TEXT)?.replaceAll("\\", "/");
  if (name === undefined || path === undefined) {
    entry.warn(msg("{place} lacks a name or a path, so it was left out.", { place: entry.place }));
    return [];
  }
  entry.skip("type");
  return [{ name, path, normalize: entry.read("normalize", FLAG) ?? false, extra: entry.rest() }];
}

function warnOfUnknownModels(
  nodes: readonly NodeRecord[],
  { imports }: SceneDocument,
  warn: Warn,
): void {
  const known = new Set([...BUILT_IN_MODELS, ...imports.map(({ name }) => name)]);
  for (const { id, settings } of nodes) {
    if (settings.family !== "model" || known.has(settings.model)) continue;
    warn(
      msg("Node {id}: there is no model called {model}, so it shows as a cube.", {
        id,
        model: quoted(settings.model),
      }),
    );
    known.add(settings.model);
  }
}

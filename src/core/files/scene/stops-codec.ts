/**
 * The stops of a file. Each is written as its difference from the nodes of that same file and
 * completed from them on reading, so a value that no stop changes takes no room.
 */

import { dequal } from "dequal/lite";
import * as v from "valibot";
import { msg } from "../../../../components/message.ts";
import type { NodeRecord } from "../../../../components/node.ts";
import type { CycleSettings, Opaque, Settings } from "../../../../components/settings.ts";
import type { Card } from "../../../../components/stage.ts";
import {
  type CyclePose,
  type Orders,
  STOP_SECONDS,
  type Stop,
  type StopTracking,
  type StopView,
} from "../../../../components/stops.ts";
import { DEFAULT_LAYERS } from "../../../../components/view.ts";
import { kindWith } from "../../../../systems/nodes/catalogue.ts";
import type { NodeKind } from "../../../../systems/nodes/kind.ts";
import { assign, clampAll, draftOf, settled } from "../../../../systems/nodes/settings.ts";
import {
  between,
  FLAG,
  ID,
  IDS,
  NUMBER,
  oneOf,
  POSITIVE,
  type Shape,
  SIZE,
  TEXT,
  VEC2,
} from "../../../../systems/nodes/shapes.ts";
import {
  hasStopValues,
  stopSettings,
  stopValues,
  withStopValues,
} from "../../../../systems/nodes/stop-values.ts";
import { DEFAULT_TRACKING } from "../../../../systems/tracking/track.ts";
import type { Fields } from "./fields.ts";
import { unlessEmpty, withExtra } from "./json.ts";
import { changedLayers, readCamera, readLayers, writeCamera } from "./view-codec.ts";

const NAMES: Shape<string[]> = { schema: v.array(v.string()), wanted: msg("a list of names") };
const CYCLE_POSE: Shape<CyclePose> = {
  schema: v.union([
    v.picklist(["running", "resting"]),
    v.object({ value: NUMBER.schema, direction: v.picklist([1, -1]) }),
  ]),
  wanted: msg('"running", "resting", or a value with a direction of 1 or -1'),
};

const poseOnOpening = ({ autoplay }: CycleSettings): CyclePose =>
  autoplay ? "running" : "resting";

export function readStops(own: Fields, nodes: readonly NodeRecord[]): Stop[] {
  return own.objects("stops").map((stop, index) => {
    const region = stop.object("region");
    const [corner, size] = [region.read("position", VEC2), region.read("size", SIZE)];
    const seconds = stop.read("seconds", between(STOP_SECONDS));
    const cards = stop.read("cards", IDS);
    const group = stop.read("group", ID);
    const known: Stop = {
      name: stop.read("name", TEXT) ?? `Stop ${index + 1}`,
      caption: stop.read("caption", TEXT) ?? "",
      maths: stop.read("maths", FLAG) ?? false,
      seconds: seconds ?? STOP_SECONDS.initial,
      ...(cards && { cards }),
      ...(group !== undefined && { group }),
      ...(stop.read("workspace", FLAG) && { workspace: true }),
      views: stop.objects("views").map(readView),
      region:
        corner && size ? { x: corner[0], y: corner[1], width: size[0], height: size[1] } : null,
      panels: stop.read("panels", NAMES) ?? [],
      tracking: stop.has("tracking") ? readTracking(stop.object("tracking")) : null,
      ...readNodes(stop, nodes),
      ...(stop.has("orders") && { orders: readOrders(stop.object("orders")) }),
    };
    const extra = stop.rest();
    return extra ? { ...known, extra } : known;
  });
}

function readOrders(fields: Fields): Orders {
  const orders = new Map<number, readonly number[]>();
  for (const key of Object.keys(fields.source)) {
    const order = fields.read(key, IDS);
    if (order && Number.isInteger(Number(key))) orders.set(Number(key), order);
  }
  return orders;
}

function readView(view: Fields): StopView {
  return {
    camera: readCamera(view.object("camera")),
    layers: view.has("layers") ? readLayers(view.object("layers")) : DEFAULT_LAYERS,
    referenceFrame: view.read("referenceFrame", ID) ?? null,
  };
}

function readTracking(fields: Fields): StopTracking | null {
  const node = fields.read("node", ID);
  if (node === undefined) return null;
  const scale = fields.object("viewportScale");
  const { decomposition, viewportScale } = DEFAULT_TRACKING;
  return {
    request: {
      node,
      from: fields.read("from", oneOf("left", "right")) ?? "right",
      progress: fields.read("progress", between({ min: 0, max: 1 })) ?? 0,
      decomposition:
        fields.read("decomposition", oneOf("none", "plain", "shirley", "brown")) ?? decomposition,
      inWorldSpace: fields.read("inWorldSpace", FLAG) ?? false,
      viewportScale: {
        xy: scale.read("xy", POSITIVE) ?? viewportScale.xy,
        z: scale.read("z", POSITIVE) ?? viewportScale.z,
      },
    },
    playing: fields.read("playing", FLAG) ?? false,
    loops: fields.read("loops", FLAG) ?? false,
  };
}

function readNodes(stop: Fields, nodes: readonly NodeRecord[]): Pick<Stop, "values" | "cycles"> {
  const [changes, poses] = [stop.object("values"), stop.object("cycles")];
  const newer = new Set(stop.read("newerNodes", IDS));
  const values = new Map<number, Settings>();
  const cycles = new Map<number, CyclePose>();
  for (const { id, keyword, settings } of nodes) {
    const kind = kindWith(keyword, settings);
    if (!hasStopValues(kind) || newer.has(id)) continue;
    const key = String(id);
    values.set(id, changes.has(key) ? readValues(changes.object(key), kind, settings) : settings);
    if (settings.family === "cycle") {
      cycles.set(id, poses.read(key, CYCLE_POSE) ?? poseOnOpening(settings));
    }
  }
  return { values, cycles };
}

function readValues(fields: Fields, kind: NodeKind, settings: Settings): Settings {
  const draft = draftOf(settings);
  for (const setting of stopSettings(kind)) {
    const { key, shape, isOptional } = setting;
    // False, and in some files null, says that an optional setting has no value.
    const isNone = isOptional && fields.source[key] === false;
    const value = isNone ? null : fields.read(key, shape);
    if (value !== undefined) assign(draft, setting, value);
  }
  clampAll(draft, kind.settings);
  return settled(draft);
}

/** What refers to a deleted node is left out, because its id may be given to another one later. */
export function writeStops(
  stops: readonly Stop[],
  nodes: readonly NodeRecord[],
  cards: readonly Card[],
): Opaque[] | undefined {
  if (stops.length === 0) return undefined;
  const ids = new Set<number | null>(nodes.map(({ id }) => id));
  const withValues = nodes
    .filter(({ keyword, settings }) => hasStopValues(kindWith(keyword, settings)))
    .sort((a, b) => a.id - b.id);
  return stops.map((stop) => {
    const { name, caption, seconds, panels, region, tracking } = stop;
    const views = stop.views.map(({ camera, layers, referenceFrame }) => ({
      camera: writeCamera(camera),
      layers: unlessEmpty(changedLayers(layers)),
      referenceFrame: ids.has(referenceFrame) ? referenceFrame : undefined,
    }));
    const orders = [...(stop.orders ?? [])]
      .filter(([sequence]) => ids.has(sequence))
      .map(([sequence, order]) => [sequence, order.filter((id) => ids.has(id))]);
    const known = {
      ...{ name, caption, maths: stop.maths || undefined, seconds, panels, views },
      cards: stop.cards?.filter((id) => cards.some((card) => card.id === id)),
      workspace: stop.workspace || undefined,
      group: ids.has(stop.group ?? null) ? stop.group : undefined,
      region: region
        ? { position: [region.x, region.y], size: [region.width, region.height] }
        : undefined,
      tracking: tracking && ids.has(tracking.request.node) ? writeTracking(tracking) : undefined,
      ...writeNodes(stop, withValues),
      orders: unlessEmpty(Object.fromEntries(orders)),
    };
    return withExtra(known, stop.extra);
  });
}

function writeTracking({ request, playing, loops }: StopTracking): Opaque {
  const { node, from, progress, decomposition, inWorldSpace, viewportScale } = request;
  return { node, from, progress, decomposition, inWorldSpace, viewportScale, playing, loops };
}

function writeNodes(stop: Stop, nodes: readonly NodeRecord[]): Opaque {
  const values: Record<number, Opaque> = {};
  const cycles: Record<number, CyclePose> = {};
  const newerNodes: number[] = [];
  for (const { id, keyword, settings } of nodes) {
    const [held, pose] = [stop.values.get(id), stop.cycles.get(id)];
    if (pose && settings.family === "cycle" && pose !== poseOnOpening(settings)) cycles[id] = pose;
    if (!held) newerNodes.push(id);
    if (!held || held === settings) continue;
    const kind = kindWith(keyword, settings);
    const ofNode = stopValues(kind, settings);
    const changed = Object.entries(stopValues(kind, withStopValues(kind, settings, held)))
      .filter(([key, value]) => !dequal(value, ofNode[key]))
      .map(([key, value]) => [key, value ?? false]);
    if (changed.length > 0) values[id] = Object.fromEntries(changed);
  }
  return {
    values: unlessEmpty(values),
    cycles: unlessEmpty(cycles),
    newerNodes: unlessEmpty(newerNodes),
  };
}

/** A draft is a scene in pieces, so that an edit rewrites only the pieces that it touched. */

import { createDocument, type SceneDocument } from "../../../components/document.ts";
import { msg } from "../../../components/message.ts";
import type { NodeRecord } from "../../../components/node.ts";
import type { Settings } from "../../../components/settings.ts";
import type { Stop } from "../../../components/stops.ts";
import { Side, type WireRecord } from "../../../components/wiring.ts";
import type { World } from "../../../components/world.ts";
import { nodeRecord } from "../../../systems/graph/nodes.ts";
import { linksOf, wireRecord } from "../../../systems/graph/pins.ts";
import { kindNamed } from "../../../systems/nodes/catalogue.ts";
import { stopSettings } from "../../../systems/nodes/stop-values.ts";
import { UserError } from "../../base/errors.ts";
import type { FileEntry } from "../../core/files/folder.ts";
import { writeScene } from "../../core/files/scene/write.ts";

/** Drafts hold records as they are in memory: raise this when the shape of one changes. */
export const DRAFT_VERSION = 1;
const IDS_IN_PAGE = 256;

/** The nodes of a range of ids, and the wires into them. */
interface Page {
  readonly nodes: NodeRecord[];
  readonly wires: WireRecord[];
}

/** A page has a number, and a model's file has its path. */
export type PieceName = number | string;
export type Piece = Page | Uint8Array;

export interface DraftLabel {
  readonly name: string;
  readonly isUnsaved: boolean;
  /** Another scene replaced it, so it returns only when asked for. */
  readonly isSetAside: boolean;
  readonly address?: string;
  readonly handle?: FileSystemFileHandle;
  readonly thumbnail?: string;
}

export interface Draft extends DraftLabel {
  readonly version: number;
  readonly id: string;
  readonly time: number;
  readonly document: SceneDocument;
  readonly selected: readonly number[];
  /** Each piece with the stamp of the write that holds it. */
  readonly pieces: readonly (readonly [PieceName, number])[];
}

export function pageOf(id: number): number {
  return Math.floor(id / IDS_IN_PAGE);
}

/** Nothing if the scene has no such file, or no node on that page. */
export function pieceOf(world: World, name: PieceName): Piece | undefined {
  if (typeof name === "string") return world.assets.files.get(name);
  const page: Page = { nodes: [], wires: [] };
  for (let offset = 0; offset < IDS_IN_PAGE; offset++) {
    const node = world.nodeById.get(name * IDS_IN_PAGE + offset);
    if (node === undefined) continue;
    page.nodes.push(nodeRecord(world, node));
    for (const link of linksOf(world, node, Side.Input)) page.wires.push(wireRecord(world, link));
  }
  return page.nodes.length > 0 ? page : undefined;
}

/** The draft as the files of a saved scene, so that it is checked like any other on its way in. */
export function filesOfDraft(draft: Draft, pieces: readonly (Piece | undefined)[]): FileEntry[] {
  if (draft.version !== DRAFT_VERSION) {
    throw new UserError(msg("Its draft was made by another version of Framewise."));
  }
  const files: FileEntry[] = [];
  const pages: Page[] = [];
  draft.pieces.forEach(([name], index) => {
    const piece = pieces[index];
    if (!piece) {
      throw new UserError(msg("Part of its draft is missing from the browser's storage."));
    }
    if ("nodes" in piece) pages.push(piece);
    else files.push({ path: String(name), read: async () => piece });
  });
  const nodes = pages.flatMap((page) => page.nodes);
  const document = { ...createDocument(), ...draft.document };
  const text = writeScene({
    nodes: nodes.map((node) => ({ ...node, settings: upToDate(node.keyword, node.settings) })),
    wires: pages.flatMap((page) => page.wires),
    selected: new Set(draft.selected),
    document: { ...document, stops: document.stops.map((stop) => stopUpToDate(stop, nodes)) },
  });
  return [{ path: "draft.scene", read: async () => new TextEncoder().encode(text) }, ...files];
}

/** Settings that a kind has gained since the draft was written start as on a new node. */
function upToDate(keyword: string, settings: Settings): Settings {
  return { ...kindNamed(keyword).initial, ...settings } as Settings;
}

function stopUpToDate(stop: Stop, nodes: readonly NodeRecord[]): Stop {
  const values = new Map(stop.values);
  for (const { id, keyword, settings } of nodes) {
    // A node that had nothing for a stop to hold is not therefore newer than the stop.
    const hadStopValues = stopSettings(kindNamed(keyword)).some(({ key }) => key in settings);
    const held = values.get(id) ?? (hadStopValues ? undefined : settings);
    if (held?.family === settings.family) values.set(id, upToDate(keyword, held));
  }
  return { ...stop, values };
}

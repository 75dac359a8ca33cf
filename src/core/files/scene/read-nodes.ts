import { OPENGL, type Space } from "../../../../components/convention.ts";
import { msg } from "../../../../components/message.ts";
import { Display, type NodeRecord } from "../../../../components/node.ts";
import type { PlaceholderSettings, Settings } from "../../../../components/settings.ts";
import { IDENTITY } from "../../../../systems/math/matrix.ts";
import { CAMERA_SEQUENCES } from "../../../../systems/nodes/camera.ts";
import { findKind, kindNamed } from "../../../../systems/nodes/catalogue.ts";
import type { NodeKind } from "../../../../systems/nodes/kind.ts";
import { UNKNOWN_NODE, UNKNOWN_TRANSFORM } from "../../../../systems/nodes/placeholders.ts";
import { FLAG, ID, IDS, isObject, TEXT, VEC2 } from "../../../../systems/nodes/shapes.ts";
import { findTransformType } from "../../../../systems/nodes/transforms/kinds.ts";
import { portion, visitAll, type Work } from "../../../../systems/work.ts";
import { checkNodeCount } from "../../../base/limits.ts";
import { quoted } from "../../../base/text.ts";
import { DECIMALS, DISPLAY_NAMES, type Warn } from "./data.ts";
import { Fields } from "./fields.ts";
import { mendGroups, readMembership } from "./groups-codec.ts";
import { IdPool } from "./ids.ts";
import { sectionOf } from "./sections.ts";
import { type Opened, readSettings } from "./settings-codec.ts";
import { readTransform } from "./transform-codec.ts";

/** What one family adds to the keys that all nodes have. */
interface Body {
  readonly settings: Settings;
  readonly children?: readonly number[];
  readonly label?: string;
}

type BodyReader = (own: Fields, opened: Opened) => Body;

const NO_CHILDREN: readonly number[] = [];

const lengthOf = (list: unknown): number => (Array.isArray(list) ? list.length : 0);

/** How many nodes the list under `key` makes, with those that they hold. */
function countNodes(list: unknown, key: string): number {
  if (!Array.isArray(list)) return 0;
  let count = 0;
  for (const node of list) {
    if (!isObject(node)) continue;
    count++;
    if (key === "sequences") count += countNodes(node.transforms, "transforms");
    if (key === "cameras") {
      const missing = Math.max(CAMERA_SEQUENCES.length - lengthOf(node.sequences), 0);
      count += countNodes(node.sequences, "sequences") + missing;
    }
  }
  return count;
}

/** Turns the arrays of a file's workspace into records, in the order that I3T loads them. */
export class NodeReader {
  readonly nodes: NodeRecord[] = [];
  readonly selected = new Set<number>();
  /** Screens from before they reported their size, when their outputs were numbered otherwise. */
  readonly oldScreens = new Set<number>();
  /** The ids of the nodes that were written only for I3T. They are not read. */
  readonly standIns: ReadonlySet<unknown>;
  readonly #ids: IdPool;
  /** The entries under `framewise.nodes`, by id. */
  readonly #ownById: Fields;
  /** Shared by the nodes without such an entry, which are most. */
  readonly #noEntry: Fields;
  readonly #sections: [owner: Fields, key: string, readNode: (node: Fields) => void][];

  /** `own` is the file's `framewise` object. */
  constructor(
    workspace: Fields,
    own: Fields,
    private readonly space: Space,
  ) {
    const { annotations, ownNodes, ownEdges } = own.source;
    this.#ids = new IdPool({ ...workspace.source, annotations, ownNodes, ownEdges });
    this.standIns = new Set(own.read("standIns", IDS));
    this.#ownById = own.object("nodes");
    this.#noEntry = new Fields({}, this.#ownById.place, own.warn);
    this.#sections = [
      [workspace, "operators", (node) => this.#typed(node, "operators")],
      [workspace, "sequences", (node) => this.#sequence(node)],
      [workspace, "cycles", (node) => this.#plain(node, kindNamed("Cycle"))],
      [workspace, "cameras", (node) => this.#camera(node)],
      [workspace, "screens", (node) => this.#screen(node)],
      [workspace, "models", (node) => this.#plain(node, kindNamed("Model"))],
      [workspace, "scriptingNodes", (node) => this.#plain(node, kindNamed("Script"))],
      [workspace, "transforms", (node) => this.#transform(node)],
      [own, "ownNodes", (node) => this.#typed(node, "ownNodes")],
      [own, "annotations", (node) => this.#typed(node, "annotations")],
    ];
  }

  *read(): Work {
    checkNodeCount(
      this.#sections.reduce((sum, [{ source }, key]) => sum + countNodes(source[key], key), 0),
    );
    const sizes = this.#sections.map(([{ source }, key]) => lengthOf(source[key]));
    const total = sizes.reduce((sum, size) => sum + size);
    let done = 0;
    for (const [index, [owner, key, readNode]] of this.#sections.entries()) {
      const start = done;
      done += sizes[index];
      const nodes = owner.objects(key).filter(({ source }) => !this.standIns.has(source.id));
      yield* portion(start / total, done / total, visitAll(nodes, readNode));
    }
  }

  /** The nodes that were read, within the rules of groups. */
  mended(warn: Warn): readonly NodeRecord[] {
    return mendGroups(this.nodes, () => this.#ids.fresh(), warn);
  }

  /** A node of a list whose entries say what they are. An own node among the operators counts too. */
  #typed(node: Fields, section: PlaceholderSettings["section"]): number {
    const type = node.read("type", TEXT) ?? "";
    const kind = findKind(type);
    const home = kind && sectionOf({ keyword: kind.keyword, settings: kind.initial }, OPENGL);
    const fits =
      home === section ||
      (home === "ownNodes" && section === "operators") ||
      (section === "ownNodes" && kind?.differsInI3T);
    return kind && fits ? this.#plain(node, kind) : this.#placeholder(node, section, type);
  }

  #plain(node: Fields, kind: NodeKind): number {
    return this.#add(node, kind, (own, opened) => ({
      settings: readSettings(kind, node, own, opened),
    }));
  }

  #screen(node: Fields): void {
    const id = this.#plain(node, kindNamed("Screen"));
    if (node.has("aspect") && !node.has("screenSize")) this.oldScreens.add(id);
  }

  #sequence(node: Fields, label?: string): number {
    const kind = kindNamed("Sequence");
    return this.#add(node, kind, () => ({
      settings: kind.initial,
      children: node.objects("transforms").map((transform) => this.#transform(transform)),
      label,
    }));
  }

  #camera(node: Fields): number {
    const kind = kindNamed("Camera");
    return this.#add(node, kind, (own, opened) => {
      const sequences = node.objects("sequences");
      if (sequences.length < 2 || sequences.length > 3) {
        node.warn(
          msg("{place} should hold 2 or 3 sequences, but holds {found}.", {
            place: node.place,
            found: sequences.length,
          }),
        );
      }
      const children = CAMERA_SEQUENCES.map((label, index) => {
        const missing = (): Fields => new Fields({ id: this.#ids.fresh() }, node.place, node.warn);
        return this.#sequence(sequences[index] ?? missing(), label);
      });
      for (const surplus of sequences.slice(3)) this.#sequence(surplus);
      return { settings: readSettings(kind, node, own, opened), children };
    });
  }

  #transform(node: Fields): number {
    const written = node.read("type", TEXT) ?? "";
    const disguise = written === "Free" ? this.#ownFields(node.source.id).source.type : undefined;
    const type =
      (typeof disguise === "string" && findTransformType(disguise, this.space)) ||
      findTransformType(written, this.space);
    if (!type) return this.#placeholder(node, "transforms", written);
    return this.#add(node, kindNamed(type.keyword), (own) => {
      if (type.keyword === disguise) own.skip("type");
      return { settings: readTransform(type, node, own) };
    });
  }

  #placeholder(node: Fields, section: PlaceholderSettings["section"], type: string): number {
    const isTransform = section === "transforms";
    const kind = kindNamed((isTransform ? UNKNOWN_TRANSFORM : UNKNOWN_NODE).keyword);
    return this.#add(node, kind, () => {
      const reason = msg("{place} has the unknown type {type}.", {
        place: node.place,
        type: quoted(type),
      });
      node.warn(msg("{reason} It is kept as it is.", { reason }));
      const matrix = isTransform ? (node.value("value", 16) ?? IDENTITY) : null;
      node.skip(...Object.keys(node.source));
      const settings: Settings = { family: "placeholder", section, source: node.source, matrix };
      return { settings, label: type || undefined };
    });
  }

  #ownFields(id: unknown): Fields {
    // An object with a key called "toString" cannot be turned into text.
    const key = typeof id === "object" ? "" : (id as PropertyKey);
    const hasEntry = Object.hasOwn(this.#ownById.source, key);
    return hasEntry ? this.#ownById.object(String(key)) : this.#noEntry;
  }

  #claimId(node: Fields): number {
    const written = node.read("id", ID);
    if (written !== undefined && this.#ids.claim(written)) return written;
    const id = this.#ids.fresh();
    this.#ids.claim(id);
    const { place } = node;
    node.warn(
      written === undefined
        ? msg("{place} has no id, so it is now node {id}, without wires.", { place, id })
        : msg("{place} repeats the id {written}, so it is now node {id}, without wires.", {
            place,
            written,
            id,
          }),
    );
    return id;
  }

  #add(node: Fields, kind: NodeKind, readBody: BodyReader): number {
    const id = this.#claimId(node);
    node.place = msg("Node {id}", { id });
    const own = this.#ownFields(id);
    const opened: Opened = { framewise: own };
    const [x, y] = node.read("position", VEC2) ?? [0, 0];
    const writtenDisplay = node.read("LOD", TEXT);
    const displayName = own.read("LOD", TEXT) ?? writtenDisplay;
    const label = node.read("label", TEXT);
    const hidden = node.read("render", FLAG) === false;
    const decimals = node.read("numberOfDecimals", DECIMALS) ?? kind.decimals;
    if (node.read("selected", FLAG)) this.selected.add(id);
    const body = readBody(own, opened);
    const membership = readMembership(own);
    const record: NodeRecord = {
      id,
      keyword: kind.keyword,
      x,
      y,
      order: this.nodes.length + 1,
      decimals,
      display: kind.displays.find((mode) => DISPLAY_NAMES[mode] === displayName) ?? Display.Full,
      hidden,
      label: label ?? body.label ?? null,
      settings: body.settings,
      children: body.children ?? NO_CHILDREN,
      extra: node.rest(opened),
    };
    // A spread makes a literal several times slower, so only the members of groups pay for one.
    this.nodes.push(membership.group === undefined ? record : { ...record, ...membership });
    return id;
  }
}

import { dequal } from "dequal/lite";
import { NO_ENTITY } from "../../../components/columns.ts";
import type { SceneProperties } from "../../../components/document.ts";
import type { NodeRecord } from "../../../components/node.ts";
import type { Settings } from "../../../components/settings.ts";
import type { WireEnds, WireRecord } from "../../../components/wiring.ts";
import type { World } from "../../../components/world.ts";
import { groupMembers } from "../../../systems/graph/groups.ts";
import { addLink, removeLink } from "../../../systems/graph/links.ts";
import { nodeRecord, putNodes, removeNode } from "../../../systems/graph/nodes.ts";
import { linkInto, linksOf, wireRecord } from "../../../systems/graph/pins.ts";
import { selectedNodes, setSelection } from "../../../systems/graph/selection.ts";
import { nodeWithId } from "../../../systems/graph/tree.ts";
import { isFamily } from "../../../systems/nodes/settings.ts";
import { checkNodeCount } from "../../base/limits.ts";
import { type StoredModel, storedModels, storeModels } from "../files/models/store.ts";
import {
  assignProperties,
  type Difference,
  type InputState,
  restoreState,
  type SceneState,
} from "./difference.ts";
import { repeatInLinkedGroups } from "./linked-groups.ts";
import { configureVariant, needsAdapting } from "./variants.ts";

const LARGEST_ID = 2 ** 31 - 1;

/** An input holds one wire, so it names that wire. */
function inputKey(to: number, input: number): string {
  return `${to}:${input}`;
}

/**
 * One undoable change in the making, and the only way to change authored data. It remembers how each
 * node and wire was when first touched, so no feature has to write its own undo.
 */
export class Edit {
  readonly #nodes = new Map<number, NodeRecord | null>();
  readonly #wires = new Map<string, InputState>();
  readonly #selection: readonly number[];
  #models?: readonly StoredModel[];
  #properties: Partial<SceneProperties> = {};

  /** The ids of the groups whose changes are yet to be repeated in those linked to them. */
  readonly #unsettled = new Set<number>();

  /** New nodes go into `group`. */
  constructor(
    readonly world: World,
    readonly label: string,
    readonly group = NO_ENTITY,
  ) {
    this.#selection = this.#selectedIds();
  }

  newId(): number {
    const { world } = this;
    do world.lastId = world.lastId >= LARGEST_ID ? 1 : world.lastId + 1;
    while (world.nodeById.has(world.lastId));
    return world.lastId;
  }

  /** A place after everything else: last in the file, and on top in the workspace. */
  newOrder(): number {
    return ++this.world.lastOrder;
  }

  /** Creates or replaces nodes. Past the limit on nodes it throws, and changes nothing. */
  put(records: readonly NodeRecord[]): void {
    const { nodeById } = this.world;
    checkNodeCount(records.reduce((sum, { id }) => sum + Number(!nodeById.has(id)), nodeById.size));
    for (const { id } of records) this.#touchNode(id);
    putNodes(this.world, records);
    for (const { group } of records) if (group !== undefined) this.#unsettled.add(group);
  }

  update(node: number, changes: Partial<Omit<NodeRecord, "id" | "keyword">>): void {
    this.put([{ ...nodeRecord(this.world, node), ...changes }]);
  }

  configure(node: number, settings: Settings): void {
    this.update(node, { settings });
  }

  /** Removes one node and its wires. Its children and its members stay, loose. */
  remove(node: number): void {
    const { world } = this;
    for (const link of new Set(linksOf(world, node))) this.disconnect(link);
    for (const member of groupMembers(world, node)) this.#touchNode(world.Node.id[member]);
    const parent = world.Node.parent[node];
    if (parent !== NO_ENTITY) this.#touchNode(world.Node.id[parent]);
    this.#touchNode(world.Node.id[node]);
    removeNode(world, node);
  }

  /** Adds a wire that the rules allow, in place of the one that its input held. */
  connect(ends: WireEnds): void {
    const existing = this.#wireInto(ends.to, ends.input);
    if (existing?.from === ends.from && existing.output === ends.output) return;
    const before = this.#touchWire(ends.to, ends.input);
    // A wire that is picked up and put back is the same wire.
    const isBack = before?.from === ends.from && before.output === ends.output;
    addLink(this.world, isBack ? before : { ...ends, order: this.newOrder() });
    if (!needsAdapting(this.world, ends)) return;
    const target = nodeWithId(this.world, ends.to);
    configureVariant(this, target, this.world.Node.settings[target]);
  }

  disconnect(link: number): void {
    const { to, input } = wireRecord(this.world, link);
    this.#touchWire(to, input);
    removeLink(this.world, link);
  }

  /** Replaces the list of imported models. */
  setModels(models: readonly StoredModel[]): void {
    this.#models ??= storedModels(this.world);
    storeModels(this.world, models);
  }

  setProperty<Key extends keyof SceneProperties>(key: Key, value: SceneProperties[Key]): void {
    const properties: SceneProperties = this.world.document;
    this.#properties[key] ??= properties[key];
    assignProperties(this.world, { [key]: value });
  }

  select(nodes: Iterable<number>): void {
    setSelection(this.world, nodes);
  }

  /** Repeats the changes so far in linked groups. Call it whenever the scene is in a sound state. */
  settle(): void {
    if (this.#unsettled.size === 0) return;
    const { world } = this;
    const groups = [...this.#unsettled].flatMap((id) => world.nodeById.get(id) ?? []);
    repeatInLinkedGroups(
      this,
      groups.filter((node) => isFamily(world, node, "group")),
    );
    this.#unsettled.clear();
  }

  /** Puts everything back as it was. The edit stays open. */
  revert(): void {
    this.#unsettled.clear();
    restoreState(this.world, this.difference().before);
    this.#models = undefined;
    this.#properties = {};
  }

  /** What has really changed so far: a value dragged away and back again has not. */
  difference(): Difference {
    this.settle();
    const before: SceneState = {
      nodes: new Map(),
      wires: [],
      selection: this.#selection,
      models: this.#models,
      properties: {},
    };
    const after: SceneState = {
      nodes: new Map(),
      wires: [],
      selection: this.#selectedIds(),
      models: this.#models && storedModels(this.world),
      properties: {},
    };
    for (const [key, old] of Object.entries(this.#properties)) {
      const current = this.world.document[key as keyof SceneProperties];
      if (dequal(old, current)) continue;
      Object.assign(before.properties, { [key]: old });
      Object.assign(after.properties, { [key]: current });
    }
    for (const [id, old] of this.#nodes) {
      const current = this.#nodeRecord(id);
      if (dequal(old, current)) continue;
      before.nodes.set(id, old);
      after.nodes.set(id, current);
    }
    for (const { to, input, wire } of this.#wires.values()) {
      const current = this.#wireInto(to, input);
      if (dequal(wire, current)) continue;
      before.wires.push({ to, input, wire });
      after.wires.push({ to, input, wire: current });
    }
    return { label: this.label, before, after };
  }

  #selectedIds(): number[] {
    const { id } = this.world.Node;
    return selectedNodes(this.world)
      .map((node) => id[node])
      .sort((a, b) => a - b);
  }

  #nodeRecord(id: number): NodeRecord | null {
    const node = this.world.nodeById.get(id);
    return node === undefined ? null : nodeRecord(this.world, node);
  }

  #wireInto(to: number, input: number): WireRecord | null {
    const target = this.world.nodeById.get(to);
    const link = target === undefined ? NO_ENTITY : linkInto(this.world, target, input);
    return link === NO_ENTITY ? null : wireRecord(this.world, link);
  }

  #touchGroupOf(id: number): void {
    const { Node, nodeById } = this.world;
    const group = Node.group[nodeById.get(id) ?? NO_ENTITY];
    if (group !== NO_ENTITY) this.#unsettled.add(Node.id[group]);
  }

  #touchNode(id: number): void {
    this.#touchGroupOf(id);
    if (!this.#nodes.has(id)) this.#nodes.set(id, this.#nodeRecord(id));
  }

  #touchWire(to: number, input: number): WireRecord | null {
    this.#touchGroupOf(to);
    const key = inputKey(to, input);
    const touched = this.#wires.get(key) ?? { to, input, wire: this.#wireInto(to, input) };
    this.#wires.set(key, touched);
    return touched.wire;
  }
}

/** Folding nodes into a group, and unfolding it again. Nodes keep their ids. */

import { NO_ENTITY } from "../../../components/columns.ts";
import type { Point, Rect } from "../../../components/layout.ts";
import { msg } from "../../../components/message.ts";
import type { GroupPin } from "../../../components/settings.ts";
import type { WireEnds } from "../../../components/wiring.ts";
import { Side } from "../../../components/wiring.ts";
import type { World } from "../../../components/world.ts";
import { outputValue } from "../../../systems/evaluation/addresses.ts";
import { evaluate } from "../../../systems/evaluation/evaluate.ts";
import {
  boundaryOf,
  groupMembers,
  groupsAround,
  hasCopies,
} from "../../../systems/graph/groups.ts";
import { nodeRecord } from "../../../systems/graph/nodes.ts";
import {
  isPlugged,
  linkInto,
  linkSource,
  linksOf,
  linkTarget,
  wireRecord,
} from "../../../systems/graph/pins.ts";
import { reachable } from "../../../systems/graph/rules.ts";
import { rootOf, withDescendants } from "../../../systems/graph/tree.ts";
import { layOut } from "../../../systems/layout/layout.ts";
import { pinRefOf } from "../../../systems/layout/wires.ts";
import { kindNamed, kindOf, titleOf } from "../../../systems/nodes/catalogue.ts";
import { COPY, GROUP, valueKeyOf } from "../../../systems/nodes/group.ts";
import { settingNamed } from "../../../systems/nodes/kind.ts";
import { isFamily, numbersIn } from "../../../systems/nodes/settings.ts";
import { isNumeric, VALUE_TYPES } from "../../../systems/nodes/value-types.ts";
import { ImpossibleEdit } from "../../base/errors.ts";
import { quoted } from "../../base/text.ts";
import type { Edit } from "./edit.ts";
import { groupPins, holdInput } from "./group-pins.ts";
import { groupInItself } from "./linked-groups.ts";
import { joinAcrossGroups } from "./routing.ts";
import { addNode, placeIn } from "./structure.ts";

/** Between the members and the nodes for the pins, which are about this wide. */
const MARGIN = 80;
const BOUNDARY_WIDTH = 170;
/** For a node that is not laid out. */
const USUAL_SIZE = 260;

function extentOfRoots(world: World, roots: readonly number[]): Rect {
  layOut(world);
  const { x, y } = world.Node;
  const boxes = roots.map(
    (node) =>
      world.layout.boxes.get(node) ?? {
        x: x[node],
        y: y[node],
        width: USUAL_SIZE,
        height: USUAL_SIZE,
      },
  );
  return boxes.reduce(union, boxes[0] ?? { x: 0, y: 0, width: 0, height: 0 });
}

function union(a: Rect, b: Rect): Rect {
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  const [right, bottom] = [
    Math.max(a.x + a.width, b.x + b.width),
    Math.max(a.y + a.height, b.y + b.height),
  ];
  return { x, y, width: right - x, height: bottom - y };
}

/** The outermost nodes that would go into the group. Throws the reason if there can be none. */
function rootsToGroup(world: World, nodes: Iterable<number>): number[] {
  const given = [...new Set(Array.from(nodes, (node) => rootOf(world, node)))];
  const level = world.Node.group[given[0]];
  for (const node of given) {
    const around = groupsAround(world, node).find((group) => given.includes(group));
    if (around !== undefined) throw new ImpossibleEdit(groupInItself(world, around));
    if (world.Node.group[node] !== level)
      throw new ImpossibleEdit(msg("These nodes lie in different groups."));
  }
  // In a new group, a Copy node would count that group's copies instead.
  const staysOut = (node: number): boolean =>
    isFamily(world, node, "boundary") ||
    (level !== NO_ENTITY &&
      hasCopies(world, level) &&
      kindOf(world, node).keyword === COPY.keyword);
  const roots = given.filter((node) => !staysOut(node));
  if (roots.length === 0) throw new ImpossibleEdit(msg("Select the nodes to group first."));

  const [chosen, above] = [new Set(roots), reachable(world, roots, Side.Input)];
  const between = [...reachable(world, roots, Side.Output)].find(
    (node) => above.has(node) && !chosen.has(node),
  );
  if (between === undefined) return roots;
  throw new ImpossibleEdit(
    msg(
      "A wire leaves these nodes and comes back through {name}, so the group would feed itself. Include that node too.",
      {
        name: quoted(titleOf(world, between)),
      },
    ),
  );
}

/** Returns the new group, whose pins are the wires that crossed its edge. */
export function groupNodes(edit: Edit, nodes: Iterable<number>): number {
  const { world } = edit;
  const roots = rootsToGroup(world, nodes);
  const members = new Set(roots.flatMap((root) => withDescendants(world, root)));
  const extent = extentOfRoots(world, roots);
  evaluate(world);
  const crossing = [...members]
    .flatMap((member) => linksOf(world, member))
    .filter(
      (link) => !members.has(linkSource(world, link)) || !members.has(linkTarget(world, link)),
    )
    .sort((a, b) => world.Link.order[a] - world.Link.order[b])
    .map((link) => {
      const [output, input] = [
        pinRefOf(world, world.Link.from[link]),
        pinRefOf(world, world.Link.to[link]),
      ];
      return { link, output, input, value: outputValue(world, output.node, output.index) };
    });
  for (const { link } of crossing) edit.disconnect(link);

  const kind = kindNamed(GROUP.keyword);
  const group = addNode(edit, kind, extent, kind.initial, [], world.Node.group[roots[0]]);
  edit.put(
    Array.from(members, (member) => ({ ...nodeRecord(world, member), ...placeIn(world, group) })),
  );
  edit.update(boundaryOf(world, group, Side.Input), { x: extent.x - MARGIN - BOUNDARY_WIDTH });
  edit.update(boundaryOf(world, group, Side.Output), { x: extent.x + extent.width + MARGIN });

  for (const { output, input, value } of crossing) {
    const known = groupPins(world, group, Side.Input).length;
    const reason = joinAcrossGroups(edit, output, input);
    if (reason) throw new ImpossibleEdit(reason);
    const pin = groupPins(world, group, Side.Input).at(known);
    // So a duplicate, whose inputs are unplugged, starts as the original is now.
    if (pin && value && isNumeric(pin.type)) holdInput(edit, group, known, value);
  }
  return group;
}

type Source = Pick<WireEnds, "from" | "output">;

/** Puts the members of one copy in the group's place, and returns them. */
export function ungroup(edit: Edit, group: number): number[] {
  const { world } = edit;
  const [inputs, outputs] = [Side.Input, Side.Output].map((side) => boundaryOf(world, group, side));
  const members = [...groupMembers(world, group)].filter(
    (member) => member !== inputs && member !== outputs,
  );
  const roots = members.filter((member) => world.Node.parent[member] === NO_ENTITY);
  const extent = extentOfRoots(world, roots);
  const [dx, dy] = [world.Node.x[group] - extent.x, world.Node.y[group] - extent.y];
  const level = world.Node.group[group];

  const wireInto = (node: number, input: number): Source | null => {
    const link = linkInto(world, node, input);
    return link === NO_ENTITY ? null : wireRecord(world, link);
  };
  const inputSources = groupPins(world, group, Side.Input).map((pin, index) => {
    const isRead = isPlugged(world, inputs, Side.Output, index);
    const at = {
      x: world.Node.x[group] - MARGIN - BOUNDARY_WIDTH,
      y: world.Node.y[group] + index * MARGIN,
    };
    return wireInto(group, index) ?? (isRead ? constantFor(edit, group, pin, at) : null);
  });
  const resolve = (source: Source | null, passed: readonly string[] = []): Source | null => {
    const name = `${source?.from}:${source?.output}`;
    // A pulse may run in a circle of pins alone.
    if (!source || passed.includes(name)) return null;
    if (source.from === world.Node.id[inputs])
      return resolve(inputSources[source.output], [...passed, name]);
    if (source.from === world.Node.id[group])
      return resolve(wireInto(outputs, source.output), [...passed, name]);
    return source;
  };
  const dissolved = [group, inputs, outputs];
  const wires = [inputs, group]
    .flatMap((node) => linksOf(world, node, Side.Output))
    .filter((link) => !dissolved.includes(linkTarget(world, link)))
    .map((link) => wireRecord(world, link))
    .sort((a, b) => a.order - b.order)
    .flatMap((wire) => {
      const source = resolve(wire);
      return source ? { ...wire, from: source.from, output: source.output } : [];
    });

  const records = members.map((member) => nodeRecord(world, member));
  edit.put(
    records.map((record) => ({
      ...record,
      ...placeIn(world, level),
      x: record.x + dx,
      y: record.y + dy,
    })),
  );
  for (const node of dissolved) edit.remove(node);
  for (const wire of wires) edit.connect(wire);
  return roots;
}

/** A node with the value that an unplugged input of the group has. */
function constantFor(edit: Edit, group: number, pin: GroupPin, at: Point): Source | null {
  const { world } = edit;
  if (!isNumeric(pin.type)) return null;
  const value = numbersIn(
    world.Node.settings[group],
    settingNamed(kindOf(world, group), valueKeyOf(pin)),
  );
  const kind = kindNamed(VALUE_TYPES[pin.type].source);
  const node = addNode(
    edit,
    kind,
    at,
    { family: "value", value, stored: null },
    [],
    world.Node.group[group],
  );
  edit.update(node, { label: pin.name });
  return { from: world.Node.id[node], output: 0 };
}

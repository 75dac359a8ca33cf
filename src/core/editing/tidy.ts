import { Graph, layout } from "@dagrejs/dagre";
import { Side } from "../../../components/wiring.ts";
import { linksOf, linkTarget } from "../../../systems/graph/pins.ts";
import { linkType } from "../../../systems/graph/rules.ts";
import { rootOf, withDescendants } from "../../../systems/graph/tree.ts";
import { layOut } from "../../../systems/layout/layout.ts";
import { extentOf } from "../../../systems/layout/search.ts";
import type { Edit } from "./edit.ts";

/** Lays outermost nodes out in columns along their wires, from the corner where they were. */
export function tidy(edit: Edit, nodes: readonly number[]): void {
  const { world } = edit;
  layOut(world);
  const corner = extentOf(world, nodes);
  if (!corner) return;
  const graph = new Graph().setGraph({ rankdir: "LR", nodesep: 24, ranksep: 56, edgesep: 6 });
  // Starting from the present order keeps upper nodes above lower ones where the wires allow.
  for (const node of nodes.toSorted((a, b) => world.Node.y[a] - world.Node.y[b])) {
    const box = world.layout.boxes.get(node);
    if (box) graph.setNode(String(node), { width: box.width, height: box.height });
  }
  for (const source of graph.nodes()) {
    const parts = withDescendants(world, Number(source));
    for (const link of parts.flatMap((part) => linksOf(world, part, Side.Output))) {
      const target = String(rootOf(world, linkTarget(world, link)));
      if (target === source || !graph.hasNode(target)) continue;
      // A Screen stands to the left of its camera.
      if (linkType(world, link) === "screen") graph.setEdge(target, source, {});
      else graph.setEdge(source, target, {});
    }
  }
  layout(graph);
  for (const name of graph.nodes()) {
    const { x, y, width, height } = graph.node(name);
    edit.update(Number(name), {
      x: Math.round(corner.x + x - width / 2),
      y: Math.round(corner.y + y - height / 2),
    });
  }
}

/** The rings around what a step speaks of. They lie over the page and take no clicks. */

import type { Rect } from "../../components/layout.ts";
import type { Editor } from "../editing/editor.ts";
import { pointedNode } from "./finding.ts";
import type { Target } from "./tutorial.ts";

export type Locate = (id: number, part?: string) => Rect | null;

/** Pixels between a ring and what it surrounds. A window's ring lies inside it. */
const GAPS = { node: 3, kind: 3, menu: 1, panel: -3 };

function boxOf(selector: string): Rect | undefined {
  const box = document.querySelector(selector)?.getBoundingClientRect();
  return box?.width ? box : undefined;
}

/** Returns the function that draws them, to be called every frame. */
export function createRings(editor: Editor, locate: Locate): (targets: readonly Target[]) => void {
  const layer = document.body.appendChild(document.createElement("div"));
  let drawn = "";

  /** Its rectangle, and that of the area beyond which it is cut off. */
  function place(target: Target): (Rect | null | undefined)[] {
    if (target.type === "node" || target.type === "kind") {
      const id = pointedNode(editor.world, target);
      // A part that is too small to be drawn is pointed at through its node.
      return id === undefined ? [] : [locate(id, target.part) ?? locate(id), boxOf("#workspace")];
    }
    return [boxOf(`[data-${target.type}="${CSS.escape(target.name)}"]`), boxOf("body")];
  }

  function styleOf(target: Target): string[] {
    const [box, area] = place(target);
    if (!box || !area) return [];
    const gap = GAPS[target.type];
    const [left, top] = [box.x - gap, box.y - gap];
    const [width, height] = [box.width + 2 * gap, box.height + 2 * gap];
    const insets = [
      area.y - top,
      left + width - area.x - area.width,
      top + height - area.y - area.height,
      area.x - left,
    ];
    const clip = `inset(${insets.join("px ")}px)`;
    return [`left:${left}px;top:${top}px;width:${width}px;height:${height}px;clip-path:${clip}`];
  }

  return (targets) => {
    const styles = targets.flatMap(styleOf);
    if (styles.join() === drawn) return;
    drawn = styles.join();
    while (layer.children.length > styles.length) layer.lastChild?.remove();
    for (const [index, style] of styles.entries()) {
      const ring = layer.children[index] ?? layer.appendChild(document.createElement("div"));
      ring.className = "tutorial-ring";
      (ring as HTMLElement).style.cssText = style;
    }
  };
}

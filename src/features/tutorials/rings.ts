/** The rings around what a step speaks of. They lie over the page and take no clicks. */

import type { Rect } from "../../../components/layout.ts";
import type { Page } from "../../shell/page.ts";
import { pointedNode } from "./finding.ts";
import type { Target } from "./tutorial.ts";

/** Pixels between a ring and what it surrounds. A window's ring lies inside it. */
const GAPS = { node: 3, kind: 3, menu: 1, panel: -3 };

interface Ring {
  readonly page: Document;
  readonly style: string;
}

const isShown = (element?: Element): element is Element => !!element?.getBoundingClientRect().width;

/** `frame` is the element beyond which the ring is cut off. */
function ringAround(box: Rect, gap: number, frame: Element): Ring {
  const area = frame.getBoundingClientRect();
  const [left, top] = [box.x - gap, box.y - gap];
  const [width, height] = [box.width + 2 * gap, box.height + 2 * gap];
  const insets = [
    area.y - top,
    left + width - area.right,
    top + height - area.bottom,
    area.x - left,
  ];
  const clip = `inset(${insets.join("px ")}px)`;
  return {
    page: frame.ownerDocument,
    style: `left:${left}px;top:${top}px;width:${width}px;height:${height}px;clip-path:${clip}`,
  };
}

/** Returns the function that draws them, to be called every frame. */
export function createRings({
  editor,
  workspace,
  dock,
  menuButton,
}: Page): (targets: readonly Target[]) => void {
  const { locate, host } = workspace;
  const elements: HTMLElement[] = [];
  let drawn: readonly Ring[] = [];

  function ringsOf(target: Target): Ring[] {
    const gap = GAPS[target.type];
    if (target.type === "node" || target.type === "kind") {
      const id = pointedNode(editor.world, target);
      // A part that is too small to be drawn is pointed at through its node.
      const box = id !== undefined && (locate(id, target.part) ?? locate(id));
      return box && isShown(host) ? [ringAround(box, gap, host)] : [];
    }
    const element = target.type === "menu" ? menuButton(target.name) : dock.elementOf(target.name);
    return isShown(element)
      ? [ringAround(element.getBoundingClientRect(), gap, element.ownerDocument.body)]
      : [];
  }

  return (targets) => {
    const rings = targets.flatMap(ringsOf);
    for (const spare of elements.splice(rings.length)) spare.remove();
    for (const [index, { page, style }] of rings.entries()) {
      elements[index] ??= Object.assign(document.createElement("div"), {
        className: "tutorial-ring",
      });
      if (drawn[index]?.page !== page) page.body.append(elements[index]);
      if (drawn[index]?.style !== style) elements[index].style.cssText = style;
    }
    drawn = rings;
  };
}

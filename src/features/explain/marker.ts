/** The probe in a Scene View: its marker, and picking it by a click. */

import type { Numbers } from "../../../components/settings.ts";
import type { PaneContext, PaneLayer } from "../../views/scene-view/pane-context.ts";
import type { Picked } from "../../views/scene-view/picking.ts";
import { isNearPress, pickAt } from "../../views/scene-view/selecting.ts";
import { transformed } from "./probe.ts";

export interface MarkedProbe {
  isShown(): boolean;
  /** Homogeneous, in world space. */
  position(): Numbers | null;
  onPick(picked: Picked): void;
}

const MARKER = `<svg class="probe-marker" viewBox="-20 -20 40 40" aria-hidden="true" display="none">
  <circle class="halo" r="10"/><circle class="ring" r="10"/><circle class="dot" r="3.5"/>
</svg>`;

export function createMarker(pane: PaneContext, probe: MarkedProbe): PaneLayer {
  const { canvas, view } = pane;
  canvas.insertAdjacentHTML("afterend", MARKER);
  const marker = canvas.nextElementSibling as SVGElement;
  const listening = new AbortController();
  const { signal } = listening;
  let press: PointerEvent | null = null;
  let shown = "";

  function onClick(event: MouseEvent): void {
    const isClick = press && isNearPress(press, event);
    const picked =
      isClick && probe.isShown() && pickAt(pane, { x: event.clientX, y: event.clientY });
    press = null;
    if (picked) probe.onPick(picked);
  }
  canvas.addEventListener("pointerdown", (event) => (press = event), { signal });
  canvas.addEventListener("click", onClick, { signal });

  /** As the value of a CSS inset, or empty while the point is out of the picture. */
  function place(position: Numbers): string {
    const inView = transformed(view.viewFromWorld, transformed(view.frameFromWorld, position));
    const [x, y, z, w] = transformed(view.clipFromView, inView);
    if (!(Math.max(Math.abs(x), Math.abs(y), Math.abs(z)) <= w)) return "";
    return `${(50 - (50 * y) / w).toFixed(3)}% auto auto ${(50 + (50 * x) / w).toFixed(3)}%`;
  }

  return {
    frame() {
      const position = probe.position();
      const inset = position ? place(position) : "";
      if (inset === shown) return;
      shown = inset;
      marker.style.inset = inset;
      marker.setAttribute("display", inset ? "block" : "none");
    },
    dispose() {
      listening.abort();
      marker.remove();
    },
  };
}

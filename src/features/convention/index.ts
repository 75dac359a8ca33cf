import "./badge.css";
import type { BarePage } from "../../shell/page.ts";
import { showBadge } from "./badge.tsx";

/** Names a convention other than the default, in a corner of each of these views. */
export function addConvention({ editor }: BarePage, ...hosts: HTMLElement[]): void {
  for (const host of hosts) {
    const corner = Object.assign(document.createElement("div"), { className: "corner-slot" });
    showBadge(host.appendChild(corner), editor);
  }
}

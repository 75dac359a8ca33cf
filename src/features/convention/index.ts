import "./badge.css";
import type { Page } from "../../shell/page.ts";
import { showBadge } from "./badge.tsx";

/** Names a convention other than the default, in a corner of the Scene View or else the workspace. */
export function addConvention({ editor, slots }: Page): void {
  for (const corner of slots.corners) showBadge(corner, editor);
}

import type { World } from "../../../../components/world.ts";
import { holderIn, troubledNode } from "../../../../systems/graph/levels.ts";
import { isSelected, selectedNodes } from "../../../../systems/graph/selection.ts";
import type { Preferences } from "../../../base/preferences.ts";
import type { Pictures } from "../../../ui/pictures.ts";
import type { Feedback } from "../feedback.ts";
import type { Images } from "../gpu/images.ts";
import type { LivePictures } from "../gpu/live-pictures.ts";
import { faded, type Packed, type Palette } from "./colors.ts";
import type { LiveParts } from "./live.ts";
import type { Painter } from "./painter.ts";

/** What one painting of the workspace draws, and draws with. */
export interface Drawing {
  readonly world: World;
  readonly preferences: Preferences;
  readonly feedback: Feedback;
  readonly painter: Painter;
  readonly live: LiveParts;
  readonly images: Images;
  readonly pictures: Pictures;
  readonly livePictures: LivePictures;
  readonly palette: Palette;
  readonly zoom: number;
}

/** The width of the rim that marks a node, which stays visible however far out the view is. */
export function selectionRim({ palette, zoom }: Drawing): number {
  return palette.lineWeight * Math.max(palette.sizes.selectionOutline, 1.5 / zoom);
}

/** The colour of that rim, if the node is selected or has no value, or holds one that is so. */
export function markColor({ world, palette }: Drawing, node: number): Packed | undefined {
  if (isSelected(world, node)) return palette.selection;
  if (holdsSelection(world, node)) return faded(palette.selection, 0.55);
  return world.problems.get(troubledNode(world, node))?.fatal ? palette.error : undefined;
}

function holdsSelection(world: World, node: number): boolean {
  return (
    world.Group.members.has(node) &&
    selectedNodes(world).some((selected) => holderIn(world, selected) === node)
  );
}

import type { World } from "../../../../components/world.ts";
import { inputAddress } from "../../../../systems/evaluation/addresses.ts";
import { withAffected } from "../../../../systems/graph/influence.ts";
import { isSelected, selectedNodes } from "../../../../systems/graph/selection.ts";
import { cameraGlyph, shapesOf } from "../shapes/lookup.ts";
import type { Cameras } from "./cameras.ts";
import { MARKS } from "./outline.ts";
import type { Stage } from "./stage.ts";
import { Surfaces } from "./surfaces.ts";

/** The silhouettes to outline: selected models and cameras, and affected models. */
export class Highlights {
  readonly models: Surfaces;
  readonly glyphs: Surfaces;
  readonly #cameras: Cameras;

  constructor(stage: Stage, cameras: Cameras) {
    this.models = new Surfaces(stage);
    this.glyphs = new Surfaces(stage);
    this.#cameras = cameras;
  }

  gather(world: World): void {
    this.models.clear();
    this.glyphs.clear();
    for (const node of withAffected(world, selectedNodes(world))) {
      const settings = world.Node.settings[node];
      if (settings.family === "model" && settings.visible) {
        const mark = isSelected(world, node) ? MARKS.selected : MARKS.affected;
        const address = inputAddress(world, node, 0);
        for (const shape of shapesOf(world, settings.model)) {
          this.models.add(shape, address, mark, 1, settings.cullBackFaces);
        }
      } else if (settings.family === "camera" && settings.showCamera && isSelected(world, node)) {
        this.glyphs.add(cameraGlyph(), this.#cameras.glyphAddress(node), MARKS.selected, 1, true);
      }
    }
  }

  /** Call after the cameras are posed. Tells whether anything looks different. */
  pose(world: World): boolean {
    const modelsChanged = this.models.pose(world.arena.values);
    return this.glyphs.pose(this.#cameras.values) || modelsChanged;
  }
}

import { query } from "bitecs";
import type { MathsMeasure } from "../../components/maths.ts";
import type { World } from "../../components/world.ts";
import { layOut } from "./layout.ts";

/** Lays out the notes that have maths again, since `measure` may know more than before. */
export function measureMathsWith(world: World, measure: MathsMeasure): void {
  world.layout.measureMaths = measure;
  for (const node of query(world, [world.Node])) {
    const settings = world.Node.settings[node];
    if (settings.family === "note" && settings.maths) world.layout.stale?.add(node);
  }
  layOut(world);
}

import { open } from "./support.js";

/** What `read` gives at each stop of a lesson. It is handed `output(label, pin)`. */
export async function atStops(id, read) {
  const { scene, world, goTo } = await open(id);
  const output = (label, pin = 0) => scene.snapshot().outputs[scene.find(label)][pin];
  return world.document.stops.map((_, index) => {
    goTo(index);
    return read(output);
  });
}

import { open } from "./support.js";

function outputsOf(scene) {
  return (label, pin = 0) => scene.snapshot().outputs[scene.find(label)][pin];
}

/** What `read` gives at each stop of a lesson. It is handed `output(label, pin)`. */
export async function atStops(id, read) {
  const { scene, world, goTo } = await open(id);
  return world.document.stops.map((_, index) => {
    goTo(index);
    return read(outputsOf(scene));
  });
}

/** What `read` gives at one stop, after each of `count` waits. */
export async function overTime(id, stop, count, seconds, read) {
  const { scene, goTo, sample } = await open(id);
  goTo(stop);
  return sample(count, seconds, () => read(outputsOf(scene)));
}

/** Fills a scene with a node for each type of card, and pins none. */
export function pinnable(scene) {
  const move = scene.add("Translation", { translation: [2, 0, 0] });
  const turn = scene.add("EulerZ", { angle: Math.PI / 2 });
  const grow = scene.add("Scale", { scale: [1, 1, 1] });
  const sequence = scene.add("Sequence", { children: [move, turn, grow], label: "M" });
  const duck = scene.add("Model", { model: "Duck" });
  const cube = scene.add("Model", {});
  scene.connect([sequence, 0], [duck, 0]);
  const slider = scene.add("Slider", { min: 0, max: 10, step: 0.5, value: 2, label: "speed" });
  const cycle = scene.add("Cycle", { from: 0, to: 4, step: 1, stepDuration: 1, label: "time" });
  const plot = scene.add("Plot", { formula: "sin(x)" });
  scene.connect([cycle, 0], [plot, 4]);
  const view = scene.add("LookAt", { eye: [0, 2, 6] });
  const projection = scene.add("Perspective");
  const camera = scene.add("Camera", { view: [view], projection: [projection] });
  const screen = scene.add("Screen");
  scene.connect([camera, 0], [screen, 0]);
  const note = scene.add("Note", { text: "The factor on the right acts first." });
  return { move, turn, grow, sequence, duck, cube, slider, cycle, plot, projection, screen, note };
}

/** Two demonstrations from courses on robotics, built as a lecturer would. */

import { createScene } from "../../src/index.ts";

/** The PUMA 560's `d`, `a` and `alpha`, from Peter Corke's Robotics Toolbox for Python. */
export const PUMA_560 = [
  { d: 0.67183, a: 0, alpha: Math.PI / 2 },
  { d: 0, a: 0.4318, alpha: 0 },
  { d: 0.15005, a: 0.0203, alpha: -Math.PI / 2 },
  { d: 0.4318, a: 0, alpha: Math.PI / 2 },
  { d: 0, a: 0, alpha: -Math.PI / 2 },
  { d: 0, a: 0, alpha: 0 },
];

/** A turning, a sliding and a screw joint: the example of FKinSpace in the Modern Robotics library. */
export const THREE_JOINTS = [
  { omega: [0, 0, 1], v: [4, 0, 0], theta: Math.PI / 2 },
  { omega: [0, 0, 0], v: [0, 1, 0], theta: 3 },
  { omega: [0, 0, -1], v: [-6, 0, -0.1], theta: Math.PI },
];
const HOME = [-1, 0, 0, 0, 0, 1, 0, 0, 0, 0, -1, 0, 0, 6, 2, 1];

function hang(scene, sequence, keyword, settings) {
  const id = scene.add(keyword, settings);
  scene.connect([sequence, 0], [id, 0]);
  return id;
}

/** A table drives an arm. With `hasSliders`, each row is an operator whose theta is wired. */
export async function pumaArm(angles, { convention = "robotics", hasSliders = false } = {}) {
  const scene = await createScene({ convention });
  const joints = [];
  let tip;
  for (const [i, row] of PUMA_560.entries()) {
    const label = `joint ${i + 1}`;
    const joint = scene.add(hasSliders ? "MakeDH" : "DH", { ...row, theta: angles[i], label });
    const link = scene.add("Sequence", { children: hasSliders ? [] : [joint] });
    if (hasSliders) {
      const slider = scene.add("Slider", { min: -3.14, max: 3.14, value: angles[i] });
      scene.connect([slider, 0], [joint, 0]);
      scene.connect([joint, 0], [link, 1]);
    }
    if (tip) scene.connect([tip, 0], [link, 0]);
    // Seen from its far end, a link runs back along X and then along the Z of the frame before.
    const elbow = [-row.a, 0, 0];
    const base = [-row.a, -row.d * Math.sin(row.alpha), -row.d * Math.cos(row.alpha)];
    if (row.a) hang(scene, link, "DrawLine", { to: elbow, color: "orange" });
    if (row.d) hang(scene, link, "DrawLine", { from: elbow, to: base, color: "orange" });
    joints.push(joint);
    tip = link;
  }
  hang(scene, tip, "DrawPoint", { position: [0, 0, 0], label: "wrist" });
  return { scene, joints, tip };
}

export async function productOfExponentials({ convention = "robotics" } = {}) {
  const scene = await createScene({ convention });
  const joints = THREE_JOINTS.map((twist) => scene.add("Screw", twist));
  const home = scene.add("Free", { value: HOME, label: "home" });
  const tip = scene.add("Sequence", { children: [...joints, home] });
  hang(scene, tip, "Model", { model: "Duck" });
  return { scene, joints, tip };
}

/** Demonstrations of interpolation, normals and skinning, built as a lecturer would. */

import { createScene } from "../../src/index.ts";

const degrees = (angle) => (angle * Math.PI) / 180;

/** `add(keyword, settings, ...sources)` wires a source, an id or `[id, output]`, into each input. */
export function builderOf(scene) {
  function add(keyword, settings, ...sources) {
    const id = scene.add(keyword, settings);
    for (const [input, source] of sources.entries()) {
      if (source) scene.connect(Array.isArray(source) ? source : [source, 0], [id, input]);
    }
    return id;
  }
  const sequence = (parent, ...children) => add("Sequence", { children }, parent);
  const move = (...translation) => add("Translation", { translation });
  const turn = (axis, angle) => add(`Euler${axis}`, { angle: degrees(angle) });
  const scale = (...scale) => add("Scale", { scale });
  const caption = (text, position) => add("DrawLabel", { text, position });
  const camera = (projection, view) =>
    add("Camera", { projection: [add("Perspective", projection)], view: [add("LookAt", view)] });
  return { add, sequence, move, turn, scale, caption, camera };
}

const BUILDERS = {
  "perspective correction"({ add, sequence, turn, scale, camera }) {
    const floor = sequence(null, scale(1.5, 1, 2), turn("Z", 90));
    add("Model", { model: "Plane", chequer: true, wireframe: true, showAxes: false }, floor);
    const eye = camera(
      { fovy: degrees(62), aspect: 4 / 3, near: 1, far: 7 },
      { eye: [0, 2, 3.6], center: [0, -0.3, 0.5] },
    );
    const screens = [
      { label: "with perspective correction", position: [0, 260] },
      { label: "without it", position: [440, 260], affineInterpolation: true },
      { label: "depth buffer", position: [880, 260], showDepth: true },
    ];
    for (const screen of screens) add("Screen", { screenSize: [320, 240], ...screen }, eye);
    return { radius: 9, azimuth: -20 };
  },

  "normals under an uneven scale"({ add, sequence, move, scale, caption }) {
    for (const wrongNormals of [true, false]) {
      const x = wrongNormals ? -3 : 3;
      const place = sequence(null, move(x, 0, 0), scale(2.2, 0.7, 1));
      add("Model", { model: "Sphere", showNormals: true, wrongNormals, showAxes: false }, place);
      caption(wrongNormals ? "$M\\vec n$" : "$(M^{-1})^T\\vec n$", [x, -1.6, 0]);
    }
    return { radius: 22, fov: 15, elevation: 0, grid: false, worldAxes: false };
  },

  "the bind pose"({ add, sequence, move, turn }) {
    const shoulder = sequence(null, turn("Z", 15));
    const elbow = sequence(shoulder, move(2, 0, 0), turn("Z", 50));
    const wrist = sequence(elbow, move(2, 0, 0), turn("Z", 45));
    const look = { shape: "limb", showWeights: true, showBindPose: true, chequer: false };
    add("Skin", look, shoulder, elbow, wrist);
    return {
      radius: 12,
      fov: 30,
      elevation: 10,
      pivot: [3, 1.7, 0],
      grid: false,
      worldAxes: false,
    };
  },

  "a twisted joint"({ add, sequence, move, turn, caption }) {
    for (const method of ["linear", "dualQuaternion"]) {
      const x = method === "linear" ? -4.5 : 0.5;
      const upper = sequence(null, move(x, 0, 0));
      const lower = sequence(upper, move(2, 0, 0), turn("X", 170));
      add(
        "Skin",
        { method, blend: 3, radius: 0.7, showWeights: true, showBones: false },
        upper,
        lower,
      );
      caption(method === "linear" ? "linear blending" : "dual quaternions", [x + 2, -1.3, 0]);
    }
    return { radius: 18, fov: 15, elevation: 10, grid: false, worldAxes: false };
  },
};

export const SURFACE_DEMONSTRATIONS = Object.keys(BUILDERS);

/** The scene, and its file with the view that the demonstration asks for. */
export const surfaceDemonstration = (name) => framed(BUILDERS[name]);

/** `build` is given a builder, and returns the view. */
export async function framed(build, options) {
  const scene = await createScene(options);
  const {
    radius,
    pivot = [0, 0, 0],
    fov = 50,
    azimuth = -90,
    elevation = 30,
    ...layers
  } = build(builderOf(scene));
  scene.show(layers);
  const file = JSON.parse(scene.save());
  Object.assign(file.viewport.views[0].camera, {
    iorbitCameraRadius: radius,
    iorbitCameraPivot: pivot,
    orbitCameraRotationX: azimuth,
    orbitCameraRotationY: elevation,
    fov,
  });
  return { scene, file };
}

/** Demonstrations that courses on transformations show, built from figures as a lecturer would. */

import { createScene } from "../../src/index.ts";

const linear = ([a, c], [b, d]) => [a, c, 0, 0, b, d, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

/** `add(keyword, settings, ...sources)` wires a source, an id or `[id, output]`, into each input. */
const BUILDERS = {
  "a matrix carries the grid"(add) {
    const matrix = add("Sequence", {
      children: [add("Free", { value: linear([2, 0.5], [-1, 1.5]) })],
    });
    add("DrawGrid", {}, matrix);
    add(
      "DrawVector",
      {
        vector: [2, 1, 0],
        label: "$2i + j$",
        color: "pink",
        showComponents: true,
      },
      matrix,
    );
    return { flat: true, grid: false, radius: 3.4, pivot: [0.8, 1, 0] };
  },

  "the determinant as an area"(add) {
    const matrix = add("Sequence", { children: [add("Free", { value: linear([3, 1], [1, 2]) })] });
    add("DrawGrid", { showCell: false, showOriginal: false }, matrix);
    add(
      "DrawPolygon",
      { a: [1, 0, 0], b: [0, 1, 0], label: "$\\det M$", showMeasure: true },
      matrix,
    );
    return { flat: true, radius: 2.6, pivot: [2, 1.4, 0] };
  },

  "the determinant as a volume"(add) {
    const edges = [
      [3, 0, 0.5],
      [0.5, 2, 0],
      [0, 0.5, 2],
    ].map((vector, i) =>
      add("DrawVector", {
        vector,
        label: `$\\vec ${"abc"[i]}$`,
        color: ["red", "green", "blue"][i],
      }),
    );
    add("DrawPolygon", { shape: "box", label: "$V$", showMeasure: true }, null, ...edges);
    return { numbers: true, radius: 7.5, fov: 40, azimuth: -62, elevation: 22, pivot: [1.4, 1, 1] };
  },

  eigenvectors(add) {
    const matrix = add("Sequence", {
      children: [add("Free", { value: linear([1.5, 0.5], [1, 1]) })],
    });
    const v = add("DrawVector", { vector: [0.5, 1.5, 0], label: "$\\vec v$" });
    const image = add("DrawVector", { label: "$A\\vec v$", color: "pink" }, matrix, v);
    add("DrawLine", { extent: "line", dashed: true, color: "grey" }, null, null, v);
    add("DrawAngle", { radius: 0.9 }, null, v, [image, 1]);
    return { flat: true, radius: 1.9, pivot: [1, 0.9, 0] };
  },

  "the dot product"(add) {
    const u = add("DrawVector", { vector: [2, 3, 0], label: "$\\vec u$" });
    const v = add("DrawVector", { vector: [5, 1, 0], label: "$\\vec v$", color: "teal" });
    const foot = add("Formula", { text: "dot(u, v) / dot(v, v) * v" }, u, v);
    add(
      "DrawVector",
      { color: "pink", label: "$\\operatorname{proj}_{\\vec v}\\vec u$" },
      null,
      foot,
    );
    add("DrawLine", { dashed: true, color: "grey" }, null, u, foot);
    add("DrawAngle", { label: "$\\theta$", radius: 0.9 }, null, v, u);
    add("DrawAngle", { color: "grey" }, null, add("Formula", { text: "u - p" }, u, foot), v, foot);
    const product = add("Formula", { text: "dot(u, v)" }, u, v);
    add(
      "DrawLabel",
      { text: "$\\vec u\\cdot\\vec v =$", position: [4.5, 2.75, 0] },
      null,
      null,
      product,
    );
    return { flat: true, radius: 2.4, pivot: [2.6, 1.4, 0] };
  },

  "turn, then move"(add) {
    const turn = () => add("EulerZ", { angle: Math.PI / 3 });
    const turned = add("Sequence", { children: [turn()] });
    const moved = add("Sequence", {
      children: [add("Translation", { translation: [3, 0.5, 0] }), turn()],
    });
    const p = add("DrawPoint", { position: [2, 0.5, 0], label: "$p$", showCoordinates: true });
    const q = add("DrawPoint", { label: "$Rp$", color: "purple" }, turned, p);
    const r = add("DrawPoint", { label: "$TRp$", color: "teal" }, moved, p);
    add("DrawLine", { dashed: true, color: "grey" }, null, null, p);
    add("DrawLine", { dashed: true, color: "grey" }, turned, null, p);
    add("DrawAngle", {}, null, p, [q, 1], null, add("Formula", { text: "length(p)" }, p));
    add(
      "DrawVector",
      { color: "teal", dashed: true },
      null,
      add("Formula", { text: "b - a" }, [r, 1], [q, 1]),
      [q, 1],
    );
    return { flat: true, radius: 2, pivot: [1.8, 1.2, 0] };
  },

  "lookAt from cross products"(add) {
    const eye = add("DrawPoint", { position: [2.5, 1.5, 1], label: "eye", color: "ink" });
    const target = add("DrawPoint", { position: [-1, 0, 0], label: "target" });
    const up = add(
      "DrawVector",
      { vector: [0, 1.5, 0], label: "up", color: "grey", dashed: true },
      null,
      null,
      eye,
    );
    const z = add("Formula", { text: "normalize(eye - target)" }, eye, target);
    const x = add("Formula", { text: "normalize(cross(up, z))" }, up, z);
    const y = add("Formula", { text: "cross(z, x)" }, z, x);
    add("DrawLine", { dashed: true, color: "orange" }, null, eye, target);
    add("DrawVector", { label: "$\\vec z$", color: "blue" }, null, z, eye);
    add(
      "DrawVector",
      { label: "$\\vec x = \\text{up}\\times\\vec z$", color: "red" },
      null,
      x,
      eye,
    );
    add("DrawVector", { label: "$\\vec y = \\vec z\\times\\vec x$", color: "green" }, null, y, eye);
    add("DrawAngle", { color: "grey", radius: 0.4 }, null, y, z, eye);
    return { radius: 6.5, fov: 40, azimuth: -72, elevation: 32, pivot: [1.2, 1.2, 0.5] };
  },

  "projection from the side"(add) {
    add("DrawPoint", { position: [0, 0, 0], label: "eye", color: "ink" });
    const p = add("DrawPoint", { position: [6, 3, 0], label: "$P$", showCoordinates: true });
    const image = add("Formula", { text: "P * d / P.x", d: 2.5 }, p);
    const [foot, imageFoot] = [p, image].map((point) =>
      add("Formula", { text: "vec2(p.x, 0)" }, point),
    );
    const triangle = { shape: "polygon", a: [0, 0, 0] };
    add("DrawPolygon", { ...triangle, color: "orange" }, null, null, foot, p);
    add("DrawPolygon", { ...triangle, color: "teal" }, null, null, imageFoot, image);
    add("DrawLine", { extent: "line", color: "teal" }, null, imageFoot, image);
    add("DrawLine", { extent: "ray", dashed: true, color: "grey" }, null, null, p);
    add("DrawPoint", { label: "$P'$", color: "teal", showCoordinates: true }, null, image);
    add("DrawLabel", { text: "$\\dfrac{y'}{d} = \\dfrac{y}{x}$", position: [0.95, 2.6, 0] });
    return { flat: true, radius: 2.6, pivot: [3.4, 1.5, 0] };
  },

  "the tip paints its path"(add) {
    const clock = add("Cycle", {
      from: 0,
      to: 2 * Math.PI,
      step: 0.1,
      stepDuration: 0.1,
      smooth: true,
      mode: 1,
      isRunning: true,
    });
    const joint = (parent, angle) => add("Sequence", {}, parent, add("MakeEulerZ", {}, angle));
    const upper = joint(null, clock);
    const elbow = add(
      "Sequence",
      { children: [add("Translation", { translation: [2, 0, 0] })] },
      upper,
    );
    const lower = joint(elbow, add("Formula", { text: "-4 a" }, clock));
    add("DrawTrace", { position: [1.2, 0, 0], seconds: 5.5 }, lower);
    add("DrawLine", { to: [2, 0, 0] }, upper);
    add("DrawLine", { to: [1.2, 0, 0] }, lower);
    add("DrawPoint", { position: [0, 0, 0], color: "ink", label: "elbow" }, elbow);
    add("DrawPoint", { position: [1.2, 0, 0], color: "pink", label: "tip" }, lower);
    return { flat: true, radius: 3.7 };
  },
};

export const DEMONSTRATIONS = Object.keys(BUILDERS);

/** The scene, and its file with the view that the demonstration asks for. */
export async function demonstration(name) {
  const scene = await createScene();
  const ids = [];
  function add(keyword, settings, ...sources) {
    const id = scene.add(keyword, settings);
    for (const [input, source] of sources.entries()) {
      if (source) scene.connect(Array.isArray(source) ? source : [source, 0], [id, input]);
    }
    ids.push(id);
    return id;
  }
  const {
    radius,
    pivot = [0, 0, 0],
    fov = 90,
    azimuth = -90,
    elevation = 30,
    ...layers
  } = BUILDERS[name](add);
  scene.show({ ...layers, matrixSize: layers.flat ? 3 : 4 });
  const file = JSON.parse(scene.save());
  Object.assign(file.viewport.views[0].camera, {
    iorbitCameraRadius: radius,
    iorbitCameraPivot: pivot,
    orbitCameraRotationX: azimuth,
    orbitCameraRotationY: elevation,
    fov,
  });
  return { scene, ids, file };
}

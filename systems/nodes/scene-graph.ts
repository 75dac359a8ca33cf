/** The nodes that place things in the scene and look at them. */

import { addComponent } from "bitecs";
import { msg } from "../../components/message.ts";
import { Display } from "../../components/node.ts";
import { Side } from "../../components/wiring.ts";
import { report } from "../evaluation/report.ts";
import { isPlugged } from "../graph/pins.ts";
import { multiply, multiplyAndKeep, setIdentity } from "../math/matrix.ts";
import { type Outcome, OVERFLOW } from "../math/problems.ts";
import type { KindDeclaration } from "./kind.ts";
import { float, matrix, mul, screen } from "./pins.ts";
import { settingsOf } from "./settings.ts";

export const SequenceInput = { Parent: 0, Matrix: 1 } as const;
export const SequenceOutput = { Chain: 0, Local: 1, Accumulated: 2 } as const;
export const CameraOutput = { Screen: 0, Matrix: 1, Chain: 2 } as const;

/** A camera's children, in the order of files. They act on a point in this order too. */
export const CAMERA_SEQUENCES = ["view", "projection", "viewport"] as const;
export const CameraSequence = { View: 0, Projection: 1, Viewport: 2 } as const;

const NO_FACTORS: readonly number[] = [];

/** A product that is not finite either inherits a missing value or has overflowed by itself. */
function discardProduct(
  v: Float64Array,
  product: number,
  operands: Int32Array,
  first: number,
  end: number,
): Outcome {
  v.fill(Number.NaN, product, product + 16);
  for (let i = first; i < end; i++) if (Number.isNaN(v[operands[i]])) return;
  return OVERFLOW;
}

export const SEQUENCE: KindDeclaration = {
  keyword: "Sequence",
  title: "sequence",
  menu: [],
  help: msg("Multiplies its transformations from left to right, so the rightmost acts first."),
  inputs: [mul("parent"), matrix("matrix")],
  // The local matrix leads the block, as a transformation's does, so a camera can read either.
  outputs: [
    { ...mul("children"), offset: 16 },
    { ...matrix("local"), offset: 0 },
    { ...matrix("accumulated"), offset: 16 },
  ],
  settings: { family: "sequence" },
  factors: (world, node) =>
    isPlugged(world, node, Side.Input, SequenceInput.Matrix)
      ? NO_FACTORS
      : world.Node.children[node],
  sweep(world, steps, count) {
    const { outputs, firstOperand, operands } = world.plan;
    const v = world.arena.values;
    for (let n = 0; n < count; n++) {
      const step = steps[n];
      const local = outputs[step];
      const first = firstOperand[step];
      const end = firstOperand[step + 1];
      // The operands are the parent, the matrix input, and the contents unless that is wired.
      const firstFactor = end > first + 2 ? first + 2 : first + 1;
      let product = operands[firstFactor];
      for (let i = firstFactor + 1; i < end; i++) {
        if (!multiply(v, local, product, operands[i])) v.fill(Number.NaN, local, local + 16);
        product = local;
      }
      const finite = multiplyAndKeep(v, local + 16, operands[first], product, local);
      report(world, step, finite ? undefined : discardProduct(v, local + 16, operands, first, end));
    }
  },
};

export const CAMERA: KindDeclaration = {
  keyword: "Camera",
  title: "camera",
  menu: [],
  help: msg("Looks at the scene through a view, a projection and optionally a viewport."),
  outputs: [screen("screen"), matrix("projection · view"), mul("models to track")],
  settings: {
    family: "camera",
    showViewport: false,
    showCamera: true,
    showAxes: true,
    showFrustum: true,
    fillFrustum: true,
    fillColor: [0.35, 0.27, 0.06, 0.22],
    outlineColor: [1, 0, 0],
    vulkan: false,
  },
  displays: [Display.Full],
  install(world, node) {
    addComponent(world, node, world.Camera);
  },
  factors(world, node) {
    const sequences = world.Node.children[node];
    return settingsOf(world, node, "camera").showViewport ? sequences : sequences.slice(0, 2);
  },
  evaluate({ arena: { values: v }, plan: { operands }, revisions }, _node, out, first, end) {
    revisions.poses++;
    setIdentity(v, out);
    setIdentity(v, out + 16);
    let finite = true;
    for (let i = first; i < end; i++) finite = multiply(v, out, operands[i], out);
    if (!finite) return discardProduct(v, out, operands, first, end);
  },
};

export const SCREEN: KindDeclaration = {
  keyword: "Screen",
  title: "screen",
  menu: [],
  help: msg("Shows what a camera sees, and reports its own size."),
  inputs: [screen("camera")],
  outputs: [float("width"), float("height"), float("aspect")],
  settings: { family: "screen", width: 100, height: 100 },
  install(world, node) {
    addComponent(world, node, world.Screen);
  },
  evaluate(world, node, out) {
    const { width, height } = settingsOf(world, node, "screen");
    world.arena.values.set([width, height, width / height], out);
  },
};

export const BUILT_IN_MODELS: readonly string[] = [
  "Arrow",
  "Arrow X",
  "Arrow Y",
  "Arrow Z",
  "Axes",
  "Bunny",
  "Cube",
  "Duck",
  "Metal Box",
  "Plane",
  "Sphere",
  "Suzanne",
  "Teapot",
  "Wooden Box",
];

export const MODEL: KindDeclaration = {
  keyword: "Model",
  title: "model",
  menu: [msg("Model")],
  help: msg("A thing in the scene, placed by the sequences wired into it."),
  inputs: [mul("model matrix")],
  settings: {
    family: "model",
    model: "Cube",
    visible: true,
    showAxes: true,
    opaque: true,
    opacity: 1,
    cullBackFaces: true,
    tint: [1, 1, 1],
    tintStrength: 0.5,
  },
  install(world, node) {
    addComponent(world, node, world.Model);
  },
  // Views read the matrix where it is, at the address of this node's input.
  sweep({ revisions }) {
    revisions.poses++;
  },
};

/** The benchmark's scenes in litegraph.js, with nodes as lean as its interface allows. */

import { mat4 } from "gl-matrix";
import library from "litegraph.js/build/litegraph.core.js";

const { LGraph, LGraphCanvas, LGraphNode, LiteGraph } = library;
const IDENTITY = mat4.identity(new Float64Array(16));
const matrix = () => IDENTITY.slice();

function transformMatrix({ type, defaultValues }) {
  return type === "Translation"
    ? mat4.fromTranslation(matrix(), defaultValues.translation)
    : mat4.fromYRotation(matrix(), defaultValues.angle);
}

/** For each type: from a node of the file to a function of its two inputs and the tick's length. */
const BEHAVIOURS = {
  Cycle({ from = 0, to, step }) {
    let value = from;
    return (_a, _b, seconds) => {
      value += step * seconds;
      if (value >= to) value -= to - from;
      return value;
    };
  },
  FloatToFloat: (node) => () => node.value,
  FloatMulFloat: () => (a, b) => a * b,
  FloatAddFloat: () => (a, b) => a + b,
  MatrixToMatrix(node) {
    const value = Float64Array.from(node.value.flat());
    return () => value;
  },
  MatrixMulFloat() {
    const out = matrix();
    return (factor, m) => mat4.multiplyScalar(out, m, factor);
  },
  MakeEulerY() {
    const out = matrix();
    return (angle) => mat4.fromYRotation(out, angle);
  },
  Sequence({ transforms }) {
    const [out, own] = [matrix(), transforms[0] && transformMatrix(transforms[0])];
    return (parent, local = own) => (parent ? mat4.multiply(out, parent, local) : local);
  },
  Model: () => (pose) => pose,
};

class Step extends LGraphNode {
  constructor(type, source) {
    super(type);
    this.compute = BEHAVIOURS[type](source);
    this.mode = LiteGraph.ALWAYS;
    this.pos = source.position;
    this.size = [200, 70];
    this.addInput("", "*");
    this.addInput("", "*");
    this.addOutput("", "*");
  }

  onExecute() {
    const [a, b] = [this.getInputData(0), this.getInputData(1)];
    this.value = this.compute(a ?? undefined, b ?? undefined, this.graph.seconds);
    this.setOutputData(0, this.value);
  }

  onDrawForeground(context) {
    if (this.value?.length !== 16) return;
    context.fillStyle = "#ddd";
    this.value.forEach((cell, i) => {
      context.fillText(cell.toFixed(1), 30 + 40 * (i >> 2), 15 + 16 * (i & 3));
    });
  }
}

export function litegraphOf({ workspace }) {
  LiteGraph.MAX_NUMBER_OF_NODES = Number.POSITIVE_INFINITY;
  const graph = new LGraph();
  // It would sort the whole graph again for each node and wire.
  graph.updateExecutionOrder = () => {};
  const nodes = new Map();
  const sections = { cycles: "Cycle", operators: null, sequences: "Sequence", models: "Model" };
  for (const [section, type] of Object.entries(sections)) {
    for (const source of workspace[section]) {
      nodes.set(source.id, new Step(type ?? source.type, source));
      graph.add(nodes.get(source.id));
    }
  }
  for (const [from, , to, input] of workspace.edges) {
    nodes.get(from).connect(0, nodes.get(to), input);
  }
  LGraph.prototype.updateExecutionOrder.call(graph);

  return {
    tick(seconds) {
      graph.seconds = seconds;
      graph.runStep(1, true);
    },
    valueOf: (id) => nodes.get(id).value,
    /** Returns a function that draws the graph. */
    showOn(canvas, zoom) {
      const view = new LGraphCanvas(canvas, graph, { skip_render: true });
      view.ds.scale = zoom;
      return () => view.draw(true, false);
    },
  };
}

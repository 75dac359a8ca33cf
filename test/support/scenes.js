import { loadWorld } from "../../src/core/files/scene/world-codec.ts";

const SECTIONS = "operators sequences cycles cameras screens models transforms edges".split(" ");

export const IDENTITY = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

export function columns(matrix) {
  return [0, 4, 8, 12].map((start) => Array.from(matrix).slice(start, start + 4));
}

/**
 * Writes scene files for tests. Each method adds a node and returns its id; `fields` are keys of
 * the file format, such as `position`. Without one, nodes line up from left to right.
 */
export class SceneBuilder {
  workspace = Object.fromEntries(SECTIONS.map((section) => [section, []]));
  rest = {};
  #lastId = 0;
  #placed = 0;

  #node(fields) {
    return { id: ++this.#lastId, position: [0, 0], ...fields };
  }

  #add(section, fields) {
    const node = this.#node({ position: [20 + 260 * this.#placed++, 20], ...fields });
    this.workspace[section].push(node);
    return node.id;
  }

  /** `inputs` are wired in order. Each is an id, `[id, output]`, or null to leave the pin free. */
  operator(type, inputs = [], fields = {}) {
    const id = this.#add("operators", { type, ...fields });
    inputs.forEach((source, input) => {
      if (source !== null) this.wire(source, [id, input]);
    });
    return id;
  }

  /** A value node of the type that fits `value`; pass "quat" for a quaternion. */
  value(value, type, fields = {}) {
    if (typeof value === "number") return this.operator("FloatToFloat", [], { value, ...fields });
    if (value.length === 16) {
      return this.operator("MatrixToMatrix", [], { value: columns(value), ...fields });
    }
    const keyword = type === "quat" ? "QuatToQuat" : `Vector${value.length}ToVector${value.length}`;
    return this.operator(keyword, [], { value, ...fields });
  }

  /** A transformation to put in a sequence or a camera. It returns the object, which has an `id`. */
  transform(type, defaultValues = {}, fields = {}) {
    return this.#node({ type, defaultValues, LOD: "Full", locked: true, ...fields });
  }

  free(matrix, fields = {}) {
    return this.#node({ type: "Free", value: columns(matrix), ...fields });
  }

  loose(transform, position = [20, 20]) {
    this.workspace.transforms.push({ ...transform, position });
    return transform.id;
  }

  sequence(transforms = [], { parent, matrix, ...fields } = {}) {
    const id = this.#add("sequences", { transforms, ...fields });
    if (parent) this.wire(parent, [id, 0]);
    if (matrix) this.wire(matrix, [id, 1]);
    return id;
  }

  model(parent, fields = {}) {
    const id = this.#add("models", fields);
    if (parent) this.wire(parent, id);
    return id;
  }

  /** Runs from 0 to 10 at 1 a second unless told otherwise. */
  cycle(fields = {}) {
    return this.#add("cycles", { step: 1, stepDuration: 1, isRunning: true, ...fields });
  }

  /** Returns the ids of the camera and of its three sequences. */
  camera({ view = [], projection = [], viewport = [], ...fields } = {}) {
    const sequences = [view, projection, viewport].map((transforms) => this.#node({ transforms }));
    const id = this.#add("cameras", { sequences, ...fields });
    return { id, view: sequences[0].id, projection: sequences[1].id, viewport: sequences[2].id };
  }

  screen(camera, fields = {}) {
    const id = this.#add("screens", fields);
    if (camera) this.wire(camera, id);
    return id;
  }

  /** Each end is an id, which means pin 0, or `[id, pin]`. */
  wire(from, to) {
    const pin = (end) => (Array.isArray(end) ? end : [end, 0]);
    this.workspace.edges.push([...pin(from), ...pin(to)]);
  }

  toJSON() {
    return { workspace: this.workspace, ...this.rest };
  }

  text() {
    return JSON.stringify(this);
  }

  /** `{ world, warnings }`, for tests below the public interface. */
  load() {
    return loadWorld(this.text());
  }
}

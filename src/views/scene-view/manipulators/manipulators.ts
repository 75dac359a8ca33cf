import type { MatrixSize } from "../../../../components/notation.ts";
import { vectorsOf } from "../../../../systems/math/notation.ts";
import { translate } from "../../../base/language/translate.ts";
import "./manipulators.css";
import { dequal } from "dequal/lite";
import { mat4 } from "gl-matrix";
import type { World } from "../../../../components/world.ts";
import { evaluate } from "../../../../systems/evaluation/evaluate.ts";
import { matrixOf } from "../../../../systems/nodes/transforms/state.ts";
import type { PaneContext, PaneLayer } from "../pane-context.ts";
import { type Candidate, candidatesOf, type Handled, handledOf, handlesOf } from "./handled.ts";
import { Input, type Locate } from "./input.ts";
import { MatrixPanel } from "./matrix-panel.ts";
import { Overlay } from "./overlay.ts";
import { formatAngle, isInSight, panelCorner } from "./readout.ts";
import { type Lens, Space } from "./space.ts";

/** In CSS pixels, at the usual size. */
const ARM_LENGTH = 92;

/** The handles of figures and selected transformations in one pane. */
class Manipulators {
  readonly #overlay: Overlay;
  readonly #panel: MatrixPanel;
  readonly #input: Input;
  #world: World | null = null;
  #nodes: readonly Candidate[] = [];
  #hasFigures = false;
  #placements: readonly Handled[] = [];
  #lens: Lens | null = null;
  /** The revisions and the choices that the page shows. */
  readonly #seen = {
    nodes: -1,
    values: -1,
    input: -1,
    angleUnit: "",
    matrixSize: 4 as MatrixSize,
    vectors: "",
  };

  constructor(private readonly pane: PaneContext) {
    this.#overlay = new Overlay(pane.host);
    this.#panel = new MatrixPanel(pane.host);
    this.#input = new Input(pane.editor, this.#overlay.root, this.#locate);
  }

  frame(): void {
    const { editor, state, view } = this.pane;
    const { world, preferences } = editor;
    if (world !== this.#world) {
      // Another scene may use the same ids for other nodes.
      this.#clear();
      this.#world = world;
      this.#seen.nodes = -1;
    }
    const isShown = state.manipulators && !view.hasFrame && view.width > 0 && view.height > 0;
    if (isShown) this.#followNodes(world);
    if (!isShown || this.#nodes.length === 0) {
      if (this.#lens) this.#clear();
      return;
    }

    const seen = this.#seen;
    const input = this.#input;
    const mayHaveMoved = !this.#lens || seen.values !== world.revisions.values;
    const lensChanged = this.#followLens();
    if (input.dragging && (mayHaveMoved || lensChanged || !input.dragging.isOpen)) input.follow();
    const moved = (mayHaveMoved || input.dragging !== null) && this.#followPlacements(world);
    const looksSame =
      seen.input === input.revision &&
      seen.angleUnit === preferences.angleUnit &&
      seen.vectors === vectorsOf(world) &&
      seen.matrixSize === world.document.matrixSize;
    seen.values = world.revisions.values;
    seen.input = input.revision;
    seen.matrixSize = world.document.matrixSize;
    seen.vectors = vectorsOf(world);
    seen.angleUnit = preferences.angleUnit;
    if (this.#lens && (moved || lensChanged || !looksSame)) this.#draw(this.#lens);
  }

  dispose(): void {
    this.#input.end("cancel");
    this.#overlay.root.remove();
    this.#panel.root.remove();
  }

  /** Events arrive between frames, so this asks the world and not what was last drawn. */
  readonly #locate: Locate = (id) => {
    const { world } = this.pane.editor;
    const node = world.nodeById.get(id);
    if (world !== this.#world || node === undefined || !this.#lens) return null;
    this.#followNodes(world);
    const candidate = this.#nodes.find((each) => each.node === node);
    if (!candidate) return null;
    evaluate(world);
    const placement = handledOf(world, candidate);
    return placement && { placement, space: new Space(this.#lens, placement.worldFromLocal) };
  };

  #clear(): void {
    this.#input.end("cancel");
    this.#lens = null;
    this.#placements = [];
    this.#overlay.draw([], null);
    this.#panel.show(null);
  }

  #followNodes(world: World): void {
    const revision = world.revisions.selection + world.revisions.authored;
    // A tracked figure is drawn elsewhere than its handles would be.
    const hasFigures = this.pane.state.layers.objects && !world.tracking.result;
    if (revision === this.#seen.nodes && hasFigures === this.#hasFigures) return;
    this.#hasFigures = hasFigures;
    this.#seen.nodes = revision;
    this.#seen.values = -1;
    this.#nodes = candidatesOf(world, hasFigures);
  }

  #followPlacements(world: World): boolean {
    const placements = this.#nodes.flatMap((node) => handledOf(world, node) ?? []);
    if (dequal(placements, this.#placements)) return false;
    this.#placements = placements;
    return true;
  }

  #followLens(): boolean {
    const { view, editor } = this.pane;
    const width = view.width / view.pixelRatio;
    const height = view.height / view.pixelRatio;
    const armLength = ARM_LENGTH * editor.preferences.manipulatorSize * editor.preferences.uiScale;
    const lens = this.#lens;
    const isSame =
      lens?.width === width &&
      lens.height === height &&
      lens.armLength === armLength &&
      mat4.exactEquals(lens.viewFromWorld, view.viewFromWorld) &&
      mat4.exactEquals(lens.clipFromView, view.clipFromView);
    if (isSame) return false;
    const viewFromWorld = Array.from(view.viewFromWorld);
    const clipFromView = Array.from(view.clipFromView);
    this.#overlay.root.setAttribute("viewBox", `0 0 ${width} ${height}`);
    this.#lens = { viewFromWorld, clipFromView, width, height, armLength };
    return true;
  }

  #draw(lens: Lens): void {
    const { dragging, lastUsed } = this.#input;
    const drawings = this.#placements.map((placement) => {
      const start = dragging?.id === placement.id ? dragging.start : placement;
      const space = new Space(lens, placement.worldFromLocal);
      return { ...placement, start, manipulator: handlesOf(placement, space, start) };
    });
    this.#overlay.draw(drawings, dragging);

    const { angleUnit, uiScale } = this.pane.editor.preferences;
    const inSight = drawings.flatMap(({ start, ...drawing }) => {
      if ("grips" in drawing || "grips" in start || drawing.tips) return [];
      return isInSight(drawing.manipulator, lens) ? { ...drawing, initial: start.settings } : [];
    });
    const featured = inSight.find(({ id }) => id === lastUsed) ?? inSight.at(-1);
    const note = featured?.manipulator.note;
    this.#panel.show(
      featured
        ? {
            title: featured.title,
            angle: note ? translate(note) : formatAngle(featured, angleUnit, dragging?.name),
            matrix: matrixOf(featured.type, featured.settings),
            initial: matrixOf(featured.type, featured.initial),
            size: this.pane.editor.world.document.matrixSize,
            vectors: vectorsOf(this.pane.editor.world),
            corner: panelCorner(featured.manipulator, lens, uiScale),
          }
        : null,
    );
  }
}

export function createManipulators(pane: PaneContext): PaneLayer {
  return new Manipulators(pane);
}

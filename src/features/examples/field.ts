/** A pond of drops. Each goes round a small circle on its own cycle, and they make a wave. */

import { Display } from "../../../components/node.ts";
import { SequenceInput, SequenceOutput } from "../../../systems/nodes/sequence.ts";
import { SceneWriter } from "./scene-writer.ts";

const TURN = 2 * Math.PI;
const RINGS = 26;
const SPACING = 0.4;
const WAVELENGTH = 4.4;
const SECONDS_PER_WAVE = 3;
const WAVE_HEIGHT = 0.5;
const DROP_SIZE = 0.16;
const INNER_COLOR = [0.6, 1, 0.85];
const OUTER_COLOR = [0.35, 0.65, 1];

/** The workspace gives each drop's nodes one plot, and sets the plots out in rows. */
const PLOT = { width: 1300, height: 170, perRow: 16 };
const HEADING_HEIGHT = 170;

const NOTE = `Every drop has a cycle of its own and only goes round a small circle. Each starts a little behind its inner neighbour, so a wave travels outwards while the water stays where it is.

Drag the blue ${WAVE_HEIGHT} to change every circle's radius; a hidden node relays it. Pause one cycle to put its drop out of step. Press Home to see all the nodes.`;

interface Drop {
  readonly distance: number;
  readonly bearing: number;
}

/** Ring number n holds 6n drops, which spaces them about evenly. */
function dropsOfPond(): Drop[] {
  const ring = (n: number): Drop[] =>
    Array.from({ length: 6 * n }, (_, i) => ({
      distance: n * SPACING,
      bearing: (TURN * i) / (6 * n),
    }));
  return Array.from({ length: RINGS }, (_, i) => ring(i + 1)).flat();
}

/** Adds the matrix that all drops share. Its relay is hidden, and so are its thousands of wires. */
function addSharedShape(scene: SceneWriter): number {
  const children = [
    scene.transform("Translation", [0, WAVE_HEIGHT, 0], { label: "radius" }),
    scene.transform("Scale", [DROP_SIZE, DROP_SIZE, DROP_SIZE], { label: "size", decimals: 2 }),
  ];
  const shape = scene.add("Sequence", { x: 0, y: 0, label: "every drop", children });
  const relay = scene.add("MatrixToMatrix", { x: PLOT.width, y: 0, label: "relay", hidden: true });
  scene.wire(shape, SequenceOutput.Local, relay, 0);
  return relay;
}

/** A drop's matrix is place · turn · shape. The place's X axis points away from the centre. */
function addDrop(
  scene: SceneWriter,
  { distance, bearing }: Drop,
  index: number,
  shape: number,
): void {
  const left = PLOT.width * (index % PLOT.perRow);
  const y = HEADING_HEIGHT + PLOT.height * Math.floor(index / PLOT.perRow);
  const at = (x: number, label: string) => ({ x: left + x, y, label });

  // Turning clockwise, a drop on a crest moves the way the wave does, as in real water.
  const phase = (TURN * distance) / WAVELENGTH;
  const cycle = scene.add(
    "Cycle",
    { ...at(0, "phase"), display: Display.LightCycle },
    { from: phase, to: phase - TURN, step: TURN, stepDuration: SECONDS_PER_WAVE, autoplay: true },
  );
  const turn = scene.add("MakeEulerZ", at(210, "turn"));
  const circle = scene.add("MatrixMulMatrix", at(440, "turn · every drop"));
  const children = [
    scene.transform("EulerY", [bearing], { display: Display.Label }),
    scene.transform("Translation", [distance, 0, 0], { display: Display.Label }),
  ];
  const place = scene.add("Sequence", { ...at(660, "place"), y: y + 45, children });
  const pose = scene.add("Sequence", at(940, "circle"));
  const outwards = distance / (RINGS * SPACING);
  const tint = INNER_COLOR.map((inner, i) => inner + outwards * (OUTER_COLOR[i] - inner));
  const model = scene.add("Model", at(1130, "drop"), { tint, tintStrength: 1, showAxes: false });

  scene.wire(cycle, 0, turn, 0);
  scene.wire(turn, 0, circle, 0);
  scene.wire(shape, 0, circle, 1);
  scene.wire(circle, 0, pose, SequenceInput.Matrix);
  scene.wire(place, SequenceOutput.Chain, pose, SequenceInput.Parent);
  scene.wire(pose, SequenceOutput.Chain, model, 0);
}

/** The text of the scene, which is too big to keep as a file. */
export function fieldOfCycles(): string {
  const scene = new SceneWriter();
  const shape = addSharedShape(scene);
  scene.add("Note", { x: 440, y: 0 }, { text: NOTE, width: 790 });
  for (const [index, drop] of dropsOfPond().entries()) addDrop(scene, drop, index, shape);

  const { document } = scene;
  const [view] = document.views;
  view.camera = { ...view.camera, elevation: 26, radius: 26, fov: 30, pivot: [0, -1.7, 0] };
  view.layers = { ...view.layers, grid: false, worldAxes: false };
  const bottom = HEADING_HEIGHT + PLOT.height - 30;
  document.workArea = { left: -10, top: -4, right: PLOT.width + 100, bottom, zoom: 1.25 };
  return scene.text();
}

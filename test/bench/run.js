/** Measures the built library, so that the figures are those of what people run. */

import { cpus } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { KINDS } from "../../systems/nodes/catalogue.ts";
import { builtCommand } from "../support/built.js";
import { assertClose } from "../support/numbers.js";
import { SceneBuilder } from "../support/scenes.js";
import { cyclesFloor } from "./floor.js";
import { chainScene, cyclesScene, diamondScene } from "./scenes.js";

const library = join(dirname(await builtCommand()), "index.js");
const { openScene } = await import(pathToFileURL(library));

const GROUPS = 10_000;
const FRAME = 1 / 60;
const ROUNDS = 21;
const TICKS_PER_ROUND = 30;

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Median milliseconds per tick of each contender. They take turns, so noise hits all alike. */
function race(contenders) {
  const times = contenders.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    contenders.forEach((tick, i) => {
      const start = performance.now();
      for (let n = 0; n < TICKS_PER_ROUND; n++) tick(FRAME);
      times[i].push((performance.now() - start) / TICKS_PER_ROUND);
    });
  }
  return times.map(median);
}

/** An engine that has only ever seen five kinds of node would flatter us. */
async function runEveryKind() {
  const scene = new SceneBuilder();
  const float = scene.cycle({ from: 0.1, to: 0.9 });
  const vec3 = scene.operator("FloatsToVector3", [float]);
  const sources = {
    float,
    vec3,
    vec4: scene.operator("Vector3ToVector", [vec3, float]),
    quat: scene.operator("EulerToQuat", [float]),
    matrix: scene.operator("MakeEulerX", [float]),
  };
  for (const { keyword, menu, inputs } of KINDS) {
    if (menu?.[0] === "Operator") scene.operator(keyword, [sources[inputs[0].type]]);
    if (menu?.[0] === "Transformation") scene.sequence([scene.transform(keyword)]);
  }
  const camera = scene.camera();
  scene.wire(sources.matrix, [camera.view, 1]);
  scene.screen(camera.id);
  const opened = await openScene(scene.text());
  for (let i = 0; i < 5000; i++) opened.advance(FRAME);
}

await runEveryKind();
const floor = cyclesFloor(GROUPS);
const shapes = [
  cyclesScene(GROUPS),
  cyclesScene(GROUPS, { running: GROUPS / 100 }),
  chainScene(10_000),
  diamondScene(1000),
];
const scenes = await Promise.all(shapes.map((shape) => openScene(shape.text())));
const [plain, all, few, chain, diamond] = race([
  floor.tick,
  ...scenes.map(({ advance }) => advance),
]);

const { models } = scenes[0].snapshot();
shapes[0].workspace.models.forEach(({ id }, i) => {
  assertClose(models[id], floor.model(i), `group ${i} against the plain loop`, 1e-6);
});

const row = (name, time, note = "") =>
  `${name.padEnd(44)}${time.toFixed(3).padStart(8)} ms  ${note}`;
console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}`);
console.log(row("Plain loop, 10,000 cycle groups", plain));
console.log(row("Tick, 10,000 cycle groups", all, `${(all / plain).toFixed(2)}x the plain loop`));
console.log(
  row("Tick, 1% of them running", few, `${((100 * few) / all).toFixed(1)}% of the full tick`),
);
console.log(row("Tick, chain of 10,000 sequences", chain));
console.log(row("Tick, 1,000 diamond layers", diamond));

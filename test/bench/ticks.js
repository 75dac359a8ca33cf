/** One tick of each shape, beside the floor and litegraph.js, whose results must be ours. */

import { assertClose } from "../support/numbers.js";
import { chainFloor, cyclesFloor, diamondFloor } from "./floor.js";
import { openScene } from "./library.js";
import { litegraphOf } from "./litegraph.js";
import { ms, printRow, race, TICKS_PER_ROUND, times } from "./measure.js";
import { chainScene, cyclesScene, diamondScene } from "./scenes.js";

/** The peer takes so long that one of its ticks covers the time of this many of ours. */
const PEER_STRIDE = 15;

async function compare(name, shape, floor) {
  const scene = await openScene(shape.text());
  const peer = litegraphOf(shape);
  const [plain, ours] = race([floor.tick, scene.advance]);
  const [theirs] = race(
    [(seconds) => peer.tick(seconds * PEER_STRIDE)],
    TICKS_PER_ROUND / PEER_STRIDE,
  );

  const { models } = scene.snapshot();
  shape.workspace.models.forEach(({ id }, i) => {
    assertClose(models[id], floor.model(i), `${name}: model ${i} against the floor`, 1e-6);
    assertClose(models[id], peer.valueOf(id), `${name}: model ${i} against litegraph.js`, 1e-6);
  });
  const againstFloor = `${times(ours / plain)} the floor (${ms(plain)})`;
  const againstPeer = `${times(theirs / ours)} faster than litegraph.js (${ms(theirs)})`;
  printRow(`Tick, ${name}`, ms(ours), `${againstFloor}, ${againstPeer}`);
  return scene;
}

const full = await compare("10,000 cycle groups", cyclesScene(10_000), cyclesFloor(10_000));
const idle = await openScene(cyclesScene(10_000, { running: 100 }).text());
const [all, few] = race([full.advance, idle.advance]);
printRow("Tick, 1% of them running", ms(few), `${((100 * few) / all).toFixed(1)}% of the tick`);
await compare("chain of 10,000 sequences", chainScene(10_000), chainFloor(10_000));
await compare("1,000 diamond layers", diamondScene(1000), diamondFloor(1000));

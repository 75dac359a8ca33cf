/** The half of the page benchmark that runs in the page, as `window.bench`. */

import { litegraphOf } from "./litegraph.js";
import { FRAME, median, percentile, timed, timedAsync } from "./measure.js";

export { race } from "./measure.js";

const WARM_UP_FRAMES = 60;

// Draw calls are counted and not carried out: a software rasteriser would take both cores.
let drawCalls = 0;
for (const name of ["drawArrays", "drawElements"].flatMap((name) => [name, `${name}Instanced`])) {
  WebGL2RenderingContext.prototype[name] = () => void drawCalls++;
}
for (const name of ["clear", "clearBufferfv", "clearBufferfi", "blitFramebuffer"]) {
  WebGL2RenderingContext.prototype[name] = () => {};
}

/** Times `draw` once for each of the browser's own frames, so that caches are as cold as in use. */
export async function frames(count, draw = () => window.framewise.frame(FRAME)) {
  const times = [];
  let drawCallsBefore;
  for (let i = -WARM_UP_FRAMES; i < count; i++) {
    await new Promise(requestAnimationFrame);
    if (i === 0) drawCallsBefore = drawCalls;
    const time = timed(draw);
    if (i >= 0) times.push(time);
  }
  return {
    median: median(times),
    slow: percentile(times, 0.99),
    drawCalls: (drawCalls - drawCallsBefore) / count,
  };
}

export async function litegraphFrames(count, file, zoom) {
  const canvas = document.body.appendChild(document.createElement("canvas"));
  Object.assign(canvas, { width: innerWidth, height: innerHeight });
  const graph = litegraphOf(file);
  const draw = graph.showOn(canvas, zoom);
  const result = await frames(count, () => {
    graph.tick(FRAME);
    draw();
  });
  canvas.remove();
  return result;
}

/** How long `work` takes, and the longest that it keeps the page from answering. */
export async function withLongestPause(work) {
  let [last, pause] = [performance.now(), 0];
  const beat = () => {
    pause = Math.max(pause, performance.now() - last);
    last = performance.now();
  };
  const heart = setInterval(beat);
  const time = await timedAsync(work);
  clearInterval(heart);
  beat();
  return { time, pause };
}

/** Timing and reporting. Free of Node's modules, because the page runs it too. */

export const FRAME = 1 / 60;
const ROUNDS = 21;
export const TICKS_PER_ROUND = 30;

export function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.round(share * (values.length - 1))];
}

export const median = (values) => percentile(values, 0.5);

export function timed(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

export async function timedAsync(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Median milliseconds per tick of each contender. They take turns, so noise hits all alike. */
export function race(contenders, ticks = TICKS_PER_ROUND) {
  const times = contenders.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    contenders.forEach((tick, i) => {
      const time = timed(() => {
        for (let n = 0; n < ticks; n++) tick(FRAME);
      });
      times[i].push(time / ticks);
    });
  }
  return times.map(median);
}

const rounded = (value) => Number(value.toPrecision(3)).toLocaleString("en");
export const ms = (value) => `${rounded(value)} ms`;
export const times = (value) => `${rounded(value)}x`;

export function printRow(name, figure, note = "") {
  console.log(`${name.padEnd(50)}${figure.padStart(10)}  ${note}`);
}

import type { Work } from "../../systems/work.ts";

const SLICE_MILLISECONDS = 25;

/** Unlike a timer, a message is not held back in a hidden tab. */
export function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resume) => {
    port1.onmessage = () => {
      port1.close();
      resume();
    };
    port2.postMessage(null);
  });
}

/** Runs a long job a slice at a time, so that the page draws and answers in between. */
export async function inSlices<Result>(
  work: Work<Result>,
  onProgress: (share: number) => void,
): Promise<Result> {
  let deadline = performance.now() + SLICE_MILLISECONDS;
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    if (performance.now() < deadline) continue;
    onProgress(step.value);
    await nextTask();
    deadline = performance.now() + SLICE_MILLISECONDS;
  }
}

import { recall, remember } from "../../ui/local-storage.ts";

export interface Progress {
  /** The step to resume at, from 0. */
  readonly step: number;
  /** It was played to its end at least once. */
  readonly isFinished: boolean;
}

export function progressOf(key: string): Progress {
  const { step, isFinished } = Object(recall(`tutorial.1.${key}`));
  return { step: Number.isInteger(step) && step > 0 ? step : 0, isFinished: isFinished === true };
}

export function noteProgress(key: string, changes: Partial<Progress>): void {
  remember(`tutorial.1.${key}`, { ...progressOf(key), ...changes });
}

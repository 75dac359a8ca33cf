export interface CycleStore {
  value: Float64Array;
  /** +1 while heading for `to`; -1 on the way back of a ping-pong. */
  direction: Float64Array;
  /** Seconds since the last step of a stepped cycle. */
  timer: Float64Array;
  running: Uint8Array;
  /** It has not moved since it was opened or stopped, so its value follows `from`. */
  resting: Uint8Array;

  /** In force now, from a wire or from the node's own field. Evaluation writes these. */
  from: Float64Array;
  to: Float64Array;
  step: Float64Array;
  phase: Float64Array;

  /** Copies of the settings that every tick reads. */
  stepDuration: Float64Array;
  smooth: Uint8Array;
  mode: Uint8Array;

  /** For cycles with pulse wires: how far into the tick it is, and when it next meets a bound. */
  clock: Float64Array;
  due: Float64Array;
}

export function createCycleStore(capacity: number): CycleStore {
  return {
    value: new Float64Array(capacity),
    direction: new Float64Array(capacity),
    timer: new Float64Array(capacity),
    running: new Uint8Array(capacity),
    resting: new Uint8Array(capacity),
    from: new Float64Array(capacity),
    to: new Float64Array(capacity),
    step: new Float64Array(capacity),
    phase: new Float64Array(capacity),
    stepDuration: new Float64Array(capacity),
    smooth: new Uint8Array(capacity),
    mode: new Uint8Array(capacity),
    clock: new Float64Array(capacity),
    due: new Float64Array(capacity),
  };
}

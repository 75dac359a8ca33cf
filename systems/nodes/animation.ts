import { addComponent } from "bitecs";
import { msg } from "../../components/message.ts";
import { Display } from "../../components/node.ts";
import { CycleMode, type CycleSettings } from "../../components/settings.ts";
import { phasedValue } from "../cycles/phase.ts";
import type { InputSpec, KindDeclaration } from "./kind.ts";
import { float, pulse } from "./pins.ts";
import { choices, type Declared, flag, real, whole } from "./setting.ts";
import { settingsOf } from "./settings.ts";
import { integer, type Shape } from "./shapes.ts";

export const CycleInput = {
  From: 0,
  To: 1,
  Step: 2,
  Play: 3,
  Pause: 4,
  Stop: 5,
  Prev: 6,
  Next: 7,
  Phase: 8,
} as const;

/** Pulses have no operands, so the phase's follows that of the step. */
const PHASE_OPERAND = 3;

export const CycleOutput = {
  Value: 0,
  Play: 1,
  Pause: 2,
  Stop: 3,
  Prev: 4,
  Next: 5,
  Begin: 6,
  End: 7,
} as const;

const MIN_STEP_DURATION = 0.01;

const transport = ["play", "pause", "stop", "prev", "next"].map((name) => pulse(name));

export const PULSE: KindDeclaration = {
  keyword: "PulseToPulse",
  title: "pulse",
  label: msg("Pulse"),
  menu: [msg("Animate")],
  help: msg("A button that sends a pulse. Wired, it passes pulses on."),
  inputs: [pulse()],
  outputs: [pulse()],
};

const CYCLE_SETTINGS: Declared<CycleSettings> = {
  from: real(0, { caption: msg("from"), inStops: true }),
  to: real(10, { caption: msg("to"), inStops: true }),
  step: real(0.2, { caption: msg("step"), inStops: true, limits: () => ({ min: 0 }) }),
  stepDuration: real(0.5, {
    caption: msg("seconds per step"),
    inStops: true,
    limits: () => ({ min: MIN_STEP_DURATION }),
  }),
  manualStep: real(0.1, { caption: msg("single step") }),
  phase: real(0, { caption: msg("phase"), inStops: true, isOwn: true }),
  mode: whole<CycleMode, CycleSettings>(CycleMode.Repeat, {
    shape: integer(0, 2) as Shape<CycleMode>,
    menu: [
      {
        path: [msg("Mode")],
        choices: choices<CycleMode>({
          once: [msg("Once"), CycleMode.Once],
          repeat: [msg("Repeat"), CycleMode.Repeat],
          pingPong: [msg("Ping-pong"), CycleMode.PingPong],
        }),
      },
    ],
  }),
  smooth: flag(true, { menu: [{ toggle: msg("Smooth") }] }),
  autoplay: flag(false, { name: "isRunning" }),
};

const field = (name: string): InputSpec => ({ ...float(name), setting: name });

export const CYCLE: KindDeclaration = {
  keyword: "Cycle",
  title: "cycle",
  label: msg("Cycle"),
  menu: [msg("Animate")],
  help: msg("A number that runs from one value to another as time passes."),
  family: "cycle",
  inputs: [
    field("from"),
    field("to"),
    field("step"),
    ...transport,
    {
      ...field("phase"),
      isOwn: true,
      help: msg("By how many periods the value is ahead. Pulses do not move."),
    },
  ],
  outputs: [float("value"), ...transport, pulse("begin"), pulse("end")],
  settings: CYCLE_SETTINGS,
  displays: [Display.Full, Display.SetValues, Display.LightCycle, Display.Label],

  install(world, node, previous) {
    const { Cycle } = world;
    const settings = settingsOf(world, node, "cycle");
    const { from, to, step, stepDuration, smooth, mode, autoplay } = settings;
    if (!previous) {
      addComponent(world, node, Cycle);
      Cycle.value[node] = Cycle.from[node] = from;
      Cycle.to[node] = to;
      Cycle.step[node] = step;
      Cycle.timer[node] = 0;
      Cycle.resting[node] = 1;
      Cycle.running[node] = Number(autoplay);
    }
    if (!previous || Cycle.mode[node] !== mode) Cycle.direction[node] = 1;
    Cycle.mode[node] = mode;
    Cycle.smooth[node] = Number(smooth);
    Cycle.stepDuration[node] = stepDuration;
    // A step that was shortened falls due at once, but only once.
    Cycle.timer[node] = Math.min(Cycle.timer[node], stepDuration);
  },

  sweep({ arena: { values: v }, plan, Cycle }, steps, count) {
    const { nodes, outputs, firstOperand, operands } = plan;
    const { value, resting, from: froms, to: tos, step: strides, phase: phases } = Cycle;
    for (let n = 0; n < count; n++) {
      const node = nodes[steps[n]];
      const out = outputs[steps[n]];
      const first = firstOperand[steps[n]];
      const from = v[operands[first + CycleInput.From]];
      const to = v[operands[first + CycleInput.To]];
      const stride = v[operands[first + CycleInput.Step]];
      const phase = v[operands[first + PHASE_OPERAND]];
      if (Number.isNaN(from + to + stride + phase)) {
        v[out] = Number.NaN;
        continue;
      }
      froms[node] = from;
      tos[node] = to;
      strides[node] = Math.max(stride, 0);
      phases[node] = phase;
      if (resting[node]) value[node] = from;
      v[out] = phase === 0 ? value[node] : phasedValue(Cycle, node);
    }
  },
};

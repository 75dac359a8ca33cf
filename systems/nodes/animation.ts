import { addComponent } from "bitecs";
import { msg } from "../../components/message.ts";
import { Display } from "../../components/node.ts";
import { CycleMode } from "../../components/settings.ts";
import type { KindDeclaration } from "./kind.ts";
import { OPERATOR_SETTINGS } from "./operators/declare.ts";
import { float, pulse } from "./pins.ts";
import { settingsOf } from "./settings.ts";

export const CycleInput = {
  From: 0,
  To: 1,
  Step: 2,
  Play: 3,
  Pause: 4,
  Stop: 5,
  Prev: 6,
  Next: 7,
} as const;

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

export const MIN_STEP_DURATION = 0.01;

const transport = ["play", "pause", "stop", "prev", "next"].map((name) => pulse(name));

export const PULSE: KindDeclaration = {
  keyword: "PulseToPulse",
  title: "pulse",
  menu: [msg("Animate")],
  help: msg("A button that sends a pulse. Wired, it passes pulses on."),
  inputs: [pulse()],
  outputs: [pulse()],
  settings: OPERATOR_SETTINGS,
};

export const CYCLE: KindDeclaration = {
  keyword: "Cycle",
  title: "cycle",
  menu: [msg("Animate")],
  help: msg("A number that runs from one value to another as time passes."),
  inputs: [float("from", "field"), float("to", "field"), float("step", "field"), ...transport],
  outputs: [float("value"), ...transport, pulse("begin"), pulse("end")],
  settings: {
    family: "cycle",
    from: 0,
    to: 10,
    step: 0.2,
    manualStep: 0.1,
    stepDuration: 0.5,
    smooth: true,
    mode: CycleMode.Repeat,
    autoplay: false,
  },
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
    world.arena.values.set([from, to, step], world.Node.address[node] + 1);
  },

  sweep({ arena: { values: v }, plan, Cycle }, steps, count) {
    const { nodes, outputs, firstOperand, operands } = plan;
    const { value, resting, from: froms, to: tos, step: strides } = Cycle;
    for (let n = 0; n < count; n++) {
      const node = nodes[steps[n]];
      const out = outputs[steps[n]];
      const first = firstOperand[steps[n]];
      const from = v[operands[first + CycleInput.From]];
      const to = v[operands[first + CycleInput.To]];
      const stride = v[operands[first + CycleInput.Step]];
      if (Number.isNaN(from + to + stride)) {
        v[out] = Number.NaN;
        continue;
      }
      froms[node] = from;
      tos[node] = to;
      strides[node] = Math.max(stride, 0);
      v[out] = resting[node] ? from : value[node];
    }
  },
};

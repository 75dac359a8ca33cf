import type { Control } from "../../components/layout.ts";
import { inEnglish } from "../../components/message.ts";
import { Display } from "../../components/node.ts";
import { CycleInput, CycleOutput } from "../nodes/animation.ts";
import { type NodeKind, type PinSpec, settingNamed } from "../nodes/kind.ts";
import { CELL_GAP, cellWidth, PADDING } from "./metrics.ts";
import {
  captionButton,
  cell,
  checkBox,
  iconButton,
  inputPin,
  outputPin,
  rows,
  text,
} from "./parts.ts";
import { column, fixed, growing, type Part, padded, row, SPRING, stretched } from "./stack.ts";

const BUTTON_HEIGHT = 26;
/** Lower than other rows, which keeps a cycle as low as I3T's. */
const PULSE_HEIGHT = 16;

export function cycleBody(kind: NodeKind, display: Display, decimals: number): Part {
  const width = cellWidth(decimals) + 1;
  // The rows that `locate` names are in the order of the settings. The value is `cell:0,1`.
  const field = (key: string): Part => {
    const setting = settingNamed(kind, key);
    const number = cell(
      width,
      { of: "setting", key, index: 0 },
      { row: kind.settings.indexOf(setting) },
    );
    const caption = setting.caption ? text(inEnglish(setting.caption)) : null;
    return growing(row([caption, SPRING, number], CELL_GAP));
  };
  const pulses = (specs: readonly PinSpec[], line: (name: string, pin: number) => Part): Part[] =>
    display === Display.Full
      ? [column(specs.flatMap(({ type, name }, pin) => (type === "pulse" ? line(name, pin) : [])))]
      : [];

  const inputs = rows([
    row([inputPin(CycleInput.From), field("from")]),
    row([inputPin(CycleInput.To), field("to")]),
    row([inputPin(CycleInput.Step), field("step")]),
    display === Display.LightCycle ? null : row([inputPin(CycleInput.Phase), field("phase")]),
    ...pulses(kind.inputs, (name, pin) =>
      row([inputPin(pin, PULSE_HEIGHT), text(name, "dim", PULSE_HEIGHT)]),
    ),
  ]);
  const value = cell(width, { of: "output", pin: CycleOutput.Value, index: 0 }, { column: 1 });
  const outputs = rows([
    row([SPRING, value, outputPin(CycleOutput.Value)]),
    ...pulses(kind.outputs, (name, pin) =>
      row([SPRING, text(name, "dim", PULSE_HEIGHT), outputPin(pin, PULSE_HEIGHT)]),
    ),
  ]);
  const middle = display === Display.LightCycle ? lightControls() : fullControls(field);
  return padded(row([inputs, growing(middle), outputs], PADDING + 2), 0, PADDING + 1);
}

const progress = stretched(fixed(0, 19, { type: "progress" }));

function buttons(...controls: Control[]): Part {
  return row(
    controls.map((control) => growing(iconButton(control, 28, BUTTON_HEIGHT))),
    CELL_GAP,
  );
}

function lightControls(): Part {
  return column([progress, buttons("playPause", "stop")], PADDING);
}

function fullControls(field: (key: string) => Part): Part {
  const modes = [
    captionButton("once", "once", 8),
    captionButton("repeat", "repeat", 8),
    captionButton("pingPong", "ping-pong", 8),
  ];
  return column(
    [
      progress,
      buttons("skipToStart", "playPause", "stop", "skipToEnd"),
      row(modes.map(growing), 1),
      row([checkBox("smooth", "smooth")]),
      row([field("stepDuration")]),
      row(
        [field("manualStep"), iconButton("previous", 22, 19), iconButton("next", 22, 19)],
        CELL_GAP,
      ),
    ],
    PADDING + 3,
  );
}

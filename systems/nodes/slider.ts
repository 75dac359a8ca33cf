import { msg } from "../../components/message.ts";
import type { KindDeclaration } from "./kind.ts";
import { float } from "./pins.ts";
import { type Declared, real } from "./setting.ts";

type SliderSettings = Readonly<Record<"min" | "max" | "step" | "value", number>>;

const settings: Declared<SliderSettings> = {
  min: real(0, { caption: msg("min"), inStops: true, limits: ({ max }) => ({ max }) }),
  max: real(1, { caption: msg("max"), inStops: true, limits: ({ min }) => ({ min }) }),
  step: real(0.01, { caption: msg("step"), inStops: true, limits: () => ({ min: 0 }) }),
  value: real(0, { hasTrack: true, inStops: true, limits: (range) => range }),
};

export const SLIDER: KindDeclaration = {
  keyword: "Slider",
  title: "slider",
  label: msg("Slider"),
  aliases: ["range", "parameter"],
  menu: [msg("Animate")],
  help: msg("A number that you drag between min and max. A step of 0 lets it slide freely."),
  outputs: [{ ...float("value"), setting: "value" }],
  settings,
  decimals: 2,
};

import { addComponent } from "bitecs";
import * as v from "valibot";
import { type Message, msg } from "../../components/message.ts";
import type { ScreenSettings } from "../../components/settings.ts";
import type { KindDeclaration } from "./kind.ts";
import { float, screen } from "./pins.ts";
import { resizedSide } from "./resizing.ts";
import { type AnySetting, data, flag } from "./setting.ts";
import { settingsOf } from "./settings.ts";
import { type Shape, SIZE } from "./shapes.ts";

const LARGEST_SIDE = 8192;
/** A Screen is drawn anew at its size whenever the scene moves. */
const LARGEST_DRAGGED = 2048;

export const SCREEN_SIZE: Shape<number[]> = {
  schema: v.pipe(
    SIZE.schema,
    v.everyItem((side) => side <= LARGEST_SIDE),
  ),
  wanted: msg("2 positive numbers up to {limit}", { limit: LARGEST_SIDE }),
};

function pictureSwitch(toggle: Message): AnySetting {
  return flag(false, { isOwn: true, inStops: true, menu: [{ toggle }] });
}

export const SCREEN: KindDeclaration = {
  keyword: "Screen",
  title: "screen",
  label: msg("Screen"),
  menu: [],
  help: msg("Shows what a camera sees, and reports its own size."),
  family: "screen",
  inputs: [screen("camera")],
  outputs: [float("width"), float("height"), float("aspect")],
  settings: {
    screenSize: data([100, 100], { shape: SCREEN_SIZE, members: ["width", "height"] }),
    affineInterpolation: pictureSwitch(msg("No perspective correction")),
    showDepth: pictureSwitch(msg("Depth buffer")),
  },
  hasMenuButton: true,
  resized: (screen: ScreenSettings, right, down) => ({
    ...screen,
    width: resizedSide(screen.width, right, LARGEST_DRAGGED),
    height: resizedSide(screen.height, down, LARGEST_DRAGGED),
  }),
  install(world, node) {
    addComponent(world, node, world.Screen);
  },
  evaluate(world, node, out) {
    const { width, height } = settingsOf(world, node, "screen");
    world.arena.values.set([width, height, width / height], out);
  },
};

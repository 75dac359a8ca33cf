import type { Control, Rect } from "../../../../components/layout.ts";
import { Display } from "../../../../components/node.ts";
import { CycleMode } from "../../../../components/settings.ts";
import type { World } from "../../../../components/world.ts";
import { TEXT_FONT } from "../../../../systems/layout/metrics.ts";
import { faded } from "./colors.ts";
import type { Drawing } from "./context.ts";
import { ICONS, type Icon } from "./icons.ts";

const DISPLAY_ICONS: Record<Display, Icon> = {
  [Display.Full]: ICONS.expanded,
  [Display.SetValues]: ICONS.parameters,
  [Display.LightCycle]: ICONS.light,
  [Display.Label]: ICONS.collapsed,
};

const BUTTON_ICONS: Partial<Record<Control, Icon>> = {
  stop: ICONS.stop,
  skipToStart: ICONS.skipToStart,
  skipToEnd: ICONS.skipToEnd,
  previous: ICONS.previous,
  next: ICONS.next,
  previousKey: ICONS.previous,
  nextKey: ICONS.next,
  addKey: ICONS.plus,
  deleteKey: ICONS.minus,
};

function isOn({ Node, Cycle }: World, node: number, control: Control): boolean {
  const settings = Node.settings[node];
  if (settings.family === "operator") return control === "halfAngle" && settings.halfAngle === true;
  if (settings.family !== "cycle") return false;
  const states: Partial<Record<Control, boolean>> = {
    playPause: Cycle.running[node] === 1,
    smooth: settings.smooth,
    once: settings.mode === CycleMode.Once,
    repeat: settings.mode === CycleMode.Repeat,
    pingPong: settings.mode === CycleMode.PingPong,
  };
  return states[control] ?? false;
}

export function drawControl(
  { world, painter, palette }: Drawing,
  node: number,
  { control, caption }: { control: Control; caption: string },
  rect: Rect,
  isHovered: boolean,
): void {
  if (control === "display" || (control === "menu" && !caption)) {
    const icon =
      control === "menu" ? ICONS.menu : DISPLAY_ICONS[world.Node.display[node] as Display];
    painter.icon(icon, rect, 18, faded(palette.nodeTitle, isHovered ? 1 : 0.75));
    return;
  }
  const on = isOn(world, node, control);
  const fill = on ? palette.accent : isHovered ? palette.buttonHover : palette.button;
  const ink = on ? palette.textOnAccent : palette.text;
  if (control === "smooth" || control === "halfAngle") {
    const box = { x: rect.x, y: rect.y + (rect.height - 13) / 2, width: 13, height: 13 };
    painter.box(box, { fill, radius: 3, border: on ? undefined : palette.textDim });
    if (on) painter.icon(ICONS.check, box, 11, ink);
    const beside = { ...rect, x: rect.x + 18, width: rect.width - 18 };
    painter.text(caption, beside, { size: TEXT_FONT, color: palette.text });
    return;
  }
  painter.box(rect, { fill, radius: 4 });
  const icon = control === "playPause" ? (on ? ICONS.pause : ICONS.play) : BUTTON_ICONS[control];
  if (icon) painter.icon(icon, rect, Math.min(rect.height - 4, 18), ink);
  else painter.text(caption, rect, { size: TEXT_FONT, color: ink, align: "center" });
}

/** Commands for how models, cameras and annotations look. */

import { type Message, msg, verbatim } from "../../../../components/message.ts";
import type { CameraSettings, Numbers } from "../../../../components/settings.ts";
import type { World } from "../../../../components/world.ts";
import { linksOf } from "../../../../systems/graph/pins.ts";
import { ANNOTATION_COLORS } from "../../../../systems/nodes/annotations.ts";
import { BUILT_IN_MODELS, CAMERA, CameraSequence } from "../../../../systems/nodes/scene-graph.ts";
import { isFamily, settingsOf } from "../../../../systems/nodes/settings.ts";
import type { Action, Command } from "../commands.ts";
import type { Editor } from "../editor.ts";
import { idPart, nodeCommand, SettingsCommands } from "./for-selection.ts";

type Named<T> = readonly [label: Message, value: T];

const HUES: readonly Named<Numbers>[] = [
  [msg("Red"), [1, 0, 0]],
  [msg("Green"), [0, 1, 0]],
  [msg("Blue"), [0, 0, 1]],
  [msg("Yellow"), [1, 1, 0]],
  [msg("Teal"), [0, 1, 1]],
  [msg("Magenta"), [1, 0, 1]],
  [msg("Orange"), [1, 0.5, 0]],
];
const TINTS: readonly Named<Numbers>[] = [
  [msg("None"), [1, 1, 1]],
  ...HUES,
  [msg("Light Blue"), [0, 0.4, 0.65]],
  [msg("Brown"), [0.5, 0.2, 0]],
];

function css(color: Numbers): string {
  const bytes = color.map((channel) => 255 * channel);
  return `rgb(${bytes.join(" ")})`;
}

/** The hue at HSL saturation 0.9 and lightness 0.25: dark enough to see models through. */
const fillOf = (hue: Numbers): Numbers => hue.map((channel) => 0.025 + 0.45 * channel);

export function modelNames({ document }: World): string[] {
  return [...BUILT_IN_MODELS, ...document.imports.map(({ name }) => name)];
}

export function modelChoices(editor: Editor): Command[] {
  const models = new SettingsCommands(editor, "model");
  return modelNames(editor.world).map((model) =>
    models.choice(
      { id: `model.change.${model}`, label: verbatim(model), path: [msg("Change model")] },
      { model },
    ),
  );
}

export function modelCommands(editor: Editor): Action[] {
  const models = new SettingsCommands(editor, "model");
  const path = [msg("Visibility")];
  return [
    models.toggle({ id: "model.visible", label: msg("Model"), path }, "visible"),
    models.toggle({ id: "model.axes", label: msg("Model axes"), path }, "showAxes"),
    models.toggle({ id: "model.cull", label: msg("Back-face culling"), path }, "cullBackFaces"),
    models.toggle({ id: "model.opaque", label: msg("Opaque"), path }, "opaque"),
    models.slider(
      { id: "model.opacity", label: msg("Opacity"), path },
      ({ opaque, opacity }) => (opaque ? 1 : opacity),
      (settings, opacity) => ({ ...settings, opacity, opaque: opacity === 1 }),
    ),
    ...TINTS.map(([label, tint]) =>
      models.choice(
        { id: `model.tint.${idPart(label)}`, label, path: [msg("Tint")], swatch: css(tint) },
        { tint },
      ),
    ),
    models.slider(
      { id: "model.tintStrength", label: msg("Strength"), path: [msg("Tint")] },
      ({ tintStrength }) => tintStrength,
      (settings, tintStrength) => ({ ...settings, tintStrength }),
    ),
  ];
}

export function cameraCommands(editor: Editor): Action[] {
  const cameras = new SettingsCommands(editor, "camera");
  const path = [msg("Visibility")];
  const fillPath = [msg("Frustum fill")];
  const initialFill = (CAMERA.settings as CameraSettings).fillColor.slice(0, 3);
  const fills = [
    [msg("Default"), initialFill] as const,
    ...HUES.map(([name, hue]) => [name, fillOf(hue)] as const),
  ];
  return [
    nodeCommand(editor, {
      id: "camera.viewport",
      label: msg("Show viewport"),
      suits: (world, node) => isFamily(world, node, "camera"),
      isOn: (world, node) => settingsOf(world, node, "camera").showViewport,
      apply(edit, node, showViewport) {
        const { world } = edit;
        edit.configure(node, { ...settingsOf(world, node, "camera"), showViewport });
        const sequence = world.Node.children[node][CameraSequence.Viewport];
        if (!showViewport) for (const link of linksOf(world, sequence)) edit.disconnect(link);
      },
    }),
    cameras.toggle({ id: "camera.visible", label: msg("Camera"), path }, "showCamera"),
    cameras.toggle({ id: "camera.axes", label: msg("Camera axes"), path }, "showAxes"),
    cameras.toggle({ id: "camera.frustum", label: msg("Frustum"), path }, "showFrustum"),
    cameras.toggle({ id: "camera.fill", label: msg("Frustum fill"), path }, "fillFrustum"),
    ...fills.map(([label, fill]) =>
      cameras.change(
        { id: `camera.fillColor.${idPart(label)}`, label, path: fillPath, swatch: css(fill) },
        (settings) => ({ ...settings, fillColor: [...fill, settings.fillColor[3]] }),
        ({ fillColor }) => fill.every((channel, i) => Math.abs(channel - fillColor[i]) < 1e-3),
      ),
    ),
    cameras.slider(
      { id: "camera.fillOpacity", label: msg("Opacity"), path: fillPath },
      ({ fillColor }) => fillColor[3],
      (settings, opacity) => ({ ...settings, fillColor: settings.fillColor.with(3, opacity) }),
    ),
    ...HUES.map(([label, outlineColor]) =>
      cameras.choice(
        {
          id: `camera.outlineColor.${idPart(label)}`,
          label,
          path: [msg("Frustum outline")],
          swatch: css(outlineColor),
        },
        { outlineColor },
      ),
    ),
  ];
}

const NOTE_SIZES: readonly Named<number>[] = [
  [msg("Small"), 12],
  [msg("Medium"), 15],
  [msg("Large"), 20],
  [msg("Heading"), 30],
];
const INKS: readonly Named<string>[] = [
  [msg("Yellow"), ANNOTATION_COLORS.Yellow],
  [msg("Orange"), ANNOTATION_COLORS.Orange],
  [msg("Red"), ANNOTATION_COLORS.Red],
  [msg("Purple"), ANNOTATION_COLORS.Purple],
  [msg("Blue"), ANNOTATION_COLORS.Blue],
  [msg("Green"), ANNOTATION_COLORS.Green],
  [msg("Grey"), ANNOTATION_COLORS.Grey],
];

export function annotationCommands(editor: Editor): Command[] {
  const notes = new SettingsCommands(editor, "note");
  const frames = new SettingsCommands(editor, "frame");
  const frameColors = (key: "fill" | "outline", menu: Message): Command[] =>
    [...INKS, [msg("None"), ""] as const].map(([label, color]) =>
      frames.choice(
        {
          id: `frame.${key}.${idPart(label)}`,
          label,
          path: [menu],
          swatch: color || "transparent",
        },
        { [key]: color },
      ),
    );
  return [
    ...NOTE_SIZES.map(([label, fontSize]) =>
      notes.choice(
        { id: `note.size.${idPart(label)}`, label, path: [msg("Text size")] },
        { fontSize },
      ),
    ),
    ...INKS.map(([label, color]) =>
      notes.choice(
        { id: `note.color.${idPart(label)}`, label, path: [msg("Colour")], swatch: color },
        { color },
      ),
    ),
    ...frameColors("fill", msg("Fill")),
    ...frameColors("outline", msg("Border")),
  ];
}

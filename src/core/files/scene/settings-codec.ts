/**
 * The settings of each family of nodes in a file, read and written side by side. `node` is the
 * node's object as I3T knows it; `own` is its entry under the `framewise` key.
 */

import * as v from "valibot";
import { msg } from "../../../../components/message.ts";
import type {
  CycleMode,
  Family,
  Opaque,
  Settings,
  SettingsOf,
} from "../../../../components/settings.ts";
import { MIN_STEP_DURATION } from "../../../../systems/nodes/animation.ts";
import {
  COLOR,
  type Fields,
  FLAG,
  integer,
  matching,
  NUMBER,
  POSITIVE,
  SIZE,
  TEXT,
  VEC3,
  VEC4,
} from "./fields.ts";
import { real, reals, typedValue } from "./json.ts";
import { SCRIPT_PINS } from "./script-pins.ts";

export interface Written {
  readonly node: Opaque;
  readonly own?: Opaque;
}

/** Nested objects that a reader opened, so that their unknown keys are kept too. */
export type Opened = Record<string, Fields>;

interface Codec<S extends Settings> {
  read(initial: S, node: Fields, own: Fields, opened: Opened): S;
  write(settings: S, keyword: string): Written;
}

type PlainFamily = Exclude<Family, "transform" | "placeholder">;

const LARGEST_SCREEN = 8192;
const SCREEN_SIZE = {
  schema: v.pipe(
    SIZE.schema,
    v.everyItem((side) => side <= LARGEST_SCREEN),
  ),
  wanted: msg("2 positive numbers up to {limit}", { limit: LARGEST_SCREEN }),
};
const OPTIONAL_COLOR = matching(/^(#[0-9a-f]{6})?$/i, msg("a colour such as #5aa9ff, or empty"));
/** Any other address would make opening a scene call a stranger's server. */
const EMBEDDED_IMAGE = matching(
  /^(data:image\/(png|jpeg|webp|gif);base64,|$)/,
  msg("an embedded picture"),
);
const CYCLE_MODE = integer(0, 2);

const CODECS: { [F in PlainFamily]: Codec<SettingsOf<F>> } = {
  operator: {
    read: (initial, node) =>
      node.read("halfAngle", FLAG) ? { ...initial, halfAngle: true } : initial,
    write: ({ halfAngle }, keyword) => ({
      node: keyword === "AngleAxisToQuat" ? { halfAngle } : {},
    }),
  },

  value: {
    read: (initial, node) => ({
      ...initial,
      value: node.value("value", initial.value.length) ?? initial.value,
      stored: node.value("savedValue", initial.value.length) ?? null,
    }),
    write: ({ value, stored }) => ({
      node: { value: typedValue(value), savedValue: stored ? typedValue(stored) : undefined },
    }),
  },

  sequence: {
    read: (initial) => initial,
    write: () => ({ node: {} }),
  },

  camera: {
    read(initial, node, own, opened) {
      const frustum = node.object("frustum");
      opened.frustum = frustum;
      const oldFill = frustum.read("fillColor", VEC3)?.concat(initial.fillColor[3]);
      return {
        ...initial,
        showViewport: node.read("showViewport", FLAG) ?? initial.showViewport,
        showCamera: node.read("showCamera", FLAG) ?? initial.showCamera,
        showAxes: node.read("showAxes", FLAG) ?? initial.showAxes,
        showFrustum: frustum.read("show", FLAG) ?? initial.showFrustum,
        fillFrustum: frustum.read("fill", FLAG) ?? initial.fillFrustum,
        fillColor: frustum.read("fillColor4", VEC4) ?? oldFill ?? initial.fillColor,
        outlineColor: frustum.read("outlineColor", VEC3) ?? initial.outlineColor,
        vulkan: own.read("vulkan", FLAG) ?? initial.vulkan,
      };
    },
    write: (camera) => ({
      node: {
        showViewport: camera.showViewport,
        showCamera: camera.showCamera,
        showAxes: camera.showAxes,
        frustum: {
          show: camera.showFrustum,
          fill: camera.fillFrustum,
          fillColor4: reals(camera.fillColor),
          outlineColor: reals(camera.outlineColor),
        },
      },
      own: { vulkan: camera.vulkan || undefined },
    }),
  },

  screen: {
    read(initial, node) {
      const oldSize = node.read("aspect", SCREEN_SIZE);
      const size = node.read("screenSize", SCREEN_SIZE) ?? oldSize;
      return size ? { ...initial, width: size[0], height: size[1] } : initial;
    },
    write: ({ width, height }) => ({ node: { screenSize: reals([width, height]) } }),
  },

  model: {
    read(initial, node, own) {
      const model = node.read("model", TEXT) ?? initial.model;
      return {
        ...initial,
        model: model === "default_cube" ? "Cube" : model,
        visible: node.read("visible", FLAG) ?? initial.visible,
        showAxes: node.read("showAxes", FLAG) ?? initial.showAxes,
        opaque: node.read("opaque", FLAG) ?? initial.opaque,
        opacity: node.read("opacity", NUMBER) ?? initial.opacity,
        cullBackFaces: own.read("cullBackFaces", FLAG) ?? initial.cullBackFaces,
        tint: node.read("tint", VEC3) ?? initial.tint,
        tintStrength: node.read("tintStrength", NUMBER) ?? initial.tintStrength,
      };
    },
    write: (model) => ({
      node: {
        model: model.model,
        visible: model.visible,
        showAxes: model.showAxes,
        opaque: model.opaque,
        opacity: real(model.opacity),
        tint: reals(model.tint),
        tintStrength: real(model.tintStrength),
      },
      own: { cullBackFaces: model.cullBackFaces ? undefined : false },
    }),
  },

  cycle: {
    read: (initial, node) => ({
      ...initial,
      from: node.read("from", NUMBER) ?? initial.from,
      to: node.read("to", NUMBER) ?? initial.to,
      step: Math.max(node.read("step", NUMBER) ?? initial.step, 0),
      manualStep: node.read("manualStep", NUMBER) ?? initial.manualStep,
      stepDuration: Math.max(
        node.read("stepDuration", NUMBER) ?? initial.stepDuration,
        MIN_STEP_DURATION,
      ),
      smooth: node.read("smooth", FLAG) ?? initial.smooth,
      mode: (node.read("mode", CYCLE_MODE) ?? initial.mode) as CycleMode,
      autoplay: node.read("isRunning", FLAG) ?? initial.autoplay,
    }),
    write: (cycle) => ({
      node: {
        from: real(cycle.from),
        to: real(cycle.to),
        step: real(cycle.step),
        manualStep: real(cycle.manualStep),
        stepDuration: real(cycle.stepDuration),
        smooth: cycle.smooth,
        isRunning: cycle.autoplay,
        mode: cycle.mode,
      },
    }),
  },

  script: {
    read: (initial, node, own) => ({
      ...initial,
      source: node.read("script", TEXT) ?? initial.source,
      pins: own.read("pins", SCRIPT_PINS) ?? null,
    }),
    write: ({ source, pins }) => ({ node: { script: source }, own: { pins: pins ?? undefined } }),
  },

  note: {
    read: (initial, node) => ({
      ...initial,
      text: node.read("text", TEXT) ?? initial.text,
      width: node.read("width", POSITIVE) ?? initial.width,
      fontSize: node.read("fontSize", integer(6, 96)) ?? initial.fontSize,
      color: node.read("color", COLOR) ?? initial.color,
    }),
    write: ({ family: _, ...note }) => ({ node: note }),
  },

  frame: {
    read: (initial, node) => ({
      ...initial,
      width: node.read("width", POSITIVE) ?? initial.width,
      height: node.read("height", POSITIVE) ?? initial.height,
      fill: node.read("fill", OPTIONAL_COLOR) ?? initial.fill,
      outline: node.read("outline", OPTIONAL_COLOR) ?? initial.outline,
    }),
    write: ({ family: _, ...frame }) => ({ node: frame }),
  },

  picture: {
    read: (initial, node) => ({
      ...initial,
      source: node.read("source", EMBEDDED_IMAGE) ?? initial.source,
      width: node.read("width", POSITIVE) ?? initial.width,
      height: node.read("height", POSITIVE) ?? initial.height,
    }),
    write: ({ family: _, ...picture }) => ({ node: picture }),
  },
};

/** Transformations and placeholders need more than their settings, and are handled apart. */
export function codecFor({ family }: Settings): Codec<Settings> {
  return CODECS[family as PlainFamily];
}

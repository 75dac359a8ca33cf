import { addComponent } from "bitecs";
import { msg } from "../../components/message.ts";
import { Display } from "../../components/node.ts";
import type { CameraSettings, Numbers } from "../../components/settings.ts";
import { multiply, setIdentity } from "../math/matrix.ts";
import { HUES, hue } from "./hues.ts";
import type { KindDeclaration } from "./kind.ts";
import { matrix, mul, screen } from "./pins.ts";
import { discardProduct } from "./sequence.ts";
import { type Choice, type Declared, flag, typed } from "./setting.ts";
import { settingsOf } from "./settings.ts";

export const CameraOutput = { Screen: 0, Matrix: 1, Chain: 2 } as const;

/** A camera's children, in the order of files. They act on a point in this order too. */
export const CAMERA_SEQUENCES = ["view", "projection", "viewport"] as const;
export const CameraSequence = { View: 0, Projection: 1, Viewport: 2 } as const;

const VISIBILITY = [msg("Visibility")];
const FILL = [msg("Frustum fill")];
const INITIAL_FILL = [0.35, 0.27, 0.06];

/** The hue at HSL saturation 0.9 and lightness 0.25: dark enough to see models through. */
const darkened = (rgb: Numbers): Numbers => rgb.map((channel) => 0.025 + 0.45 * channel);

/** Each keeps the fill's opacity. */
const FILLS: Choice<Numbers>[] = [
  hue("default", msg("Default"), INITIAL_FILL),
  ...HUES.map(({ id, label, value }) => hue(id, label, darkened(value))),
].map((fill) => ({ ...fill, value: (current) => [...fill.value, current[3]] }));

const CAMERA_SETTINGS: Declared<CameraSettings> = {
  showViewport: flag(false, { menu: [{ id: "viewport", toggle: msg("Show viewport") }] }),
  showCamera: flag(true, {
    inStops: true,
    menu: [{ id: "visible", path: VISIBILITY, toggle: msg("Camera") }],
  }),
  showAxes: flag(true, {
    inStops: true,
    menu: [{ id: "axes", path: VISIBILITY, toggle: msg("Camera axes") }],
  }),
  showFrustum: flag(true, {
    name: "frustum.show",
    inStops: true,
    menu: [{ id: "frustum", path: VISIBILITY, toggle: msg("Frustum") }],
  }),
  fillFrustum: flag(true, {
    name: "frustum.fill",
    inStops: true,
    menu: [{ id: "fill", path: VISIBILITY, toggle: msg("Frustum fill") }],
  }),
  fillColor: typed("vec4", [...INITIAL_FILL, 0.22], {
    name: "frustum.fillColor4",
    menu: [
      { path: FILL, choices: FILLS },
      {
        id: "fillOpacity",
        path: FILL,
        slider: msg("Opacity"),
        get: ({ fillColor }) => fillColor[3],
        set: (camera, opacity) => ({ ...camera, fillColor: camera.fillColor.with(3, opacity) }),
      },
    ],
  }),
  outlineColor: typed("vec3", [1, 0, 0], {
    name: "frustum.outlineColor",
    menu: [{ path: [msg("Frustum outline")], choices: HUES }],
  }),
  vulkan: flag(false, { isOwn: true }),
};

export const CAMERA: KindDeclaration = {
  keyword: "Camera",
  title: "camera",
  label: msg("Camera"),
  menu: [],
  help: msg("Looks at the scene through a view, a projection and optionally a viewport."),
  family: "camera",
  outputs: [screen("screen"), matrix("projection · view"), mul("models to track")],
  settings: CAMERA_SETTINGS,
  hasMenuButton: true,
  holds: "sequences",
  parts: CAMERA_SEQUENCES,
  appearance: "camera",
  displays: [Display.Full],
  install(world, node) {
    addComponent(world, node, world.Camera);
  },
  factors(world, node) {
    const sequences = world.Node.children[node];
    return settingsOf(world, node, "camera").showViewport ? sequences : sequences.slice(0, 2);
  },
  evaluate({ arena: { values: v }, plan: { operands }, revisions }, _node, out, first, end) {
    revisions.poses++;
    setIdentity(v, out);
    setIdentity(v, out + 16);
    let finite = true;
    for (let i = first; i < end; i++) finite = multiply(v, out, operands[i], out);
    if (!finite) return discardProduct(v, out, operands, first, end);
  },
};

import { addComponent } from "bitecs";
import { type Message, msg } from "../../components/message.ts";
import type { ModelSettings } from "../../components/settings.ts";
import { HUES, hue } from "./hues.ts";
import type { KindDeclaration } from "./kind.ts";
import { mul, vec3 } from "./pins.ts";
import { type Declared, flag, real, type SettingDeclaration, text, typed } from "./setting.ts";

export const ModelInput = { Matrix: 0, Tint: 1 } as const;

export const BUILT_IN_MODELS: readonly string[] = [
  "Arrow",
  "Arrow X",
  "Arrow Y",
  "Arrow Z",
  "Axes",
  "Block",
  "Bunny",
  "Cube",
  "Cylinder",
  "Duck",
  "Flag",
  "House",
  "Letter F",
  "Metal Box",
  "Plane",
  "Sphere",
  "Suzanne",
  "Teapot",
  "Wooden Box",
];

const VISIBILITY = [msg("Visibility")];
const TINT = [msg("Tint")];

const SURFACE = [msg("Surface")];

function surfaceSwitch(toggle: Message): SettingDeclaration<boolean, ModelSettings> {
  return flag(false, { isOwn: true, inStops: true, menu: [{ path: SURFACE, toggle }] });
}

const TINTS = [
  hue("none", msg("None"), [1, 1, 1]),
  ...HUES,
  hue("lightBlue", msg("Light Blue"), [0, 0.4, 0.65]),
  hue("brown", msg("Brown"), [0.5, 0.2, 0]),
];

const MODEL_SETTINGS: Declared<ModelSettings> = {
  model: text("Cube"),
  visible: flag(true, { inStops: true, menu: [{ path: VISIBILITY, toggle: msg("Model") }] }),
  showAxes: flag(true, {
    inStops: true,
    menu: [{ id: "axes", path: VISIBILITY, toggle: msg("Model axes") }],
  }),
  showAxesOfCopies: flag(false, {
    isOwn: true,
    inStops: true,
    menu: [{ path: VISIBILITY, toggle: msg("Axes of every copy") }],
  }),
  cullBackFaces: flag(true, {
    isOwn: true,
    menu: [{ id: "cull", path: VISIBILITY, toggle: msg("Back-face culling") }],
  }),
  opaque: flag(true, { inStops: true, menu: [{ path: VISIBILITY, toggle: msg("Opaque") }] }),
  opacity: real(1, {
    inStops: true,
    menu: [
      {
        path: VISIBILITY,
        slider: msg("Opacity"),
        get: ({ opaque, opacity }) => (opaque ? 1 : opacity),
        set: (model, opacity) => ({ ...model, opacity, opaque: opacity === 1 }),
      },
    ],
  }),
  tint: typed("vec3", [1, 1, 1], { inStops: true, menu: [{ path: TINT, choices: TINTS }] }),
  tintStrength: real(0.5, { inStops: true, menu: [{ path: TINT, slider: msg("Strength") }] }),
  showNormals: surfaceSwitch(msg("Normals")),
  wrongNormals: surfaceSwitch(msg("Move normals by M (wrong)")),
  wireframe: surfaceSwitch(msg("Wireframe")),
  chequer: surfaceSwitch(msg("Chequer")),
};

export const MODEL: KindDeclaration = {
  keyword: "Model",
  title: "model",
  menu: [msg("Model")],
  help: msg("A thing in the scene, placed by the sequences wired into it."),
  family: "model",
  inputs: [
    mul("model matrix"),
    {
      ...vec3("tint"),
      setting: "tint",
      isOwn: true,
      help: msg("A colour mixed into the model: red, green and blue, from 0 to 1."),
    },
  ],
  settings: MODEL_SETTINGS,
  hasMenuButton: true,
  appearance: "model",
  install(world, node) {
    addComponent(world, node, world.Model);
  },
  // Views read the matrix where it is, at the address of this node's input.
  sweep({ revisions }) {
    revisions.poses++;
  },
};

/** The commands of a Scene View. They change the view, not the scene, and make no undo steps. */

import type { SceneViewState } from "../../../components/document.ts";
import type { Layers } from "../../../components/view.ts";
import { Side } from "../../../components/wiring.ts";
import { reachable } from "../../../systems/graph/rules.ts";
import { selectedNodes } from "../../../systems/graph/selection.ts";
import { isFamily } from "../../../systems/nodes/settings.ts";
import type { Action, Command } from "../../core/editing/commands.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { type Body, shownBodies, sphereAround } from "./bodies.ts";
import type { CameraMotion } from "./camera/motion.ts";
import { framing, inMode, lookingFrom, PRESETS, type Preset } from "./camera/poses.ts";
import type { PaneContext } from "./pane-context.ts";

export interface SteeredPane extends PaneContext {
  readonly motion: CameraMotion;
  readonly aspect: number;
}

/** Each has a WebGL context of its own, and browsers allow about sixteen in all. */
export const MOST_VIEWS = 6;

const IN_PANE = ".pane";

const PRESET_KEYS: Record<Preset, string[]> = {
  front: ["Numpad1", "1"],
  back: ["Mod+Numpad1", "Shift+1"],
  right: ["Numpad3", "3"],
  left: ["Mod+Numpad3", "Shift+3"],
  top: ["Numpad7", "7"],
  bottom: ["Mod+Numpad7", "Shift+7"],
};

const SHOWN: Partial<Record<keyof Layers, string>> = {
  objects: "Objects",
  axes: "Local axes",
  grid: "Grid",
  worldAxes: "World axes",
  localGrid: "Grid of the reference frame",
  cameras: "Cameras",
  frustums: "Frustums",
};

const capitalised = (word: string): string => word[0].toUpperCase() + word.slice(1);

/** `pane` is asked whenever a command runs, so one set serves whichever view was used last. */
export function paneCommands(editor: Editor, pane: () => SteeredPane): Action[] {
  return [
    ...cameraCommands(editor, pane),
    ...displayCommands(editor, () => pane().state),
    ...openingCommands(editor, () => pane().state),
    ...referenceFrameCommands(editor, pane),
  ];
}

function cameraCommands(editor: Editor, pane: () => SteeredPane): Action[] {
  const frame = (keep: (body: Body) => boolean, otherwise: string): void => {
    const { motion, view, state, aspect } = pane();
    const sphere = sphereAround(
      shownBodies(editor.world, state.layers).filter(keep),
      view.frameFromWorld,
    );
    if (sphere) motion.flyTo(framing(motion.destination, sphere.centre, sphere.radius, aspect));
    else editor.notify("info", otherwise);
  };
  return [
    ...Object.entries(PRESETS).map(
      ([name, [azimuth, elevation]]): Command => ({
        id: `scene.look.${name}`,
        label: capitalised(name),
        path: ["Look from"],
        keys: PRESET_KEYS[name as Preset],
        within: IN_PANE,
        run: () => pane().motion.flyTo(lookingFrom(pane().motion.destination, azimuth, elevation)),
      }),
    ),
    {
      id: "scene.frameSelection",
      label: "Frame the selection",
      keys: ["F", "Numpad0"],
      within: IN_PANE,
      isAvailable: () => selectedNodes(editor.world).length > 0,
      run() {
        const affected = reachable(editor.world, selectedNodes(editor.world), Side.Output);
        frame(({ node }) => affected.has(node), "The selection moves nothing that is shown.");
      },
    },
    {
      id: "scene.frameAll",
      label: "Frame the scene",
      keys: ["Home"],
      within: IN_PANE,
      run: () => frame(() => true, "The scene shows no model or camera."),
    },
    ...(["orbit", "trackball"] as const).map(
      (mode): Command => ({
        id: `scene.mode.${mode}`,
        label: capitalised(mode),
        path: ["Camera"],
        isChecked: () => pane().state.camera.mode === mode,
        run() {
          const { state, motion, aspect } = pane();
          state.camera = inMode(motion.take(), mode, aspect);
        },
      }),
    ),
    {
      id: "scene.fov",
      label: "Field of view",
      path: ["Camera"],
      min: 5,
      max: 150,
      step: 1,
      get: () => Math.round(pane().state.camera.fov),
      set(degrees) {
        pane().motion.take().fov = degrees;
      },
    },
  ];
}

function displayCommands(editor: Editor, state: () => SceneViewState): Command[] {
  const layer = (id: string, label: string, menu: string, key: keyof Layers): Command => ({
    id,
    label,
    path: [menu],
    isChecked: () => state().layers[key],
    run() {
      state().layers = { ...state().layers, [key]: !state().layers[key] };
    },
  });
  return [
    ...Object.entries(SHOWN).map(([key, label]) =>
      layer(`scene.show.${key}`, label, "Show", key as keyof Layers),
    ),
    ...(["XZ", "XY", "YZ"] as const).map((plane) =>
      layer(`scene.plane.${plane}`, plane, "Grid planes", `plane${plane}`),
    ),
    {
      id: "scene.worldLighting",
      label: "World lighting",
      help: "The lights stay fixed in the world instead of following the camera.",
      isChecked: () => !editor.world.document.lightFollowsCamera,
      run() {
        editor.world.document.lightFollowsCamera = !editor.world.document.lightFollowsCamera;
      },
    },
    {
      id: "scene.manipulators",
      label: "Manipulators",
      isChecked: () => state().manipulators,
      run() {
        state().manipulators = !state().manipulators;
      },
    },
  ];
}

function openingCommands(editor: Editor, state: () => SceneViewState): Command[] {
  return [
    {
      id: "scene.newView",
      label: "New Scene View",
      isAvailable: () => editor.world.document.views.length < MOST_VIEWS,
      run() {
        editor.world.document.views.push({
          ...state(),
          camera: { ...state().camera },
          extra: null,
        });
        editor.events.emit("views");
      },
    },
    {
      id: "scene.closeView",
      label: "Close this Scene View",
      isAvailable: () => editor.world.document.views.length > 1,
      run() {
        const { views } = editor.world.document;
        views.splice(views.indexOf(state()), 1);
        editor.events.emit("views");
      },
    },
  ];
}

function referenceFrameCommands(editor: Editor, pane: () => SteeredPane): Command[] {
  const selectedSequence = (): number | null => {
    const [node, second] = selectedNodes(editor.world);
    const isOne = node !== undefined && second === undefined;
    return isOne && isFamily(editor.world, node, "sequence") ? editor.world.Node.id[node] : null;
  };
  const setFrame = (id: number | null): void => {
    pane().state.referenceFrame = id;
  };
  const isCurrent = (): boolean => pane().state.referenceFrame === selectedSequence();
  return [
    {
      id: "scene.setFrame",
      label: "Reference frame",
      help: "See the scene from this sequence's frame.",
      suitsSelection: () => selectedSequence() !== null,
      isChecked: isCurrent,
      run: () => setFrame(isCurrent() ? null : selectedSequence()),
    },
    {
      id: "scene.resetFrame",
      label: "Back to the world's frame",
      isAvailable: () => pane().state.referenceFrame !== null,
      run: () => setFrame(null),
    },
  ];
}

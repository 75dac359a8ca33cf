/** The commands of a Scene View. They change the view, not the scene, and make no undo steps. */

import type { SceneViewState } from "../../../components/document.ts";
import { type Message, msg, verbatim } from "../../../components/message.ts";
import { type Layers, planeIn } from "../../../components/view.ts";
import { withAffected } from "../../../systems/graph/influence.ts";
import { selectedNodes } from "../../../systems/graph/selection.ts";
import { isFamily } from "../../../systems/nodes/settings.ts";
import type { Action, Command } from "../../core/editing/commands.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { shownBodies } from "./appearances/all.ts";
import { type Body, sphereAround } from "./bodies.ts";
import type { CameraMotion } from "./camera/motion.ts";
import { radiusInRange } from "./camera/moves.ts";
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

const SHOWN: Partial<Record<keyof Layers, Message>> = {
  objects: msg("Objects"),
  axes: msg("Local axes"),
  grid: msg("Grid"),
  worldAxes: msg("World axes"),
  localGrid: msg("Grid of the reference frame"),
  cameras: msg("Cameras"),
  frustums: msg("Frustums"),
};

const PRESET_NAMES: Record<Preset, Message> = {
  front: msg("Front"),
  back: msg("Back"),
  left: msg("Left"),
  right: msg("Right"),
  top: msg("Top"),
  bottom: msg("Bottom"),
};
const MODE_NAMES = { orbit: msg("Orbit"), trackball: msg("Trackball") };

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
  const frame = (keep: (body: Body) => boolean, otherwise: Message): void => {
    const { motion, view, state, aspect } = pane();
    const sphere = sphereAround(
      shownBodies(editor.world, state.layers).filter(keep),
      view.frameFromWorld,
    );
    if (sphere) motion.flyTo(framing(motion.destination, sphere.centre, sphere.radius, aspect));
    else editor.notify("info", otherwise);
  };
  const canTurn = (): boolean => !pane().state.layers.flat;
  return [
    {
      id: "scene.flat",
      label: msg("Flat view"),
      help: msg("Looks straight at the XY plane, without perspective."),
      keys: ["2"],
      within: IN_PANE,
      isChecked: () => pane().state.layers.flat,
      run() {
        const { state, motion } = pane();
        state.layers = { ...state.layers, flat: !state.layers.flat };
        if (!state.layers.flat) motion.take().radius = radiusInRange(state.camera);
      },
    },
    ...Object.entries(PRESETS).map(
      ([name, [azimuth, elevation]]): Command => ({
        id: `scene.look.${name}`,
        label: PRESET_NAMES[name as Preset],
        path: [msg("Look from")],
        keys: PRESET_KEYS[name as Preset],
        within: IN_PANE,
        isAvailable: canTurn,
        run: () => pane().motion.flyTo(lookingFrom(pane().motion.destination, azimuth, elevation)),
      }),
    ),
    {
      id: "scene.frameSelection",
      label: msg("Frame the selection"),
      keys: ["F", "Numpad0"],
      within: IN_PANE,
      isAvailable: () => selectedNodes(editor.world).length > 0,
      run() {
        const affected = withAffected(editor.world, selectedNodes(editor.world));
        frame(({ node }) => affected.has(node), msg("The selection moves nothing that is shown."));
      },
    },
    {
      id: "scene.frameAll",
      label: msg("Frame the scene"),
      keys: ["Home"],
      within: IN_PANE,
      run: () => frame(() => true, msg("The scene shows no model or camera.")),
    },
    ...(["orbit", "trackball"] as const).map(
      (mode): Command => ({
        id: `scene.mode.${mode}`,
        label: MODE_NAMES[mode],
        path: [msg("Camera")],
        isAvailable: canTurn,
        isChecked: () => pane().state.camera.mode === mode,
        run() {
          const { state, motion, aspect } = pane();
          state.camera = inMode(motion.take(), mode, aspect);
        },
      }),
    ),
    {
      id: "scene.fov",
      label: msg("Field of view"),
      path: [msg("Camera")],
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
  const layer = (id: string, label: Message, menu: Message, name: keyof Layers): Command => {
    const key = (): keyof Layers => planeIn(editor.world.document.convention.up, name);
    return {
      id,
      label,
      path: [menu],
      isChecked: () => state().layers[key()],
      run() {
        state().layers = { ...state().layers, [key()]: !state().layers[key()] };
      },
    };
  };
  return [
    ...Object.entries(SHOWN).map(([key, label]) =>
      layer(`scene.show.${key}`, label, msg("Show"), key as keyof Layers),
    ),
    {
      ...layer("scene.show.numbers", msg("Numbers on the axes"), msg("Show"), "numbers"),
      isAvailable: () => !state().layers.flat,
    },
    ...(["XZ", "XY", "YZ"] as const).map((plane) => ({
      ...layer(`scene.plane.${plane}`, verbatim(plane), msg("Grid planes"), `plane${plane}`),
      isAvailable: () => !state().layers.flat,
    })),
    {
      id: "scene.worldLighting",
      label: msg("World lighting"),
      help: msg("The lights stay fixed in the world instead of following the camera."),
      isChecked: () => !editor.world.document.lightFollowsCamera,
      run() {
        editor.world.document.lightFollowsCamera = !editor.world.document.lightFollowsCamera;
      },
    },
    {
      id: "scene.manipulators",
      label: msg("Manipulators"),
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
      label: msg("New Scene View"),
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
      label: msg("Close this Scene View"),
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
      label: msg("Reference frame"),
      help: msg("See the scene from this sequence's frame."),
      suitsSelection: () => selectedSequence() !== null,
      isChecked: isCurrent,
      run: () => setFrame(isCurrent() ? null : selectedSequence()),
    },
    {
      id: "scene.resetFrame",
      label: msg("Back to the world's frame"),
      isAvailable: () => pane().state.referenceFrame !== null,
      run: () => setFrame(null),
    },
  ];
}

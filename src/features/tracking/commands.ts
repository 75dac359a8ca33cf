import { NO_ENTITY } from "../../../components/columns.ts";
import { type Message, msg, verbatim } from "../../../components/message.ts";
import type { Playback, TrackingDirection, TrackingRequest } from "../../../components/tracking.ts";
import type { World } from "../../../components/world.ts";
import { selectedNodes } from "../../../systems/graph/selection.ts";
import { handleOf, nodeWithId } from "../../../systems/graph/tree.ts";
import { vectorsOf, writtenSide } from "../../../systems/math/notation.ts";
import {
  canTrack,
  canTrackFromLeft,
  DEFAULT_TRACKING,
  setTracking,
} from "../../../systems/tracking/track.ts";
import { preferenceActions } from "../../core/editing/commands/preferences.ts";
import type { Action, Command } from "../../core/editing/commands.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { adjustTracking, jumpCursor, scrub, stepCursor } from "./cursor.ts";

/** Transformations cover most of a sequence or a camera, so each stands for its holder. */
function startAt(world: World, node: number): number | undefined {
  const parent = world.Node.parent[node];
  const start = parent === NO_ENTITY ? node : handleOf(world, parent);
  return canTrack(world, start) ? start : undefined;
}

function startCommand(editor: Editor, from: TrackingDirection): Command {
  const candidate = (): number | undefined => {
    const [node, second] = selectedNodes(editor.world);
    if (node === undefined || second !== undefined) return undefined;
    const start = startAt(editor.world, node);
    const suits =
      start !== undefined && (from === "right" || canTrackFromLeft(editor.world, start));
    return suits ? start : undefined;
  };
  return {
    id: from === "left" ? "tracking.fromLeft" : "tracking.fromRight",
    get label() {
      return writtenSide(vectorsOf(editor.world), from) === "left"
        ? msg("Start tracking from left")
        : msg("Start tracking from right");
    },
    help:
      from === "left"
        ? msg("Each matrix moves the coordinate frame.")
        : msg("Each matrix moves the model in the world."),
    path: [msg("Tracking")],
    suitsSelection: () => candidate() !== undefined,
    run() {
      const { world } = editor;
      const node = world.Node.id[candidate() as number];
      Object.assign(world.tracking.playback, { playing: false, rest: 0 });
      if (setTracking(world, { ...DEFAULT_TRACKING, node, from })) return;
      editor.notify(
        "info",
        msg("There is nothing to track yet. Put a transformation into a sequence first."),
      );
    },
  };
}

function canReverse(world: World): boolean {
  const { request } = world.tracking;
  return request !== null && canTrackFromLeft(world, nodeWithId(world, request.node));
}

function reverse(editor: Editor): void {
  const { world } = editor;
  const before = world.tracking.request as TrackingRequest;
  const from = before.from === "left" ? "right" : "left";
  if (setTracking(world, { ...before, from })) return;
  setTracking(world, before);
  editor.notify(
    "info",
    writtenSide(vectorsOf(world), from) === "left"
      ? msg("From the left the camera is left out, and no other matrix remains.")
      : msg("From the right the camera is left out, and no other matrix remains."),
  );
}

const DECOMPOSITIONS = {
  none: msg("In one piece"),
  plain: msg("Plain"),
  shirley: verbatim("Shirley"),
  brown: verbatim("Brown"),
} as const;

export function trackingCommands(editor: Editor): Action[] {
  const request = (): TrackingRequest | null => editor.world.tracking.request;
  const playback = (): Playback => editor.world.tracking.playback;
  const isTracking = (): boolean => request() !== null;
  const hasCamera = (): boolean =>
    (editor.world.tracking.result?.camera ?? NO_ENTITY) !== NO_ENTITY;
  const whileTracking = (
    name: string,
    label: Message,
    rest: Partial<Command> & Pick<Command, "run">,
  ): Command => ({
    id: `tracking.${name}`,
    label,
    isAvailable: isTracking,
    ...rest,
  });
  const viewportScale = (key: "xy" | "z", label: Message): Action => ({
    id: `tracking.viewportScale.${key}`,
    label,
    path: [msg("Pixels to a unit")],
    min: 1,
    max: 100,
    step: 1,
    isAvailable: hasCamera,
    get: () => (request() ?? DEFAULT_TRACKING).viewportScale[key],
    set(value) {
      const { viewportScale } = request() ?? DEFAULT_TRACKING;
      adjustTracking(editor.world, { viewportScale: { ...viewportScale, [key]: value } });
    },
  });

  return [
    startCommand(editor, "right"),
    startCommand(editor, "left"),
    {
      id: "tracking.stopHere",
      label: msg("Stop tracking"),
      path: [msg("Tracking")],
      suitsSelection: () =>
        isTracking() &&
        selectedNodes(editor.world).some((node) => startAt(editor.world, node) !== undefined),
      run: () => void setTracking(editor.world, null),
    },
    whileTracking("stop", msg("Stop tracking"), {
      keys: ["Escape"],
      run: () => void setTracking(editor.world, null),
    }),
    whileTracking("play", msg("Play or pause tracking"), {
      keys: ["K"],
      run() {
        if (request()?.progress === 1) scrub(editor.world, 0);
        Object.assign(playback(), { playing: !playback().playing, rest: 0 });
      },
    }),
    whileTracking("loop", msg("Loop"), {
      isChecked: () => playback().loops,
      run() {
        playback().loops = !playback().loops;
      },
    }),
    whileTracking("reverse", msg("Switch direction"), {
      isAvailable: () => canReverse(editor.world),
      run: () => reverse(editor),
    }),
    whileTracking("forward", msg("Step on"), { run: () => stepCursor(editor, 1) }),
    whileTracking("back", msg("Step back"), { run: () => stepCursor(editor, -1) }),
    whileTracking("nextMatrix", msg("To the end of this matrix"), {
      keys: ["L"],
      run: () => jumpCursor(editor.world, 1),
    }),
    whileTracking("previousMatrix", msg("To the start of this matrix"), {
      keys: ["J"],
      run: () => jumpCursor(editor.world, -1),
    }),
    ...Object.entries(DECOMPOSITIONS).map(([decomposition, label]) =>
      whileTracking(`decomposition.${decomposition}`, label, {
        path: [msg("Projection")],
        isAvailable: hasCamera,
        isChecked: () => request()?.decomposition === decomposition,
        run: () =>
          adjustTracking(editor.world, {
            decomposition: decomposition as keyof typeof DECOMPOSITIONS,
          }),
      }),
    ),
    whileTracking("worldSpace", msg("Track in world space"), {
      help: msg("The camera's matrices move the tracked models instead of the whole scene."),
      isAvailable: hasCamera,
      isChecked: () => request()?.inWorldSpace ?? false,
      run: () => adjustTracking(editor.world, { inWorldSpace: !request()?.inWorldSpace }),
    }),
    viewportScale("xy", msg("Across")),
    viewportScale("z", msg("In depth")),
    ...preferenceActions(editor, "smoothTracking", "trackingSpeed", "trackingStep"),
    ...preferenceActions(editor, "highlightTracked", "trackingTrail"),
  ];
}

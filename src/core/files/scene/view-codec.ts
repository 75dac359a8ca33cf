/** The Scene Views of a file, in its `viewport` object. */

import {
  createSceneViewState,
  createViewCamera,
  type SceneDocument,
  type SceneViewState,
} from "../../../../components/document.ts";
import type { Opaque } from "../../../../components/settings.ts";
import { DEFAULT_LAYERS, type Layers, type ViewCamera } from "../../../../components/view.ts";
import {
  FLAG,
  FLAT_MATRIX,
  ID,
  NUMBER,
  POSITIVE,
  TEXT,
  VEC3,
} from "../../../../systems/nodes/shapes.ts";
import type { Fields } from "./fields.ts";
import { real, reals, withExtra } from "./json.ts";

export function readCamera(camera: Fields): ViewCamera {
  const initial = createViewCamera();
  return {
    mode: camera.read("mode", TEXT) === "TRACKBALL" ? "trackball" : "orbit",
    azimuth: camera.read("orbitCameraRotationX", NUMBER) ?? initial.azimuth,
    elevation: camera.read("orbitCameraRotationY", NUMBER) ?? initial.elevation,
    trackball: camera.read("trackballCameraRotation", FLAT_MATRIX) ?? initial.trackball,
    radius: camera.read("iorbitCameraRadius", POSITIVE) ?? initial.radius,
    pivot: camera.read("iorbitCameraPivot", VEC3) ?? initial.pivot,
    fov: camera.read("fov", POSITIVE) ?? initial.fov,
    near: camera.read("zNear", POSITIVE) ?? initial.near,
    far: camera.read("zFar", POSITIVE) ?? initial.far,
  };
}

export function writeCamera(camera: ViewCamera): Opaque {
  return {
    mode: camera.mode.toUpperCase(),
    orbitCameraRotationX: real(camera.azimuth),
    orbitCameraRotationY: real(camera.elevation),
    trackballCameraRotation: reals(camera.trackball),
    iorbitCameraRadius: real(camera.radius),
    iorbitCameraPivot: reals(camera.pivot),
    fov: real(camera.fov),
    zNear: real(camera.near),
    zFar: real(camera.far),
  };
}

function readView(view: Fields): SceneViewState {
  const camera = view.object("camera");
  return {
    ...createSceneViewState(),
    camera: readCamera(camera),
    manipulators: view.read("manipulator_enabled", FLAG) ?? true,
    extra: view.rest({ camera }),
  };
}

/** Files from before I3T had several views keep their one view in `mainScene`. */
export function readViewport(viewport: Fields, document: SceneDocument): void {
  const scene = viewport.object("scene");
  const mainScene = viewport.object("mainScene");
  const oldLighting = mainScene.read("lightFollowsCamera", FLAG);
  const oldView: SceneViewState = {
    ...createSceneViewState(),
    camera: readCamera(mainScene.object("camera")),
    manipulators: viewport.read("manipulator_enabled", FLAG) ?? true,
  };
  const views = viewport.objects("views").map(readView);
  document.views = views.length > 0 ? views : [oldView];
  document.lightFollowsCamera = scene.read("lightFollowsCamera", FLAG) ?? oldLighting ?? true;
  document.extra.viewport = viewport.rest({ scene, mainScene });
}

/** Writes both layouts, so that old and new releases of I3T restore the view. */
export function writeViewport({ views, lightFollowsCamera, extra }: SceneDocument): Opaque {
  const written = {
    scene: { lightFollowsCamera },
    views: views.map((view) =>
      withExtra(
        { manipulator_enabled: view.manipulators, camera: writeCamera(view.camera) },
        view.extra,
      ),
    ),
    manipulator_enabled: views[0].manipulators,
    mainScene: { lightFollowsCamera, camera: writeCamera(views[0].camera) },
  };
  return withExtra(written, extra.viewport);
}

export function readLayers(fields: Fields): Layers {
  const layers = Object.entries(DEFAULT_LAYERS).map(([key, initial]) => [
    key,
    fields.read(key, FLAG) ?? initial,
  ]);
  return Object.fromEntries(layers);
}

export function changedLayers(layers: Layers): Opaque {
  return Object.fromEntries(
    Object.entries(layers).filter(([key, shown]) => shown !== DEFAULT_LAYERS[key as keyof Layers]),
  );
}

/** What I3T does not save of a view. The list matches `viewport.views` by position. */
export function readOwnViews(own: Fields, { views }: SceneDocument): void {
  own.objects("views").forEach((fields, index) => {
    const view = views[index];
    if (!view) return;
    view.layers = readLayers(fields);
    view.referenceFrame = fields.read("referenceFrame", ID) ?? null;
    view.ownExtra = fields.rest();
  });
}

/** Only what differs from the defaults; nothing at all if nothing does. */
export function writeOwnViews({ views }: SceneDocument): Opaque[] | undefined {
  const written = views.map(({ layers, referenceFrame, ownExtra }) => {
    const frame = referenceFrame === null ? {} : { referenceFrame };
    return withExtra({ ...changedLayers(layers), ...frame }, ownExtra);
  });
  return written.some((view) => Object.keys(view).length > 0) ? written : undefined;
}

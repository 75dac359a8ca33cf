/**
 * Host functions for how the scene is looked at. Of those, history has only the size of
 * matrices, the convention and the cards.
 */

import { MAX_ZOOM, MIN_ZOOM, type WorkArea } from "../../../../components/document.ts";
import type { ViewCamera } from "../../../../components/view.ts";
import { setTracking } from "../../../../systems/tracking/track.ts";
import { addStop, removeStop } from "../../api/staging.ts";
import { requestFor } from "../../api/tracking.ts";
import type { TrackOptions } from "../../api/types.ts";
import { cardFor, existingCard } from "../../cards/checking.ts";
import { addCard, removeCard } from "../../cards/pinning.ts";
import { setConvention } from "../../editing/conventions.ts";
import { show } from "../../editing/showing.ts";
import type { Access } from "./access.ts";
import { type HostFunctions, number, numbers, table, whole } from "./arguments.ts";

export const CAMERA_NUMBERS = {
  orbit_camera_rotation_x: "azimuth",
  orbit_camera_rotation_y: "elevation",
  orbit_camera_radius: "radius",
  fov: "fov",
  near: "near",
  far: "far",
} as const satisfies Record<string, keyof ViewCamera>;

export function viewFunctions(access: Access): HostFunctions {
  function changeWorkArea(changes: Partial<WorkArea>): void {
    const { document } = access.world;
    document.workArea = { ...document.workArea, ...changes };
    access.editor.events.emit("workArea");
  }

  return {
    set_zoom: (zoom) =>
      changeWorkArea({ zoom: Math.min(Math.max(number(zoom), MIN_ZOOM), MAX_ZOOM) }),
    set_work_area(min, max) {
      const [left, top, right, bottom] = [...numbers(min, 2), ...numbers(max, 2)];
      changeWorkArea({ left, top, right, bottom });
    },
    view() {
      const [{ camera }] = access.world.document.views;
      const named = Object.entries(CAMERA_NUMBERS).map(([name, key]) => [name, camera[key]]);
      return { ...Object.fromEntries(named), orbit_camera_pivot: camera.pivot };
    },
    set_view(settings) {
      const [view] = access.world.document.views;
      const given = table(settings);
      const camera: ViewCamera = { ...view.camera, mode: "orbit" };
      for (const [name, key] of Object.entries(CAMERA_NUMBERS)) {
        camera[key] = number(given[name] ?? camera[key]);
      }
      camera.pivot = numbers(given.orbit_camera_pivot ?? camera.pivot, 3);
      const { radius, near, far, fov } = camera;
      if (!(radius > 0 && near > 0 && far > near && fov > 0 && fov < 180)) {
        throw new RangeError("A view needs a radius above 0, 0 < near < far, and 0 < fov < 180.");
      }
      Object.assign(view.camera, camera);
    },
    show: (options) => show(access.structuralEdit, table(options)),
    pin(id, options) {
      const card = cardFor(access.world, access.node(id), table(options ?? {}));
      return addCard(access.structuralEdit, card);
    },
    unpin: (card) => removeCard(access.structuralEdit, existingCard(access.world, card).id),
    add_stop: (options) => addStop(access.structuralEdit, table(options ?? {})) + 1,
    remove_stop(place) {
      const { length } = access.world.document.stops;
      if (whole(place, 1) > length) {
        throw new RangeError(`There is no stop ${place}: the scene has ${length}.`);
      }
      removeStop(access.structuralEdit, whole(place) - 1);
    },
    convention: () => ({ ...access.world.document.convention }),
    set_convention: (convention) => setConvention(access.structuralEdit, convention),
    track(id, from, progress) {
      access.refuseWhileEvaluating();
      const { world } = access;
      if (id === undefined) return setTracking(world, null);
      const options = { node: whole(id), from, progress } as TrackOptions;
      return setTracking(world, requestFor(world, options));
    },
    tracking() {
      const { request } = access.world.tracking;
      return request && { node: request.node, from: request.from, progress: request.progress };
    },
  };
}

/** The calls that author what an audience sees: stops, and the view that they hold. */

import * as v from "valibot";
import { msg } from "../../../components/message.ts";
import { STOP_SECONDS, type Stop } from "../../../components/stops.ts";
import type { World } from "../../../components/world.ts";
import { evaluate } from "../../../systems/evaluation/evaluate.ts";
import { hasMarkup } from "../../../systems/layout/maths.ts";
import { between, FLAG, ID, NUMBER, POSITIVE, TEXT, VEC3 } from "../../../systems/nodes/shapes.ts";
import { checkedOptions, existingCard } from "../cards/checking.ts";
import { capture } from "../editing/capture.ts";
import type { Edit } from "../editing/edit.ts";
import { type Changes, shown } from "../editing/settings.ts";
import type { CameraOptions, StopOptions } from "./types.ts";

const STOP_OPTIONS = {
  name: TEXT,
  caption: TEXT,
  maths: FLAG,
  seconds: between(STOP_SECONDS),
  cards: { schema: v.array(ID.schema), wanted: msg("a list of card ids") },
  workspace: FLAG,
};

const CAMERA_OPTIONS = {
  azimuth: NUMBER,
  elevation: NUMBER,
  radius: POSITIVE,
  pivot: VEC3,
  fov: between({ min: 1, max: 179 }),
  near: POSITIVE,
  far: POSITIVE,
};

/** Adds the scene as it stands as its last stop, and returns the index of that. */
export function addStop(edit: Edit, options: Changes): number {
  const { world } = edit;
  const { stops } = world.document;
  const given = checkedOptions<StopOptions>(options, STOP_OPTIONS);
  for (const id of given.cards ?? []) existingCard(world, id);
  evaluate(world);
  const stop: Stop = {
    ...capture(world, null, []),
    name: `Stop ${stops.length + 1}`,
    caption: "",
    maths: hasMarkup(given.caption ?? ""),
    seconds: STOP_SECONDS.initial,
    ...given,
  };
  edit.setProperty("stops", [...stops, stop]);
  return stops.length;
}

export function removeStop(edit: Edit, index: unknown): void {
  const { stops } = edit.world.document;
  if (typeof index !== "number" || !stops[index]) {
    throw new RangeError(
      `There is no stop at index ${shown(index)}: the scene has ${stops.length}.`,
    );
  }
  edit.setProperty("stops", stops.toSpliced(index, 1));
}

export function setCamera({ document }: World, options: Changes): void {
  const [view] = document.views;
  const given = checkedOptions<CameraOptions>(options, CAMERA_OPTIONS);
  const { near, far } = { ...view.camera, ...given };
  if (near >= far) {
    throw new RangeError(`"near" must be less than "far", but they are ${near} and ${far}.`);
  }
  const isTurned = "azimuth" in given || "elevation" in given;
  view.camera = { ...view.camera, ...given, ...(isTurned && { mode: "orbit" }) };
}

/** The settings that a stop holds. The others stay as the scene has them. */

import { dequal } from "dequal/lite";
import * as v from "valibot";
import type { Settings } from "../../components/settings.ts";
import type { NodeKind } from "./kind.ts";
import type { Setting } from "./setting.ts";
import { settled, valueIn } from "./settings.ts";

const isInStops = ({ inStops }: Setting): boolean => inStops === true;

export function hasStopValues(kind: NodeKind): boolean {
  return kind.settings.some(isInStops);
}

export function stopSettings(kind: NodeKind): Setting[] {
  return kind.settings.filter(isInStops);
}

/** By key. */
export function stopValues(kind: NodeKind, settings: Settings): Record<string, unknown> {
  return Object.fromEntries(
    stopSettings(kind).map((setting) => [setting.key, valueIn(settings, setting)]),
  );
}

/**
 * `own` with the values that a stop holds for its node; `own` itself if they are the same. An id may
 * have passed to a node of another kind since, and then the values do not fit and are ignored.
 */
export function withStopValues(
  kind: NodeKind,
  own: Settings,
  held: Settings | undefined,
): Settings {
  if (!held || held === own) return own;
  const fits = (setting: Setting): boolean => v.is(setting.shape.schema, valueIn(held, setting));
  const values = stopValues(kind, held);
  if (dequal(values, stopValues(kind, own)) || !stopSettings(kind).every(fits)) return own;
  return settled({ ...own, ...values });
}

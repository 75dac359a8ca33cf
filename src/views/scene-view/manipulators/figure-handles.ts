/** Dragging points and vectors in the scene. The figures show themselves, so the handles barely do. */

import { type Message, msg } from "../../../../components/message.ts";
import type { Numbers, Settings } from "../../../../components/settings.ts";
import { Side } from "../../../../components/wiring.ts";
import type { World } from "../../../../components/world.ts";
import { inputValue } from "../../../../systems/evaluation/addresses.ts";
import { isPlugged } from "../../../../systems/graph/pins.ts";
import { kindOf } from "../../../../systems/nodes/catalogue.ts";
import { draftOf, settled } from "../../../../systems/nodes/settings.ts";
import { circle } from "./figures.ts";
import { type Change, type Handle, LENGTH, type Manipulator, snapped, stepped } from "./handle.ts";
import type { Space } from "./space.ts";
import {
  AXES,
  area,
  between,
  moved,
  ORIGIN,
  span,
  type Vector,
  vectorAt,
  vectorOf,
} from "./vectors.ts";

interface GripSpec {
  readonly input: number;
  readonly label: Message;
  /** The input that its own is measured from. */
  readonly from?: number;
  /** It is only there while its node is selected, since many vectors share one origin. */
  readonly needsSelection?: boolean;
}

const GRIPS: Readonly<Record<string, readonly GripSpec[]>> = {
  DrawPoint: [{ input: 1, label: msg("Move the point") }],
  DrawVector: [
    { input: 2, label: msg("Move the origin"), needsSelection: true },
    { input: 1, label: msg("Move the tip of the vector"), from: 2 },
  ],
};

/** A setting that is shown at `base + value`. */
export interface Grip {
  readonly key: string;
  readonly label: Message;
  readonly base: Vector;
  /** Null while it cannot be dragged. */
  readonly value: Vector | null;
}

/** In CSS pixels. So near a whole or half number, a drag is drawn to it, which works by touch too. */
const MAGNET = 5;
const RING_RADIUS = 12;

export function isDraggable(world: World, node: number): boolean {
  const specs = GRIPS[kindOf(world, node).keyword] ?? [];
  return specs.some(({ input }) => !isPlugged(world, node, Side.Input, input));
}

export function gripsOf(world: World, node: number, isSelected: boolean): Grip[] {
  const { keyword, inputs } = kindOf(world, node);
  return GRIPS[keyword].map(({ input, label, from, needsSelection }) => {
    const base = from === undefined ? ORIGIN : inputValue(world, node, from);
    const isFree = !isPlugged(world, node, Side.Input, input) && (isSelected || !needsSelection);
    const value = base && isFree ? inputValue(world, node, input) : null;
    return {
      key: inputs[input].name,
      label,
      base: vectorAt(base ?? ORIGIN, 0),
      value: value && vectorAt(value, 0),
    };
  });
}

/** A ring that shows under the pointer, around something that is drawn in the scene itself. */
export function quietRing({ x, y }: Handle["grip"]): Handle["figure"] {
  const path = circle({ x, y }, RING_RADIUS);
  return { region: path, hit: path + circle({ x, y }, RING_RADIUS / 3) };
}

/** The two axes whose plane faces the eye most, the more level one on the screen first. */
function axesAt(space: Space, at: Vector): number[] {
  const arms = AXES.map((axis) => space.foreshortened(at, axis));
  const facing = arms.map((_, normal) =>
    Math.abs(area(arms[(normal + 1) % 3], arms[(normal + 2) % 3])),
  );
  const normal = Math.max(facing.indexOf(Math.max(...facing)), 0);
  const steepness = (axis: number): number => Math.abs(arms[axis].y) / span(arms[axis]);
  return [(normal + 1) % 3, (normal + 2) % 3].sort((a, b) => steepness(a) - steepness(b));
}

function handleOf(space: Space, { key, label, base, value: given }: Grip, index: number): Handle {
  const value = given ?? ORIGIN;
  const at = moved(base, value);
  const axes = axesAt(space, at);
  const grip = space.project(at);
  return {
    name: key,
    label,
    tone: "neutral",
    figure: given && space.isInFront(at) ? quietRing(grip) : null,
    grip,
    grab(grabbed) {
      const slip = between(grip, grabbed);
      return (space, pointer, snap) => {
        const hit = space.onPlane(at, AXES[axes[0]], AXES[axes[1]], between(slip, pointer));
        if (!hit) return null;
        const values = vectorOf((i) => {
          if (!axes.includes(i)) return value[i];
          const free = hit[i] - base[i];
          const near = snapped(free, LENGTH, true);
          const pixels = Math.abs(near - free) * span(space.velocity(hit, AXES[i]));
          return snap || (pixels <= MAGNET && Math.abs(near - free) <= LENGTH.snap / 5)
            ? near
            : free;
        });
        return { index, values };
      };
    },
    nudge(right, up, coarse) {
      const axis = axes[right === 0 ? 1 : 0];
      const { x, y } = space.velocity(at, AXES[axis]);
      const count = right * x - up * y < 0 ? -1 : 1;
      return { index, values: value.with(axis, stepped(value[axis], count, LENGTH, coarse)) };
    },
  };
}

/** The index of a change is that of its grip. */
export function gripManipulator(grips: readonly Grip[], space: Space): Manipulator {
  return { handles: grips.map((grip, index) => handleOf(space, grip, index)) };
}

export function withGripMoved(
  settings: Settings,
  grips: readonly Grip[],
  { index, values }: Change,
): Settings | null {
  // Adding 0 turns -0 into 0.
  const numbers: Numbers = values.map((value) => value + 0);
  return numbers.every(Number.isFinite)
    ? settled({ ...draftOf(settings), [grips[index].key]: numbers })
    : null;
}

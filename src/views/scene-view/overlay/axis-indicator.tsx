import type { ReadonlyMat4 } from "gl-matrix";
import type { JSX } from "preact";
import type { Numbers } from "../../../../components/settings.ts";
import { t } from "../../../base/language/translate.ts";
import type { Preset } from "../camera/poses.ts";
import { uprightAxis } from "../upright.ts";

const REACH = 29;
/** The view from the positive and the negative end of each of the viewer's axes. */
const VIEWPOINTS: readonly (readonly [positive: Preset, negative: Preset])[] = [
  ["right", "left"],
  ["top", "bottom"],
  ["front", "back"],
];

interface Props {
  /** Takes the axes to be shown into view space. */
  readonly matrix: Numbers;
  /** Takes them to the viewer's axes. */
  readonly upright: ReadonlyMat4;
  /** Scales each axis, so that one can pass through zero into its mirror image. */
  readonly signs?: Numbers;
  readonly caption?: string;
  readonly opacity?: number;
  /** Without it, the indicator only shows. */
  readonly onChoose?: (preset: Preset) => void;
}

/** Which way the axes point. Pressing an end of one looks from there. */
export function AxisIndicator(props: Props): JSX.Element {
  const { matrix, upright, signs, caption, opacity, onChoose } = props;
  const ends = ["X", "Y", "Z"].flatMap((name, axis) => {
    const direction = matrix.slice(4 * axis, 4 * axis + 3);
    const scale = (REACH * (signs?.[axis] ?? 1)) / (Math.hypot(...direction) || 1);
    const seen = uprightAxis(upright, axis);
    const presets = [...VIEWPOINTS[seen.axis]];
    if (scale * seen.sign < 0) presets.reverse();
    return presets.map((preset, side) => {
      const [x, y, z] = direction.map((component) => component * (side ? -scale : scale));
      return { name, preset, isPositive: side === 0, x, y: -y, z };
    });
  });
  return (
    <div class="axis-indicator" style={{ opacity }}>
      {ends.map(({ name, preset, isPositive, x, y, z }) => (
        <div key={`${name}${isPositive}`} style={{ color: `var(--axis-${name.toLowerCase()})` }}>
          {isPositive && (
            <i style={{ width: `${Math.hypot(x, y)}px`, rotate: `${Math.atan2(y, x)}rad` }} />
          )}
          <button
            type="button"
            class={isPositive ? "positive" : ""}
            style={{ translate: `${x}px ${y}px`, zIndex: Math.round(REACH + z) + 1 }}
            // The keyboard has the View menu for these.
            tabIndex={-1}
            disabled={!onChoose}
            aria-label={t("Look from {axis}", { axis: (isPositive ? "+" : "-") + name })}
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => onChoose?.(preset)}
          >
            <span class="axis-name">{isPositive && name}</span>
          </button>
        </div>
      ))}
      {caption && <small>{caption}</small>}
    </div>
  );
}

import type { JSX } from "preact";
import type { Numbers } from "../../../../components/settings.ts";
import { t } from "../../../base/language/translate.ts";
import type { Preset } from "../camera/poses.ts";

const REACH = 29;
/** The view from each axis's positive and negative end. */
const AXES: readonly (readonly [name: string, positive: Preset, negative: Preset])[] = [
  ["X", "right", "left"],
  ["Y", "top", "bottom"],
  ["Z", "front", "back"],
];

interface Props {
  /** Takes the axes to be shown into view space. */
  readonly matrix: Numbers;
  /** Scales each axis, so that one can pass through zero into its mirror image. */
  readonly signs?: Numbers;
  readonly caption?: string;
  readonly opacity?: number;
  /** Without it, the indicator only shows. */
  readonly onChoose?: (preset: Preset) => void;
}

/** Which way the axes point. Pressing an end of one looks from there. */
export function AxisIndicator({ matrix, signs, caption, opacity, onChoose }: Props): JSX.Element {
  const ends = AXES.flatMap(([name, ...presets], axis) => {
    const direction = matrix.slice(4 * axis, 4 * axis + 3);
    const scale = (REACH * (signs?.[axis] ?? 1)) / (Math.hypot(...direction) || 1);
    if (scale < 0) presets.reverse();
    return presets.map((preset, side) => {
      const [x, y, z] = direction.map((component) => component * (side ? -scale : scale));
      return { name, preset, isPositive: side === 0, x, y: -y, z };
    });
  });
  return (
    <div class="axis-indicator" style={{ opacity }}>
      {ends.map(({ name, preset, isPositive, x, y, z }) => (
        <div key={preset} style={{ color: `var(--axis-${name.toLowerCase()})` }}>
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

import { ArrowLeftRight, Pause, Play, Repeat, X } from "lucide";
import type { JSX } from "preact";
import { msg, plural } from "../../../components/message.ts";
import type { TrackingResult, TrackingStep } from "../../../components/tracking.ts";
import { vectorsOf, writtenSide } from "../../../systems/math/notation.ts";
import { t, translate } from "../../base/language/translate.ts";
import type { Command } from "../../core/editing/commands.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { shortStepName, stepName } from "../../core/editing/step-names.ts";
import { CommandButton } from "../../ui/command-button.tsx";
import { useLanguage } from "../../ui/hooks.ts";
import { MenuBar } from "../../ui/menu-bar.tsx";
import { menuOf } from "../../ui/menu-items.ts";
import { scrub } from "./cursor.ts";

const OPTIONS = [
  ...["preferences.smoothTracking", "preferences.trackingSpeed", "preferences.trackingStep", "-"],
  ...["tracking.previousMatrix", "tracking.nextMatrix", "-"],
  ...["preferences.highlightTracked", "preferences.trackingTrail", "-"],
  ...["tracking.decomposition.", "tracking.worldSpace", "tracking.viewportScale."],
  ...["preferences.frustumClipping", "preferences.depthBands", "preferences.followSpace"],
];

/** With more steps than this, neighbours of one role share a segment. */
const MOST_SEGMENTS = 60;
/** With more steps than this, they go by their short names. */
const MOST_NAMED = 12;
/** The cursor is drawn to a boundary within this many pixels. */
const SNAP = 5;

interface Segment {
  readonly step: TrackingStep;
  /** What parts it from the one before. */
  readonly edge: "sequence" | "matrix" | "part";
  count: number;
}

function edgeBetween(before: TrackingStep | undefined, step: TrackingStep): Segment["edge"] {
  if (before?.node === step.node) return "part";
  return before?.sequence === step.sequence ? "matrix" : "sequence";
}

function segmentsOf(steps: readonly TrackingStep[]): Segment[] {
  const segments: Segment[] = [];
  for (const step of steps) {
    const last = segments.at(-1);
    if (last && steps.length > MOST_SEGMENTS && last.step.role === step.role) {
      last.count++;
      continue;
    }
    segments.push({ step, edge: edgeBetween(last?.step, step), count: 1 });
  }
  return segments;
}

interface Props {
  readonly editor: Editor;
  readonly result: TrackingResult;
  readonly onHover: (isHovered: boolean) => void;
}

/** The controls of the tracking in progress. The slider runs the way that the cursor does. */
export function Timeline({ editor, result, onHover }: Props): JSX.Element {
  useLanguage();
  const { world, commands } = editor;
  const { steps, request, current } = result;
  const isLeftward = writtenSide(vectorsOf(world), request.from) === "right";
  const nameOf = steps.length > MOST_NAMED ? shortStepName : stepName;
  const percent = 100 * request.progress;
  const command = (name: string): Command => commands.get(`tracking.${name}`) as Command;

  const scrubTo = ({ currentTarget, clientX }: PointerEvent): void => {
    const { left, right, width } = (currentTarget as HTMLElement).getBoundingClientRect();
    const progress = (isLeftward ? right - clientX : clientX - left) / width;
    const boundary = Math.round(progress * steps.length) / steps.length;
    const snaps = Math.abs(progress - boundary) * width < SNAP && steps.length <= MOST_SEGMENTS;
    scrub(world, snaps ? boundary : progress);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== "Home" && event.key !== "End") return;
    event.preventDefault();
    scrub(world, Number(event.key === "End"));
  };

  return (
    <section class="timeline" aria-label={t("Tracking")}>
      <CommandButton
        command={command("play")}
        icon={world.tracking.playback.playing ? Pause : Play}
      />
      <CommandButton command={command("loop")} icon={Repeat} />
      <CommandButton command={command("reverse")} icon={ArrowLeftRight} />
      <span class="timeline-title">
        {isLeftward ? t("From right") : t("From left")} <b>{Math.round(percent)}%</b>
      </span>
      <div
        class={`timeline-track ${isLeftward ? "leftward" : ""}`}
        role="slider"
        tabIndex={0}
        aria-label={t("Tracking progress")}
        aria-valuenow={Math.round(percent)}
        aria-valuetext={`${Math.round(percent)}%, ${stepName(world, steps[current])}`}
        style={{ "--progress": `${percent}%` }}
        onPointerDown={(event) => {
          event.currentTarget.setPointerCapture(event.pointerId);
          scrubTo(event);
        }}
        onPointerMove={(event) =>
          event.currentTarget.hasPointerCapture(event.pointerId) && scrubTo(event)
        }
        onPointerEnter={() => onHover(true)}
        onPointerLeave={() => onHover(false)}
        onKeyDown={onKeyDown}
      >
        {segmentsOf(steps).map(({ step, edge, count }, index) => (
          <span key={index} class={`segment ${step.role} edge-${edge}`} style={{ flexGrow: count }}>
            {count > 1
              ? translate(plural(count, "{count} matrix", "{count} matrices"))
              : nameOf(world, step)}
          </span>
        ))}
        <i class="timeline-handle" />
      </div>
      <MenuBar
        label={msg("Tracking")}
        menus={[{ label: msg("Options"), items: () => menuOf(commands, OPTIONS) }]}
      />
      <CommandButton command={command("stop")} icon={X} />
    </section>
  );
}

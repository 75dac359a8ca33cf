import "./sliders.css";
import { Pause, Play, Square } from "lucide";
import type { JSX } from "preact";
import { setTracking } from "../../../systems/tracking/track.ts";
import { t } from "../../base/language/translate.ts";
import { setNumber } from "../../core/cards/operating.ts";
import { nodesOf } from "../../core/cards/pinning.ts";
import { moveTracking, scrubCycle } from "../../core/cards/timelines.ts";
import { operateCycle } from "../../core/editing/transport.ts";
import { Icon } from "../../ui/icon.tsx";
import { TypesetText } from "../../ui/typeset/text.tsx";
import type { CardProps } from "./context.ts";
import { Heading, inkOf, spoken } from "./texts.tsx";

/** So many places on a timeline for each of its steps, and on a cycle's. */
const PLACES = { step: 50, cycle: 200 };
/** The names of more steps would not fit side by side. */
const MOST_NAMED = 4;

interface TrackProps {
  readonly label: string;
  readonly text: string;
  readonly value: number;
  readonly min: number;
  readonly max: number;
  readonly step: number;
  readonly isDisabled?: boolean;
  /** Into how many parts marks divide it. */
  readonly parts?: number;
  readonly onInput: (value: number) => void;
  readonly onDone?: () => void;
}

/** It is filled from 0 to its value, so that a sign can be seen. */
function Track({
  label,
  text,
  value,
  min,
  max,
  step,
  parts = 1,
  ...props
}: TrackProps): JSX.Element {
  const shareOf = (at: number): number => Math.min(Math.max((at - min) / (max - min) || 0, 0), 1);
  const [from, to] = [shareOf(0), shareOf(value)].sort((a, b) => a - b);
  return (
    <div class="card-track" style={{ "--from": String(from), "--to": String(to) }}>
      {Array.from({ length: Math.max(parts - 1, 0) }, (_, i) => (
        <i style={{ "--at": String((i + 1) / parts) }} />
      ))}
      <input
        type="range"
        aria-label={spoken(label) || t("Slider")}
        aria-valuetext={text || undefined}
        min={min}
        max={max}
        step={step}
        value={Number.isFinite(value) ? value : min}
        disabled={props.isDisabled}
        onInput={(event) => props.onInput(event.currentTarget.valueAsNumber)}
        onChange={props.onDone}
        // A drag that ends where it began has no change event.
        onPointerUp={props.onDone}
        onBlur={props.onDone}
      />
    </div>
  );
}

export function Slider({ content, gesture }: CardProps<"slider">): JSX.Element {
  return (
    <div style={inkOf(content.axis)}>
      <Heading label={content.label}>{content.text}</Heading>
      <Track
        {...content}
        isDisabled={!content.isEditable}
        onInput={(value) =>
          gesture.update("Change value", (edit) => setNumber(edit, gesture.card, 0, value))
        }
        onDone={() => gesture.finish()}
      />
    </div>
  );
}

export function Timeline({ content, gesture }: CardProps<"cycle" | "tracking">): JSX.Element {
  const { type, label, text, progress, steps, isPlaying, isActive } = content;
  const { editor, card } = gesture;
  const isEmpty = type === "tracking" && steps.length === 0;
  const places = steps.length * PLACES.step || PLACES.cycle;

  function operate(operation: (cycle: number) => void): void {
    operation(nodesOf(editor.world, card)[0]);
    editor.events.emit("played", card.node);
  }

  function playOrPause(): void {
    const { world } = editor;
    if (type === "tracking") moveTracking(world, card, isPlaying ? progress : undefined);
    else operate((cycle) => operateCycle(world, cycle, isPlaying ? "pause" : "play"));
  }

  function scrub(to: number): void {
    if (type === "tracking") moveTracking(editor.world, card, to);
    else operate((cycle) => scrubCycle(editor.world, cycle, to));
  }

  const name = spoken(label);
  const current = Math.min(Math.floor(progress * steps.length), steps.length - 1);
  const hasNames = steps.length > 0 && steps.length <= MOST_NAMED;
  return (
    <>
      <Heading label={label}>{!hasNames && text}</Heading>
      <div class="card-transport">
        <button
          type="button"
          class="card-play"
          aria-label={isPlaying ? t("Pause {name}", { name }) : t("Play {name}", { name })}
          disabled={isEmpty}
          onClick={() => gesture.act(playOrPause)}
        >
          <Icon of={isPlaying ? Pause : Play} />
        </button>
        <Track
          {...{ label, text, min: 0, max: places, step: 1, value: progress * places }}
          parts={steps.length}
          isDisabled={isEmpty}
          onInput={(place) => gesture.act(() => scrub(place / places))}
        />
        {type === "tracking" && (
          <button
            type="button"
            aria-label={t("Stop tracking")}
            aria-disabled={!isActive}
            onClick={() => isActive && gesture.act(() => setTracking(editor.world, null))}
          >
            <Icon of={Square} />
          </button>
        )}
      </div>
      {hasNames && (
        <ol class="card-steps">
          {steps.map((step, i) => (
            <li aria-current={isActive && i === current ? "step" : undefined}>
              <TypesetText text={step} />
            </li>
          ))}
        </ol>
      )}
    </>
  );
}

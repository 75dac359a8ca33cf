/** A sequence as a product. A factor is tapped to switch it, and dragged to move it. */

import "./formula.css";
import { ArrowLeftRight } from "lucide";
import { Fragment, type JSX, type TargetedKeyboardEvent, type TargetedPointerEvent } from "preact";
import { useRef } from "preact/hooks";
import { nodeWithId } from "../../../systems/graph/tree.ts";
import { t } from "../../base/language/translate.ts";
import type { Factor } from "../../core/cards/content-types.ts";
import { switchFactor } from "../../core/cards/operating.ts";
import { nestAsWritten } from "../../core/editing/structure.ts";
import { Icon } from "../../ui/icon.tsx";
import { TypesetText } from "../../ui/typeset/text.tsx";
import type { CardProps } from "./context.ts";
import { followPress } from "./drag.ts";
import { Heading, spoken } from "./texts.tsx";

const ARROWS: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

function FactorText({ factor: { label, symbol } }: { factor: Factor }): JSX.Element {
  if (symbol === null) return <TypesetText text={label} />;
  return (
    <var>
      {symbol[0]}
      <sub>{symbol.slice(1)}</sub>
    </var>
  );
}

/** The index of the rectangle whose middle is nearest to the pointer. */
function nearest(boxes: readonly DOMRect[], { clientX, clientY }: PointerEvent): number {
  const distances = boxes.map(({ x, y, width, height }) =>
    Math.hypot(x + width / 2 - clientX, y + height / 2 - clientY),
  );
  return distances.indexOf(Math.min(...distances));
}

/** Buttons keep their places and factors move through them, so a swap leaves the focus where it is. */
export function Formula({
  content: { label, factors },
  gesture,
}: CardProps<"formula">): JSX.Element {
  const row = useRef<HTMLFieldSetElement>(null);
  /** A click follows a drag too. */
  const hasDragged = useRef(false);
  const buttons = (): HTMLElement[] => [
    ...(row.current?.querySelectorAll<HTMLElement>(".card-factor") ?? []),
  ];

  function move(from: number, to: number): void {
    if (from === to || !factors[to]) return;
    gesture.change("Reorder", (edit) => {
      const [factor, sequence] = [factors[from].id, gesture.card.node].map((id) =>
        nodeWithId(edit.world, id),
      );
      nestAsWritten(edit, factor, sequence, to);
    });
  }

  function onKeyDown(event: TargetedKeyboardEvent<HTMLElement>, place: number): void {
    hasDragged.current = false;
    if (!event.shiftKey || !Object.hasOwn(ARROWS, event.key)) return;
    event.preventDefault();
    move(place, place + ARROWS[event.key]);
    buttons()[place + ARROWS[event.key]]?.focus();
  }

  function onPointerDown(event: TargetedPointerEvent<HTMLElement>, place: number): void {
    if (event.button !== 0) return;
    const button = event.currentTarget;
    const boxes = buttons().map((each) => each.getBoundingClientRect());
    const zoom = boxes[place].width / button.offsetWidth;
    let target = place;
    const markTarget = (index: number): void => {
      for (const [i, each] of buttons().entries()) each.toggleAttribute("data-target", i === index);
    };
    const putBack = (): void => {
      button.style.translate = "";
      button.toggleAttribute("data-lifted", false);
      markTarget(-1);
    };
    hasDragged.current = false;
    followPress(event, {
      move(x, y, pointer) {
        hasDragged.current = true;
        button.style.translate = `${x / zoom}px ${y / zoom}px`;
        button.toggleAttribute("data-lifted", true);
        target = nearest(boxes, pointer);
        markTarget(target === place ? -1 : target);
      },
      drop() {
        putBack();
        move(place, target);
      },
      cancel: putBack,
      tap() {},
    });
  }

  function onClick({ id }: Factor): void {
    const wasDragged = hasDragged.current;
    hasDragged.current = false;
    if (wasDragged) return;
    gesture.change("Switch factor", (edit) => switchFactor(edit, nodeWithId(edit.world, id)));
  }

  return (
    <>
      <Heading label={label} />
      <fieldset ref={row} aria-label={spoken(label)}>
        {factors.length === 0 && <var>I</var>}
        {factors.map((factor, place) => (
          <Fragment key={place}>
            {place > 0 && (
              <button
                type="button"
                class="card-swap"
                aria-label={t("Swap {left} and {right}", {
                  left: spoken(factors[place - 1].name),
                  right: spoken(factor.name),
                })}
                onClick={() => move(place, place - 1)}
              >
                <Icon of={ArrowLeftRight} />
              </button>
            )}
            <button
              type="button"
              class="card-factor"
              aria-label={spoken(factor.name)}
              aria-pressed={factor.isOn}
              aria-keyshortcuts="Shift+ArrowLeft Shift+ArrowRight"
              onClick={() => onClick(factor)}
              onKeyDown={(event) => onKeyDown(event, place)}
              onPointerDown={(event) => onPointerDown(event, place)}
            >
              <FactorText factor={factor} />
            </button>
          </Fragment>
        ))}
      </fieldset>
    </>
  );
}

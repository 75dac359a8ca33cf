import "./cards.css";
import { dequal } from "dequal/lite";
import { type JSX, render } from "preact";
import type { Card } from "../../../components/stage.ts";
import type { World } from "../../../components/world.ts";
import { evaluate } from "../../../systems/evaluation/evaluate.ts";
import { onLanguageChange } from "../../base/language/translate.ts";
import { cardContent } from "../../core/cards/content.ts";
import type { CardContent } from "../../core/cards/content-types.ts";
import { type CardContext, Gesture } from "./context.ts";
import { Formula } from "./formula.tsx";
import { Numbers } from "./numbers.tsx";
import { LiveCanvas, Picture } from "./picture.tsx";
import { Slider, Timeline } from "./sliders.tsx";
import { Note, Switch } from "./texts.tsx";

/** It follows `editor.world`, so it outlives a working copy. A changed `Card` needs a new view. */
export interface CardView {
  /** A block of class `stage-card`, sized in em, which takes the width that it is given. */
  readonly element: HTMLElement;
  /** Catches up with the evaluated world. */
  frame(): void;
  dispose(): void;
}

/** Tells whether anything that a card can show has changed since it was last asked. */
function watcher(): (world: World) => boolean {
  const seen: unknown[] = [];
  const differs = (place: number, now: unknown): number => {
    const before = seen[place];
    seen[place] = now;
    return Number(before !== now);
  };
  return (world) =>
    differs(0, world) +
      differs(1, world.revisions.authored) +
      differs(2, world.revisions.values) +
      differs(3, world.tracking.result) +
      differs(4, world.tracking.playback.playing) >
    0;
}

function bodyOf(content: CardContent, gesture: Gesture, canvas: LiveCanvas): JSX.Element {
  switch (content.type) {
    case "slider":
      return <Slider content={content} gesture={gesture} />;
    case "cycle":
    case "tracking":
      return <Timeline content={content} gesture={gesture} />;
    case "numbers":
      return <Numbers content={content} gesture={gesture} />;
    case "formula":
      return <Formula content={content} gesture={gesture} />;
    case "screen":
    case "plot":
      return <Picture content={content} canvas={canvas} />;
    case "note":
      return <Note content={content} gesture={gesture} />;
    case "switch":
      return <Switch content={content} gesture={gesture} />;
  }
}

export function createCard(context: CardContext, card: Card): CardView {
  const { editor } = context;
  const element = document.createElement("div");
  element.className = `stage-card card-${card.show} is-${card.place}`;
  const hasChanged = watcher();
  const canvas = new LiveCanvas(context);
  let content: CardContent | null = null;

  function show(next: CardContent | null): void {
    content = next;
    if (element.hidden !== !content) element.hidden = !content;
    render(content && bodyOf(content, gesture, canvas), element);
  }

  function refresh(): void {
    evaluate(editor.world);
    show(cardContent(editor.world, card));
  }

  const gesture = new Gesture(editor, card, refresh);
  const stopListening = onLanguageChange(refresh);
  element.addEventListener("keydown", (event) => {
    if (event.key !== "Escape" || !gesture.isOpen) return;
    event.preventDefault();
    gesture.cancel();
  });
  refresh();

  return {
    element,
    frame() {
      if (hasChanged(editor.world)) {
        const next = cardContent(editor.world, card);
        if (!dequal(next, content)) show(next);
      }
      if (content?.type === "screen" || content?.type === "plot") canvas.frame(content);
    },
    dispose() {
      gesture.finish();
      stopListening();
      render(null, element);
      element.remove();
    },
  };
}

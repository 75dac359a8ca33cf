import "./panel.css";
import { type JSX, render } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { msg } from "../../../components/message.ts";
import { t, translate } from "../../base/language/translate.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { useEditorEvents } from "../../ui/hooks.ts";
import { CardsForm } from "../cards/index.ts";
import { Preview } from "./preview.ts";

const SHAPES = [
  { name: msg("Phone"), width: 390, height: 844 },
  { name: msg("Embed"), width: 760, height: 460 },
  { name: msg("Projector"), width: 1280, height: 720 },
];

/** Fills the Stage panel, and returns its step of the frame. */
export function showStagePanel(host: HTMLElement, editor: Editor): (seconds: number) => void {
  const preview = new Preview(editor);
  render(<StagePanel editor={editor} preview={preview} />, host);
  return (seconds) => {
    const { element } = preview;
    const room = element.parentElement?.clientWidth;
    if (room) element.style.scale = String(room / element.offsetWidth);
    preview.frame(seconds);
  };
}

function StagePanel({ editor, preview }: { editor: Editor; preview: Preview }): JSX.Element {
  useEditorEvents(editor, "worldReplaced", "edited", "preferences");
  const { stops } = editor.world.document;
  const [shape, setShape] = useState(SHAPES[2]);
  const [wanted, setStop] = useState(-1);
  const stop = Math.min(wanted, stops.length - 1);
  const screen = useRef<HTMLElement>(null);
  useLayoutEffect(() => screen.current?.append(preview.element), []);
  useLayoutEffect(() => {
    preview.show(stop);
    Object.assign(preview.element.style, {
      width: `${shape.width}px`,
      height: `${shape.height}px`,
    });
  });

  return (
    <div class="side-panel stage-panel">
      <div class="button-row">
        {SHAPES.map((each) => (
          <button
            key={each.width}
            type="button"
            class="button"
            aria-pressed={each === shape}
            title={`${each.width} × ${each.height}`}
            onClick={() => setShape(each)}
          >
            {translate(each.name)}
          </button>
        ))}
      </div>
      <figure
        class="stage-preview"
        ref={screen}
        aria-label={t("Preview of the stage")}
        style={{ "--aspect": shape.width / shape.height }}
      />
      {stops.length > 0 && (
        <select
          aria-label={t("Stop to preview")}
          value={stop}
          onChange={({ currentTarget }) => setStop(Number(currentTarget.value))}
        >
          <option value={-1}>{t("The scene as it is")}</option>
          {stops.map(({ name }, index) => (
            <option key={index} value={index}>{`${index + 1}. ${name}`}</option>
          ))}
        </select>
      )}
      <CardsForm editor={editor} stop={stop} />
    </div>
  );
}

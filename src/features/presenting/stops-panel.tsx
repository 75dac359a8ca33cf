import "./stops-panel.css";
import { Eye, GripVertical } from "lucide";
import { type JSX, render } from "preact";
import { useRef, useState } from "preact/hooks";
import { t } from "../../base/language/translate.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { useEditorEvents } from "../../ui/hooks.ts";
import { Icon } from "../../ui/icon.tsx";
import type { Presenter } from "./presenter.ts";
import { deleteStop, moveStop } from "./stop-edits.ts";
import { StopForm } from "./stop-form.tsx";

const ROW_STEPS: Record<string, number> = { ArrowUp: -1, ArrowDown: 1 };

export function showStops(element: HTMLElement, editor: Editor, presenter: Presenter): void {
  render(<StopsPanel editor={editor} presenter={presenter} />, element);
}

function StopsPanel({ editor, presenter }: { editor: Editor; presenter: Presenter }): JSX.Element {
  useEditorEvents(editor, "opened", "edited", "preferences", "presenting");
  const { stops } = editor.world.document;
  const [wanted, choose] = useState(stops.length - 1);
  const [drag, setDrag] = useState<{ from: number; to: number } | null>(null);
  const list = useRef<HTMLOListElement>(null);
  const known = useRef(stops);
  const hasNewLast = stops.length > known.current.length && stops.at(-1) !== known.current.at(-1);
  known.current = stops;
  if (hasNewLast) choose(stops.length - 1);
  const chosen = Math.min(Math.max(wanted, 0), stops.length - 1);

  function focusRow(index: number): void {
    choose(index);
    list.current?.querySelectorAll<HTMLElement>(".stop-title")[index]?.focus();
  }

  function onKeyDown(event: KeyboardEvent, index: number): void {
    if (event.key === "Delete") {
      deleteStop(editor, index);
      focusRow(Math.min(index, stops.length - 2));
    } else if (event.key === "Enter") {
      presenter.goTo(index);
    } else if (event.key in ROW_STEPS) {
      const to = index + ROW_STEPS[event.key];
      if (stops[to] && event.altKey) moveStop(editor, index, to);
      if (stops[to]) focusRow(to);
    } else {
      return;
    }
    event.preventDefault();
  }

  function rowAt(y: number): number {
    const rows = [...(list.current?.children ?? [])];
    const index = rows.findIndex((row) => y < row.getBoundingClientRect().bottom);
    return index < 0 ? rows.length - 1 : index;
  }

  function landing(index: number): string | undefined {
    if (drag?.to !== index || drag.from === index) return undefined;
    return drag.from > index ? "lands-before" : "lands-after";
  }

  const grip = (from: number): JSX.Element => (
    <span
      class="stop-grip"
      title={t("Drag to reorder, or press Alt with ↑ or ↓")}
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={({ currentTarget, pointerId, clientY }) =>
        currentTarget.hasPointerCapture(pointerId) && setDrag({ from, to: rowAt(clientY) })
      }
      onPointerUp={({ currentTarget, pointerId, clientY }) => {
        if (!currentTarget.hasPointerCapture(pointerId)) return;
        moveStop(editor, from, rowAt(clientY));
        focusRow(rowAt(clientY));
      }}
      onLostPointerCapture={() => setDrag(null)}
    >
      <Icon of={GripVertical} />
    </span>
  );

  if (presenter.isActive) {
    return <p class="side-panel stop-hint">{t("Leave the presentation to edit its stops.")}</p>;
  }
  return (
    <div class="side-panel">
      <div class="button-row">
        <button type="button" class="button" onClick={() => editor.commands.run("present.addStop")}>
          {t("Add stop")}
        </button>
        <button type="button" class="button" onClick={() => editor.commands.run("present.start")}>
          {t("Present")}
        </button>
      </div>
      <ol class="stop-list" ref={list} aria-label={t("Stops")}>
        {stops.map(({ name }, index) => (
          <li key={index} class={landing(index)}>
            {grip(index)}
            <button
              type="button"
              class="plain stop-title"
              aria-current={index === chosen}
              tabIndex={index === chosen ? 0 : -1}
              onClick={() => choose(index)}
              onDblClick={() => presenter.goTo(index)}
              onKeyDown={(event) => onKeyDown(event, index)}
            >
              {`${index + 1}. ${name}`}
            </button>
            <button
              type="button"
              class="plain icon-button"
              tabIndex={-1}
              title={t("Go to {name}", { name })}
              onClick={() => {
                choose(index);
                presenter.goTo(index);
              }}
            >
              <Icon of={Eye} />
            </button>
          </li>
        ))}
      </ol>
      {chosen < 0 ? (
        <p class="stop-hint">
          {t("Set the views and the values as your class should see them, then add a stop.")}
        </p>
      ) : (
        <StopForm editor={editor} presenter={presenter} index={chosen} stop={stops[chosen]} />
      )}
    </div>
  );
}

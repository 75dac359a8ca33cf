import {
  ChevronLeft,
  ChevronRight,
  CircleDot,
  Eraser,
  type IconNode,
  Pen,
  RotateCcw,
  X,
} from "lucide";
import type { JSX } from "preact";
import type { Caption } from "../../../components/stops.ts";
import type { Command } from "../../core/editing/commands.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { CommandButton } from "../../ui/command-button.tsx";
import { TypesetText } from "../../ui/typeset/text.tsx";
import { PRESENTING_KEYS } from "./keys.ts";
import type { Presenter } from "./presenter.ts";
import { Transport } from "./transport.tsx";

interface Props {
  readonly editor: Editor;
  readonly presenter: Presenter;
}

function shown({ caption, maths }: Caption): JSX.Element | string {
  return maths ? <TypesetText text={caption} /> : caption;
}

export function Captions({
  editor,
  presenter,
}: {
  editor: Editor;
  presenter: Pick<Presenter, "current">;
}): JSX.Element | null {
  const { stops } = editor.world.document;
  if (!stops.some(({ caption }) => caption)) return null;
  const current = stops[presenter.current];
  return (
    <div class="present-captions" translate>
      {/* All captions lie unseen beneath the current one, so the views keep their size. */}
      {stops.map((stop, index) => (
        <p key={index} aria-hidden="true">
          {shown(stop)}
        </p>
      ))}
      <p class="present-caption" aria-live="polite">
        {/* A new element each time, since a browser that translates takes the old one's text away. */}
        <span key={current?.caption}>{current && shown(current)}</span>
      </p>
    </div>
  );
}

/** The lecturer's buttons. */
export function PresentButtons({ editor, presenter }: Props): JSX.Element {
  const { stops } = editor.world.document;
  const button = (id: string, icon: IconNode): JSX.Element => {
    const command = { ...(editor.commands.get(id) as Command), keys: PRESENTING_KEYS[id] };
    return <CommandButton command={command} icon={icon} />;
  };
  return (
    <div class="present-controls">
      <span>
        {stops.length > 0 && (
          <>
            {button("present.previous", ChevronLeft)}
            <span class="present-count">{`${presenter.current + 1} / ${stops.length}`}</span>
            {button("present.next", ChevronRight)}
            <span class="present-name">{stops[presenter.current]?.name}</span>
          </>
        )}
      </span>
      <Transport editor={editor} />
      <span>
        {button("present.highlight", CircleDot)}
        {button("present.pen", Pen)}
        {button("present.erase", Eraser)}
        {button("present.reset", RotateCcw)}
        {button("present.leave", X)}
      </span>
    </div>
  );
}

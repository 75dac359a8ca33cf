import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { inEnglish, isSameMessage, type Message } from "../../components/message.ts";
import { t, translate } from "../base/language/translate.ts";
import type { Editor, Notice } from "../core/editing/editor.ts";
import { useLanguage } from "../ui/hooks.ts";

const MOST_NOTICES = 3;
const MOST_DETAILS = 50;
const INFO_LIFETIME = 4000;
const OFFER_LIFETIME = 20_000;

type IsStale = (message: Message) => boolean;

const withdrawers = new WeakMap<Editor, (isStale: IsStale) => void>();

/** Takes back the notices, and the lines within notices, that have ceased to be true. */
export function withdrawNotices(editor: Editor, isStale: IsStale): void {
  withdrawers.get(editor)?.(isStale);
}

function withoutStale(notice: Notice, isStale: IsStale): Notice[] {
  if (isStale(notice.text)) return [];
  if (!notice.details?.some(isStale)) return [notice];
  const details = notice.details.filter((line) => !isStale(line));
  return details.length > 0 ? [{ ...notice, details }] : [];
}

/** Messages in a corner. Warnings and errors stay until they are dismissed or a scene opens. */
export function Notices({ editor }: { editor: Editor }): JSX.Element {
  useLanguage();
  const [notices, setNotices] = useState<readonly Notice[]>([]);
  const dismiss = (notice: Notice): void => setNotices((all) => all.filter((n) => n !== notice));

  useLayoutEffect(() => {
    withdrawers.set(editor, (isStale) =>
      setNotices((all) => all.flatMap((notice) => withoutStale(notice, isStale))),
    );
    editor.events.on("opened", () => setNotices([]));
    // A presentation takes a copy of the scene, and its audience has no use for the author's tips.
    editor.events.on("worldReplaced", () => {
      if (editor.world === editor.original.world) return;
      setNotices((all) => all.filter(({ level }) => level !== "info"));
    });
    editor.events.on("notice", (notice) => {
      const others = (all: readonly Notice[]): Notice[] =>
        all.filter((n) => !isSameMessage(n.text, notice.text));
      setNotices((all) => [...others(all), notice].slice(-MOST_NOTICES));
      const lifetime = notice.action ? OFFER_LIFETIME : INFO_LIFETIME;
      if (notice.level === "info") setTimeout(() => dismiss(notice), lifetime);
    });
  }, [editor]);

  return (
    <div class="notices">
      {notices.map((notice) => (
        <div
          key={inEnglish(notice.text)}
          class={`notice ${notice.level}`}
          role={notice.level === "error" ? "alert" : "status"}
        >
          <div>
            <p>{translate(notice.text)}</p>
            {notice.details && <Details lines={notice.details} />}
            {notice.action && (
              <button
                type="button"
                class="button"
                onClick={() => {
                  dismiss(notice);
                  void notice.action?.run();
                }}
              >
                {translate(notice.action.label)}
              </button>
            )}
          </div>
          <button
            type="button"
            class="plain"
            aria-label={t("Dismiss")}
            onClick={() => dismiss(notice)}
          >
            ×
          </button>
        </div>
      ))}
    </div>
  );
}

function Details({ lines }: { lines: readonly Message[] }): JSX.Element {
  return (
    <ul>
      {lines.slice(0, MOST_DETAILS).map((line) => (
        <li key={inEnglish(line)}>{translate(line)}</li>
      ))}
      {lines.length > MOST_DETAILS && (
        <li>{t("And {count} more.", { count: lines.length - MOST_DETAILS })}</li>
      )}
    </ul>
  );
}

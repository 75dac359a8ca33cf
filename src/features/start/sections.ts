/** What the Start window offers. Another kind of thing to open is another entry of `SECTIONS`. */

import { t, translate } from "../../base/language/translate.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { confirmAction } from "../../ui/dialog.tsx";
import { search } from "../../ui/ranking.ts";
import { alreadyReported, type Draft, openExample, type SceneStorage } from "../documents/index.ts";
import { CHAPTERS } from "../examples/index.ts";
import { listTutorials } from "../tutorials/index.ts";

export interface StartContext {
  readonly editor: Editor;
  readonly storage: SceneStorage;
}

export interface Card {
  readonly id: string;
  readonly title: string;
  readonly description: string;
  readonly thumbnail?: string;
  /** Further words that find it. */
  readonly topics?: readonly string[];
  open(): Promise<void>;
  readonly removal?: { readonly label: string; run(): Promise<void> };
}

export interface Section {
  readonly id: string;
  title(): string;
  /** Shown in place of cards if the section was asked for. Otherwise an empty one is left out. */
  whenEmpty?(): string;
  /** It grows with use, so it starts folded and leaves the sections below it in view. */
  readonly folds?: boolean;
  cards(context: StartContext): Promise<Card[]>;
}

function dateOf(time: number): string {
  const language = document.documentElement.lang || undefined;
  return new Date(time).toLocaleString(language, { dateStyle: "medium", timeStyle: "short" });
}

async function discard(storage: SceneStorage, { id, name }: Draft): Promise<void> {
  const text = t("The unsaved changes to {name} will be lost for good.", { name });
  if (!(await confirmAction(t("Discard changes"), text, t("Discard")))) return;
  await storage.discardDraft(id);
}

export const SECTIONS: readonly Section[] = [
  {
    id: "recover",
    title: () => t("Unsaved work"),
    folds: true,
    whenEmpty: () => t("Nothing to recover. Scenes closed with unsaved changes appear here."),
    cards: async ({ storage }) =>
      (await storage.drafts()).map((draft) => ({
        id: draft.id,
        title: draft.name,
        description: dateOf(draft.time),
        thumbnail: draft.thumbnail,
        open: () => storage.openDraft(draft),
        removal: {
          label: t("Discard {name}", { name: draft.name }),
          run: () => discard(storage, draft),
        },
      })),
  },
  {
    id: "recent",
    title: () => t("Recent"),
    folds: true,
    whenEmpty: () => t("Scenes that you open or save appear here."),
    async cards({ storage: { recents, openRecent } }) {
      await recents.refresh();
      return recents.list.map((recent) => ({
        id: recent.id,
        title: recent.name,
        description: dateOf(recent.time),
        thumbnail: recent.thumbnail,
        open: () => openRecent(recent),
        removal: {
          label: t("Remove {name} from the list", { name: recent.name }),
          run: () => recents.remove(recent.id),
        },
      }));
    },
  },
  ...CHAPTERS.map(
    (chapter, index): Section => ({
      id: chapter.id,
      title: () => `${index + 1}. ${translate(chapter.title)}`,
      cards: async ({ editor }) =>
        chapter.lessons.map(({ id, title, description, topics, thumbnail }) => ({
          id,
          title: translate(title),
          description: translate(description),
          topics,
          // The bundler gives addresses relative to the script, not to the page.
          thumbnail: new URL(thumbnail, import.meta.url).href,
          open: () => openExample(editor, id).catch(alreadyReported),
        })),
    }),
  ),
  {
    id: "tutorials",
    title: () => t("Tutorials"),
    cards: async ({ editor }) =>
      (await listTutorials()).map((listing) => ({
        ...listing,
        open: async () => editor.commands.run(`tutorial.start.${listing.id}`),
      })),
  },
];

/** The cards of a section that a search finds, in their own order. */
export function found(section: Section, cards: readonly Card[], query: string): Card[] {
  const entries = cards.map((card) => ({
    card,
    label: card.title,
    aliases: card.topics,
    detail: section.title(),
    help: card.description,
  }));
  const matches = new Set(search(entries, query).map(({ card }) => card));
  return cards.filter((card) => matches.has(card));
}

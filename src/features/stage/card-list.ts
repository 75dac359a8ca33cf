import type { Card } from "../../../components/stage.ts";
import { type CardContext, type CardView, createCard } from "../cards/index.ts";

/** The views of some cards. A card that stays keeps its view, and so the focus. */
export class CardList {
  readonly #views = new Map<Card, CardView>();

  constructor(readonly context: CardContext) {}

  /** Lets go of all but these. */
  keep(cards: readonly Card[]): void {
    for (const [card, view] of this.#views) {
      if (cards.includes(card)) continue;
      view.dispose();
      view.element.remove();
      this.#views.delete(card);
    }
  }

  /** Makes these the first children of `parent`, and any others leave it. */
  fill(parent: HTMLElement, cards: readonly Card[]): void {
    cards.forEach((card, index) => {
      const { element } = this.#viewOf(card);
      if (parent.children[index] !== element) {
        parent.insertBefore(element, parent.children[index] ?? null);
      }
    });
    while (parent.children.length > cards.length) parent.lastElementChild?.remove();
  }

  frame(): void {
    for (const view of this.#views.values()) view.frame();
  }

  #viewOf(card: Card): CardView {
    let view = this.#views.get(card);
    if (!view) {
      view = createCard(this.context, card);
      this.#views.set(card, view);
      view.frame();
    }
    return view;
  }
}

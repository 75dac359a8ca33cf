import type { Card } from "../../../components/stage.ts";
import type { CardContent } from "../../core/cards/content-types.ts";
import { isLive } from "../../core/cards/pinning.ts";
import type { Edit } from "../../core/editing/edit.ts";
import type { Editor } from "../../core/editing/editor.ts";
import type { Pictures } from "../../ui/pictures.ts";

export interface CardContext {
  readonly editor: Editor;
  readonly pictures: Pictures;
}

/** Changes the scene for one card. What `update` does until `finish` is one undo step. */
export class Gesture {
  #edit: Edit | null = null;

  /** `onChange` hears of each change, so that the card need not wait for a frame. */
  constructor(
    readonly editor: Editor,
    readonly card: Card,
    readonly onChange: () => void,
  ) {}

  get isOpen(): boolean {
    return this.#edit !== null && this.#edit === this.editor.pendingEdit;
  }

  /** For what history does not hold, such as playing. */
  act(work: () => void): void {
    if (!isLive(this.editor.world, this.card)) return;
    this.editor.attempt(work);
    this.onChange();
  }

  update(label: string, make: (edit: Edit) => void): void {
    this.act(() => {
      if (!this.#edit || !this.isOpen) this.#edit = this.editor.begin(label);
      make(this.#edit);
    });
  }

  finish(): void {
    if (this.isOpen) this.editor.commit();
  }

  cancel(): void {
    if (this.isOpen) this.act(() => this.editor.cancel());
  }

  change(label: string, make: (edit: Edit) => void): void {
    this.update(label, make);
    this.finish();
  }
}

export interface CardProps<Type extends CardContent["type"]> {
  readonly content: CardContent & { readonly type: Type };
  readonly gesture: Gesture;
}

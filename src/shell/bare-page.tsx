import { type JSX, render } from "preact";
import { t } from "../base/language/translate.ts";
import { registerEditingCommands } from "../core/editing/commands/register.ts";
import { Editor } from "../core/editing/editor.ts";
import { asElement, listenEverywhere } from "../ui/browser-windows.ts";
import { attachShortcuts } from "../ui/keys.ts";
import { createPictures } from "../views/scene-view/pictures/pictures.ts";
import { createSceneView } from "../views/scene-view/scene-view.ts";
import { Notices } from "./notices.tsx";
import type { BarePage } from "./page.ts";
import { startPreferences } from "./preferences/apply.ts";
import { startLanguage } from "./preferences/language.ts";

/** A tab or a button that was only clicked is not waiting for keys. */
const IDLE_FOCUS = "body, canvas, :is([role=tab], button):not(:focus-visible, dialog *, .popup *)";

/** Keys go to the view under the mouse, unless a field, a menu or the keyboard's focus has them. */
function focusFollowsPointer(): void {
  listenEverywhere("pointermove", ({ target, buttons }) => {
    const pointed = asElement(target);
    const focused = pointed?.ownerDocument.activeElement;
    const isFree = focused?.matches(IDLE_FOCUS) && buttons === 0;
    if (pointed?.matches("canvas") && pointed !== focused && isFree) {
      pointed.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
    }
  });
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: { id?: string; className?: string } = {},
): HTMLElementTagNameMap[Tag] {
  return Object.assign(document.createElement(tag), properties);
}

/** Adds an element to `root` whose children are laid out as if they were `root`'s own. */
export function slotIn(root: HTMLElement): HTMLElement {
  return root.appendChild(element("div", { className: "slot" }));
}

interface Options {
  /** Whether it reads and writes the preferences that the browser keeps. */
  readonly isRemembering: boolean;
  /** For a page that has no other. */
  readonly language?: string;
}

/** Builds the page around a new editor, as far as its Scene View, which is not yet placed. */
export function createBarePage(root: HTMLElement, { isRemembering, language }: Options): BarePage {
  const address = new URLSearchParams(location.search);
  const editor = new Editor();
  const themes = startPreferences(editor, {
    theme: address.get("theme"),
    language: language ?? address.get("lang"),
    isRemembering,
  });
  const translated = startLanguage(editor);
  registerEditingCommands(editor);
  attachShortcuts(editor.commands);
  focusFollowsPointer();

  // A browser that translates replaces text nodes, and changing numbers would freeze. Prose opts in.
  root.translate = false;
  const dockHost = root.appendChild(element("main", { className: "dock" }));
  render(<Notices editor={editor} />, slotIn(root));
  const sceneHost = element("section", { id: "scene-view" });
  const sceneView = createSceneView(sceneHost, editor);
  return {
    ...{ editor, root, address, themes, dockHost, sceneHost, sceneView, translated },
    pictures: createPictures(editor),
    ready: sceneView.ready.catch((error) => failToDraw(root, error)),
  };
}

/** Replaces the page with the reason, and passes the failure on. */
export function failToDraw(root: HTMLElement, error: unknown): never {
  root.replaceChildren();
  render(<GraphicsFailure />, slotIn(root));
  throw error;
}

function GraphicsFailure(): JSX.Element {
  return (
    <main class="failure">
      <h1>{t("Framewise cannot draw in this browser")}</h1>
      <p>
        {t(
          "It needs WebGL 2. Switch on hardware acceleration in the browser's settings, update the graphics driver, or try a current Chrome, Edge, Firefox or Safari.",
        )}
      </p>
    </main>
  );
}

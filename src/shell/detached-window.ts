import { translate } from "../base/language/translate.ts";
import { addBrowserWindow } from "../ui/browser-windows.ts";
import type { Panel } from "../ui/panels.ts";

export interface DetachedWindow {
  focus(): void;
  close(): void;
  /** Closes it as the user would. */
  dismiss(): void;
}

interface Handover {
  /** Lets go of the panel, once there is a window to take it. */
  release(): void;
  /** The user has closed the window. */
  onDismissed(): void;
}

const LEAST = { width: 480, height: 360 };

/** Made here for this page to fetch: a blank window has no service worker, and fails offline. */
function fontOf({ style, parentStyleSheet }: CSSFontFaceRule): FontFace {
  const value = (name: string): string => style.getPropertyValue(name);
  const base = parentStyleSheet?.href ?? location.href;
  const source = value("src").replace(
    /url\("(.*?)"\)/g,
    (_, path) => `url("${new URL(path, base)}")`,
  );
  return new FontFace(value("font-family"), source, {
    weight: value("font-weight"),
    unicodeRange: value("unicode-range") || undefined,
    display: "swap",
  });
}

function addFont({ fonts }: Document, font: FontFace): void {
  fonts.add(font);
  // Chromium tells only this page that it has arrived.
  const addAgain = (): unknown => fonts.delete(font) && fonts.add(font);
  font.loaded.then(addAgain, () => {});
}

function copyStyles(page: Document): void {
  const sheet = page.head.appendChild(page.createElement("style"));
  const texts: string[] = [];
  for (const rule of Array.from(document.styleSheets).flatMap(({ cssRules }) => [...cssRules])) {
    if (rule instanceof CSSFontFaceRule) addFont(page, fontOf(rule));
    else texts.push(rule.cssText);
  }
  sheet.textContent = texts.join("\n");
}

/** The theme, the UI scale and the language are all attributes of the root. */
function followRoot(root: HTMLElement, onChange: () => void, until: AbortSignal): void {
  const source = document.documentElement;
  const copy = (): void => {
    for (const { name, value } of source.attributes) root.setAttribute(name, value);
    onChange();
  };
  const observer = new MutationObserver(copy);
  observer.observe(source, { attributes: true });
  until.addEventListener("abort", () => observer.disconnect());
  copy();
}

/** Shows a panel in its own browser window, which this page goes on drawing. Null if refused. */
export function openDetachedWindow(
  { title, element, toolbar }: Panel,
  { release, onDismissed }: Handover,
): DetachedWindow | null {
  const width = Math.max(element.clientWidth, LEAST.width);
  const height = Math.max(element.clientHeight, LEAST.height);
  const view = window.open("", "_blank", `popup,width=${width},height=${height}`);
  if (!view) return null;
  const closing = new AbortController();
  const { signal } = closing;
  const page = view.document;
  // A blank window is in quirks mode, and only writing can give it a doctype.
  page.write(
    '<!doctype html><body class="detached"><header class="dock-toolbar"></header><main></main>',
  );
  page.close();
  const part = (selector: string): Element => page.querySelector(selector) as Element;
  copyStyles(page);
  followRoot(page.documentElement, () => (page.title = `${translate(title)} – Framewise`), signal);
  addBrowserWindow(view, signal);

  const close = (): void => {
    closing.abort();
    // What is left in a closing window loses its listeners.
    for (const lent of [element, toolbar]) {
      if (lent?.ownerDocument === page) document.adoptNode(lent);
    }
    view.close();
  };
  const dismiss = (): void => {
    close();
    onDismissed();
  };
  view.addEventListener("pagehide", dismiss, { signal });
  window.addEventListener("pagehide", dismiss, { signal });
  release();
  if (toolbar) part("header").append(toolbar);
  part("main").append(element);
  return { focus: () => view.focus(), close, dismiss };
}

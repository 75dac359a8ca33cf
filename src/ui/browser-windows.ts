/**
 * The browser windows that the app is spread over: the page, and one for each detached panel.
 * Each has its own events, document and classes, so `instanceof Element` fails across them.
 */

type SetUp = (view: Window, signal: AbortSignal) => void;

const others = new Map<Window, AbortSignal>();
const setUps = new Set<SetUp>();
let lastUsed: Window | undefined;

export function browserWindows(): Window[] {
  return [window, ...others.keys()];
}

/** The one that the pointer or the keyboard was last in. Popups and the clipboard belong there. */
export function activeWindow(): Window {
  return lastUsed && others.has(lastUsed) ? lastUsed : window;
}

export function windowOf(node: Node): Window {
  return node.ownerDocument?.defaultView ?? window;
}

export function asElement(target: EventTarget | null): HTMLElement | null {
  return (target as Node | null)?.nodeType === Node.ELEMENT_NODE ? (target as HTMLElement) : null;
}

/** `AbortSignal.any`, which Safari lacks before 17.4. */
function whicheverEnds(...signals: AbortSignal[]): AbortSignal {
  const either = new AbortController();
  for (const signal of signals) {
    if (signal.aborted) either.abort();
    signal.addEventListener("abort", () => either.abort(), { signal: either.signal });
  }
  return either.signal;
}

/** Runs `setUp` for each window, now and as more open. Its signal ends with that or `until`. */
export function inEveryWindow(setUp: SetUp, until = new AbortController().signal): void {
  const inOther: SetUp = (view, closed) => setUp(view, whicheverEnds(closed, until));
  setUp(window, until);
  for (const [view, closed] of others) inOther(view, closed);
  setUps.add(inOther);
  until.addEventListener("abort", () => setUps.delete(inOther));
}

/** `window.addEventListener`, for every window. */
export function listenEverywhere<Type extends keyof WindowEventMap>(
  type: Type,
  listener: (event: WindowEventMap[Type]) => void,
  options: AddEventListenerOptions = {},
): void {
  inEveryWindow(
    (view, signal) => view.addEventListener(type, listener, { ...options, signal }),
    options.signal,
  );
}

/** Makes `view` a part of the app until `closed` aborts. */
export function addBrowserWindow(view: Window, closed: AbortSignal): void {
  others.set(view, closed);
  closed.addEventListener("abort", () => others.delete(view));
  for (const used of [window, view]) {
    for (const type of ["pointerover", "pointerdown", "keydown"]) {
      used.addEventListener(type, () => (lastUsed = used), { capture: true, signal: closed });
    }
  }
  for (const setUp of setUps) setUp(view, closed);
}

/** Makes a browser window behave as an exhibit. */

import { chordOf, isTyping } from "../../ui/keys.ts";

const POINTER_SECONDS = 3;
const WAKE_LOCK_RETRY_SECONDS = 30;
/** Printing, opening, going back, developer tools and the like. */
const BROWSER_KEY = /^(Mod\+|Alt\+|(Shift\+)?F\d+$|Browser|ContextMenu$)/;
const TEXT_KEY = /^Mod\+(Shift\+)?([ACVXYZ]|Arrow\w+|Backspace)$/;

export class Display {
  #sincePointer = POINTER_SECONDS;
  #sinceRequest = Infinity;
  #lock: WakeLockSentinel | undefined;

  constructor() {
    const refuse = (event: Event): void => event.preventDefault();
    window.addEventListener("contextmenu", refuse, { capture: true });
    window.addEventListener("dragstart", refuse);
    // The page's own zoom would outlast the reset.
    window.addEventListener("wheel", (event) => event.ctrlKey && refuse(event), { passive: false });
    // A mouse's fourth and fifth buttons go back and forward.
    window.addEventListener("mouseup", (event) => event.button > 2 && refuse(event));
    window.addEventListener("click", (event) => {
      if (event.target instanceof Element && event.target.closest("a[href]")) refuse(event);
    });
    // Added after the shortcuts, which would pass over a key that is already refused.
    window.addEventListener("keydown", (event) => {
      const chord = chordOf(event);
      const editsText = isTyping(event.target) && TEXT_KEY.test(chord);
      if (BROWSER_KEY.test(chord) && !editsText) refuse(event);
    });
    window.addEventListener("pointermove", ({ pointerType }) => {
      if (pointerType !== "touch") this.#sincePointer = 0;
    });
    // Hiding the page releases the lock.
    document.addEventListener("visibilitychange", () => {
      this.#sinceRequest = Infinity;
    });
    document.querySelector("link[rel=manifest]")?.setAttribute("href", "./kiosk.webmanifest");
    document.documentElement.classList.add("kiosk");
  }

  frame(seconds: number): void {
    this.#sincePointer += seconds;
    this.#sinceRequest += seconds;
    const isIdle = this.#sincePointer >= POINTER_SECONDS;
    document.documentElement.classList.toggle("pointer-idle", isIdle);
    const isLocked = this.#lock?.released === false;
    if (!isLocked && this.#sinceRequest >= WAKE_LOCK_RETRY_SECONDS) void this.#keepAwake();
  }

  async #keepAwake(): Promise<void> {
    this.#sinceRequest = 0;
    // Refused on a low battery, and absent without HTTPS.
    this.#lock = await navigator.wakeLock?.request("screen").catch(() => undefined);
  }
}

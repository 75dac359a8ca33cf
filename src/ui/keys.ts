/** Shortcuts, named the same on every keyboard layout and system. */

import { type Command, type Commands, isAvailable, isCommand } from "../core/editing/commands.ts";
import { activeWindow, asElement, listenEverywhere } from "./browser-windows.ts";

type KeyPress = Pick<KeyboardEvent, "key" | "code" | "ctrlKey" | "metaKey" | "altKey" | "shiftKey">;

/**
 * A Latin letter counts as itself, so Z is Z on QWERTZ too. Any other letter, as on a Russian
 * layout or with Option on a Mac, counts by its place; so do digits, which Czech keeps under Shift.
 */
function keyName({ key, code }: KeyPress): string {
  if (/^Numpad\d$/.test(code)) return code;
  if (/^[a-z]$/i.test(key)) return key.toUpperCase();
  if (code.startsWith("Digit") && key !== "+" && key !== "-") return code.slice(-1);
  if (code.startsWith("Key") && !/^[ -~]$/.test(key)) return code.slice(-1);
  return key === " " ? "Space" : key;
}

/** As in "Mod+Shift+Z". Ctrl and Cmd are both Mod. */
export function chordOf(press: KeyPress): string {
  const name = keyName(press);
  // Whether a sign such as + needs Shift depends on the layout.
  const isShifted = press.shiftKey && /^\w/.test(name);
  const parts = [
    (press.ctrlKey || press.metaKey) && "Mod",
    press.altKey && "Alt",
    isShifted && "Shift",
    name,
  ];
  return parts.filter(Boolean).join("+");
}

const KEY_LABELS: Record<string, string> = {
  ArrowLeft: "←",
  ArrowRight: "→",
  ArrowUp: "↑",
  ArrowDown: "↓",
  Escape: "Esc",
};
const MAC_MODIFIERS: Record<string, string> = { "Mod+": "⌘", "Alt+": "⌥", "Shift+": "⇧" };

export function describeChord(chord: string, isMac = /Mac|iP/.test(navigator.platform)): string {
  return chord
    .replace(/Arrow\w+|Escape/, (name) => KEY_LABELS[name])
    .replace("Numpad", "Num ")
    .replace(/(Mod|Alt|Shift)\+/g, (name) =>
      isMac ? MAC_MODIFIERS[name] : name.replace("Mod", "Ctrl"),
    );
}

export function isTyping(target: EventTarget | null): boolean {
  const element = asElement(target);
  const fields = "textarea, select, input:not([type=checkbox], [type=range], [type=radio])";
  return !!element && (element.isContentEditable || element.matches(fields));
}

/** Whether keys pressed in `target` are for a field, a menu or a dialog, in any window. */
export function ownsKeyboard(target: HTMLElement): boolean {
  const isBehindDialog = target.ownerDocument !== document && !!document.querySelector("dialog");
  return isTyping(target) || isBehindDialog || target.closest("dialog, .popup") !== null;
}

/** Of the available commands that share a key, one for the selected nodes wins, else the last. */
export function winnerAmong(claimants: readonly Command[]): Command | undefined {
  const available = claimants.filter(isAvailable);
  return available.findLast(({ suitsSelection }) => suitsSelection) ?? available.at(-1);
}

const ACCEPT_REQUEST = "framewise-accept";

/** `accept` runs when a key such as Ctrl+S needs what is being typed within `element` to count. */
export function onAcceptRequest(element: Element, accept: () => void): void {
  element.addEventListener(ACCEPT_REQUEST, accept);
}

function acceptTyping(target: HTMLElement): void {
  target.dispatchEvent(new Event(ACCEPT_REQUEST, { bubbles: true }));
  if (!target.isConnected || !isTyping(target)) return;
  // An ordinary field reports its change on losing the focus.
  target.blur();
  target.focus();
}

/** While an input method composes a word, these keys are its own. Safari tells only by the code. */
function leaveKeysToInputMethods(): void {
  const onKeyDown = (event: KeyboardEvent): void => {
    const isComposing = event.isComposing || event.keyCode === 229;
    if (isComposing && /^(Escape|Enter|Tab|Arrow\w+)$/.test(event.key))
      event.stopImmediatePropagation();
  };
  listenEverywhere("keydown", onKeyDown, { capture: true });
}

/** Runs commands by their keys. Call before anything else listens for keys. */
export function attachShortcuts(commands: Commands): void {
  leaveKeysToInputMethods();
  listenEverywhere("keydown", (event) => {
    if (event.defaultPrevented) return;
    const target = asElement(event.target) ?? document.body;
    const isInField = ownsKeyboard(target);
    if (isInField && !event.ctrlKey && !event.metaKey) return;
    const chord = chordOf(event);
    const claimants = commands
      .all()
      .filter(isCommand)
      .filter(({ keys, within }) => keys?.includes(chord) && (!within || target.closest(within)))
      .filter(({ worksWhileTyping }) => worksWhileTyping || !isInField);
    if (claimants.some(({ isBrowserKey }) => isBrowserKey)) return;
    const command = winnerAmong(claimants);
    // Text that someone has selected on the page is what Ctrl+C should copy.
    if (chord === "Mod+C" && activeWindow().getSelection()?.toString()) return;
    // A shortcut of ours never falls through to the browser's, such as Ctrl+D for a bookmark.
    if (command || (claimants.length > 0 && chord.startsWith("Mod"))) event.preventDefault();
    if (command && isInField) acceptTyping(target);
    void command?.run();
  });
}

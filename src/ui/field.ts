import type { Rect } from "../../components/layout.ts";
import type { Message } from "../../components/message.ts";
import { translate } from "../base/language/translate.ts";
import { onAcceptRequest } from "./keys.ts";
import { openPopup, placeBeside } from "./popup.tsx";

export interface FieldOptions {
  /** The client rectangle to cover. */
  readonly rect: Rect;
  readonly label: string;
  readonly text: string;
  readonly fontSize: number;
  /** Enter then breaks the line, and Ctrl+Enter or Esc finishes. */
  readonly multiline?: boolean;
  /** Takes the typed text, or returns why it cannot. It is not called if nothing was changed. */
  readonly accept: (text: string) => Message | undefined;
  /** May deal with pasted text itself, which closes the field, or refuse it. Null leaves it alone. */
  readonly takePaste?: (text: string) => "taken" | Message | null;
  /** The field was left while it held something that was refused. */
  readonly onAbandon?: (reason: Message) => void;
  readonly onTab?: (by: number) => void;
}

/** Lets people type over a part of a canvas. Leaving the field accepts it; Esc does not. */
export function openField(options: FieldOptions): void {
  const { rect, text, multiline } = options;
  const field: HTMLInputElement | HTMLTextAreaElement = document.createElement(
    multiline ? "textarea" : "input",
  );
  Object.assign(field, { className: "field", value: text, spellcheck: !!multiline });
  field.setAttribute("aria-label", options.label);
  Object.assign(field.style, {
    width: `${rect.width}px`,
    minHeight: `${rect.height}px`,
    fontSize: `${options.fontSize}px`,
  });
  const complaint = Object.assign(document.createElement("p"), { className: "tooltip error" });
  complaint.setAttribute("role", "alert");
  let isSettled = false;

  const settle = (): Message | undefined => {
    const reason = field.value === text ? undefined : options.accept(field.value);
    isSettled = reason === undefined;
    return reason;
  };
  const onClose = (): void => {
    const reason = isSettled ? undefined : settle();
    if (reason) options.onAbandon?.(reason);
  };
  const complain = (reason: Message): void => {
    field.setAttribute("aria-invalid", "true");
    complaint.textContent = translate(reason);
    field.after(complaint);
    placeBeside(complaint, field.getBoundingClientRect(), "below");
  };

  const { layer, close } = openPopup(() => null, { onClose });
  const finish = (): boolean => {
    const reason = settle();
    if (reason) complain(reason);
    else close();
    return !reason;
  };
  field.addEventListener("input", () => {
    field.removeAttribute("aria-invalid");
    complaint.remove();
  });
  (field as HTMLElement).addEventListener("keydown", (event) => {
    if (event.key === "Escape") isSettled = !multiline;
    const finishes =
      event.key === "Tab" ||
      (event.key === "Enter" && (!multiline || event.ctrlKey || event.metaKey));
    if (!finishes) return;
    event.preventDefault();
    if (finish() && event.key === "Tab") options.onTab?.(event.shiftKey ? -1 : 1);
  });
  (field as HTMLElement).addEventListener("paste", (event) => {
    const outcome = options.takePaste?.(event.clipboardData?.getData("text/plain") ?? "");
    if (!outcome) return;
    event.preventDefault();
    isSettled = outcome === "taken";
    if (outcome === "taken") close();
    else complain(outcome);
  });
  onAcceptRequest(field, finish);
  layer.append(field);
  placeBeside(field, { x: rect.x, y: rect.y }, "below");
  field.focus();
  if (!multiline) field.select();
}

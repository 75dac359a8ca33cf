/** Changes to the list of stops. Each is one undo step. */

import { dequal } from "dequal/lite";
import { type Moment, STOP_SECONDS, type Stop } from "../../../components/stops.ts";
import { t } from "../../base/language/translate.ts";
import type { Editor } from "../../core/editing/editor.ts";

function change(editor: Editor, label: string, make: (stops: readonly Stop[]) => Stop[]): void {
  editor.change(label, (edit) => edit.setProperty("stops", make(edit.world.document.stops)));
}

export function addStop(editor: Editor, moment: Moment): void {
  change(editor, "Add stop", (stops) => {
    const name = t("Stop {number}", { number: stops.length + 1 });
    return [
      ...stops,
      { ...moment, name, caption: "", maths: false, seconds: STOP_SECONDS.initial },
    ];
  });
}

export function updateStop(editor: Editor, index: number, moment: Moment): void {
  change(editor, "Update stop", (stops) => {
    // A moment at the top level names no group.
    const { group: _, ...stop } = stops[index];
    return stops.with(index, { ...stop, ...moment });
  });
}

export function describeStop(
  editor: Editor,
  index: number,
  changes: Partial<Omit<Stop, keyof Moment>>,
): void {
  const stop = editor.world.document.stops[index];
  if (!stop || dequal(stop, { ...stop, ...changes })) return;
  change(editor, "Edit stop", (stops) => stops.with(index, { ...stop, ...changes }));
}

export function moveStop(editor: Editor, from: number, to: number): void {
  if (from === to) return;
  change(editor, "Move stop", (stops) => stops.toSpliced(from, 1).toSpliced(to, 0, stops[from]));
}

export function deleteStop(editor: Editor, index: number): void {
  change(editor, "Delete stop", (stops) => stops.toSpliced(index, 1));
}

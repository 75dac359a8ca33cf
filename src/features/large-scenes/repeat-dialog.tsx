import "./repeat-dialog.css";
import type { JSX } from "preact";
import { msg } from "../../../components/message.ts";
import { evaluate } from "../../../systems/evaluation/evaluate.ts";
import { selectedNodes } from "../../../systems/graph/selection.ts";
import { t } from "../../base/language/translate.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { type Grid, repeatInGrid } from "../../core/editing/repeat.ts";
import { openDialog } from "../../ui/dialog.tsx";
import { DialogForm } from "../../ui/dialog-form.tsx";

export function showRepeatDialog(editor: Editor): void {
  void openDialog(t("Repeat in a grid"), (close) => <RepeatForm editor={editor} close={close} />);
}

function gridIn(form: FormData): Grid {
  const alongAxes = (name: string): number[] =>
    ["x", "y", "z"].map((axis) => Number(form.get(`${name}-${axis}`)));
  const phase = Number(form.get("phase")) / 100;
  return { counts: alongAxes("count"), spacing: alongAxes("offset"), phase };
}

function repeatSelection(editor: Editor, grid: Grid): void {
  const { unphased } = editor.change("Repeat in a grid", (edit) =>
    repeatInGrid(edit, selectedNodes(edit.world), grid),
  );
  // The camera would otherwise stand among the copies.
  evaluate(editor.world);
  void editor.commands.run("scene.frameAll");
  if (unphased === 0) return;
  editor.notify(
    "warning",
    msg("A cycle that runs only once, stands still or has its phase wired gets no phase."),
  );
}

function RepeatForm({ editor, close }: { editor: Editor; close: () => void }): JSX.Element {
  const axes = [
    { axis: "x", label: t("Columns, along x"), count: 5 },
    { axis: "z", label: t("Rows, along z"), count: 5 },
    { axis: "y", label: t("Layers, along y"), count: 1 },
  ];
  return (
    <DialogForm
      class="repeat-form"
      action={t("Make the copies")}
      submit={(form) => repeatSelection(editor, gridIn(form))}
      close={close}
    >
      {axes.map(({ axis, label, count }) => (
        <fieldset key={axis} aria-label={label}>
          <label>
            {label}
            <input type="number" name={`count-${axis}`} defaultValue={count} min={1} required />
          </label>
          <label>
            {t("Offset")}
            <input type="number" name={`offset-${axis}`} defaultValue={3} step="any" required />
          </label>
        </fieldset>
      ))}
      <label class="phase">
        {t("Phase between neighbours, in % of a period")}
        <input type="number" name="phase" defaultValue={5} min={0} max={100} step="any" required />
      </label>
    </DialogForm>
  );
}

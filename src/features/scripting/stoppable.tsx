import { t } from "../../base/language/translate.ts";
import type { ScriptError } from "../../core/scripting/sandbox.ts";
import type { SlicedRun } from "../../core/scripting/scripting.ts";
import { openDialog } from "../../ui/dialog.tsx";
import { nextTask } from "../../ui/slices.ts";

/** Runs a script to its end. One that is not done at once gets a dialog with a Stop button. */
export async function runStoppably(run: SlicedRun): Promise<ScriptError | null> {
  let step = run.next();
  if (step.done) return step.value;

  let isStopped = false;
  let dismiss = (): void => {};
  // Being modal, it also keeps the user from editing the scene under the script.
  const closed = openDialog(t("The script is running"), (close) => {
    dismiss = () => close();
    return (
      <footer>
        <button type="button" class="button primary" autofocus onClick={dismiss}>
          {t("Stop the script")}
        </button>
      </footer>
    );
  }).then(() => (isStopped = true));
  while (!step.done) {
    await nextTask();
    step = run.next(isStopped);
  }
  dismiss();
  await closed;
  return step.value;
}

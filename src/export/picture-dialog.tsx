import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { extentOf, inflated } from "../../systems/layout/search.ts";
import { download } from "../files/dialogs.ts";
import { messageOf } from "../files/text.ts";
import { t } from "../language/translate.ts";
import type { Easel } from "../look/easel.ts";
import { sceneEasel } from "../scene-view/easel.ts";
import { openDialog } from "../ui/dialog.tsx";
import { FormFooter } from "../ui/form-footer.tsx";
import { workspaceEasel } from "../workspace/easel.ts";
import type { ExportContext } from "./context.ts";
import { Row, SizeRows, sizeIn } from "./form.tsx";
import { takePicture } from "./picture.ts";

const LARGEST_SIDE = 8192;

export function showPictureDialog(context: ExportContext): void {
  void openDialog(t("Export a picture"), (close) => (
    <PictureForm context={context} close={close} />
  ));
}

async function easelFor(
  { editor, pictures, workspaceArea }: ExportContext,
  form: FormData,
): Promise<Easel> {
  if (form.get("view") === "scene") return sceneEasel(editor, sizeIn(form));
  const inView = workspaceArea();
  const all = inflated(extentOf(editor.world) ?? inView, 24);
  const area = form.get("view") === "workspace" && inView.width > 0 ? inView : all;
  return workspaceEasel(editor, pictures, area, sizeIn(form));
}

function PictureForm({
  context,
  close,
}: {
  context: ExportContext;
  close: () => void;
}): JSX.Element {
  const [error, setError] = useState("");
  const submit = async (form: FormData): Promise<void> => {
    const easel = await easelFor(context, form);
    const png = await takePicture(easel, form.has("transparent")).finally(() => easel.dispose());
    download(`${context.editor.name}.png`, png);
    close();
  };
  return (
    <form
      class="export-form"
      onSubmit={(event) => {
        event.preventDefault();
        submit(new FormData(event.currentTarget)).catch((failure) => setError(messageOf(failure)));
      }}
    >
      <Row label={t("Show")}>
        <select name="view">
          <option value="scene">{t("The Scene View")}</option>
          <option value="workspace">{t("The workspace, as in view")}</option>
          <option value="nodes">{t("All nodes")}</option>
        </select>
      </Row>
      <SizeRows most={LARGEST_SIDE} step={1} />
      <Row label={t("Transparent background")}>
        <input type="checkbox" name="transparent" />
      </Row>
      <FormFooter action={t("Export")} error={error} close={close} />
    </form>
  );
}

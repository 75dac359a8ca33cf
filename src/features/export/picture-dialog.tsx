import type { JSX } from "preact";
import { inflated } from "../../../systems/layout/rects.ts";
import { measureMathsWith } from "../../../systems/layout/remeasure.ts";
import { extentOf } from "../../../systems/layout/search.ts";
import { t } from "../../base/language/translate.ts";
import type { Page } from "../../shell/page.ts";
import { openDialog } from "../../ui/dialog.tsx";
import { DialogForm } from "../../ui/dialog-form.tsx";
import { download } from "../../ui/files/dialogs.ts";
import type { OffscreenView } from "../../ui/offscreen-view.ts";
import { formulaOf, prepareTypesetting } from "../../ui/typeset/index.ts";
import { offscreenSceneView } from "../../views/scene-view/offscreen.ts";
import { offscreenWorkspace } from "../../views/workspace/offscreen.ts";
import { Row, SizeRows, sizeIn } from "./form.tsx";
import { takePicture } from "./picture.ts";
import { typesetTextsOf } from "./texts.ts";

const LARGEST_SIDE = 8192;

export function showPictureDialog(page: Page): void {
  void openDialog(t("Export a picture"), (close) => <PictureForm page={page} close={close} />);
}

async function viewFor(
  { editor, pictures, workspace }: Page,
  form: FormData,
): Promise<OffscreenView> {
  if (form.get("view") === "scene") return offscreenSceneView(editor, sizeIn(form));
  // The workspace may not have been drawn since the library arrived.
  measureMathsWith(editor.world, formulaOf);
  const inView = workspace.area();
  const all = inflated(extentOf(editor.world) ?? inView, 24);
  const area = form.get("view") === "workspace" && inView.width > 0 ? inView : all;
  return offscreenWorkspace(editor, pictures, area, sizeIn(form));
}

async function exportPicture(page: Page, form: FormData): Promise<void> {
  await prepareTypesetting(typesetTextsOf(page.editor.world));
  const view = await viewFor(page, form);
  const png = await takePicture(view, form.has("transparent")).finally(() => view.dispose());
  download(`${page.editor.name}.png`, png);
}

function PictureForm({ page, close }: { page: Page; close(): void }): JSX.Element {
  const submit = (form: FormData): Promise<void> => exportPicture(page, form);
  return (
    <DialogForm class="export-form" action={t("Export")} submit={submit} close={close}>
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
    </DialogForm>
  );
}

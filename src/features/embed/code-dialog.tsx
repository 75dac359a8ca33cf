import type { JSX } from "preact";
import { msg } from "../../../components/message.ts";
import { t } from "../../base/language/translate.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { shareScene } from "../../core/files/share-link.ts";
import { CopyBox, localAddressHint } from "../../ui/copy-box.tsx";
import { openDialog } from "../../ui/dialog.tsx";
import { embedCode } from "./code.ts";

/** The address that the scene came from while that still gives it, and otherwise a share link. */
async function addressOf({ origin, isUnsaved, original, name }: Editor): Promise<string | null> {
  if (origin.address && !isUnsaved) return origin.address;
  const sharing = await shareScene(original.world, name);
  return "fragment" in sharing ? sharing.fragment : null;
}

export async function showEmbedCode(editor: Editor): Promise<void> {
  const scene = await addressOf(editor);
  if (scene === null) {
    return editor.notify(
      "error",
      msg(
        "This scene is too big for a link. Publish it with framewise site, and copy the code there.",
      ),
    );
  }
  const code = embedCode(location.origin + location.pathname, scene, editor.name);
  void openDialog(t("Embed code"), () => <Code code={code} />);
}

function Code({ code }: { code: string }): JSX.Element {
  return (
    <CopyBox
      text={code}
      label={t("Embed code")}
      introduction={t("Paste this into the HTML of a page to show the scene there.")}
      copied={t("The code is copied.")}
      refused={t("The browser did not allow copying. The code is selected: copy it yourself.")}
      hint={localAddressHint()}
    />
  );
}

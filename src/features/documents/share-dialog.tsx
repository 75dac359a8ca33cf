import type { JSX } from "preact";
import { plural } from "../../../components/message.ts";
import { t, translate } from "../../base/language/translate.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { shareScene } from "../../core/files/share-link.ts";
import { CopyBox, localAddressHint } from "../../ui/copy-box.tsx";
import { confirmAction, openDialog } from "../../ui/dialog.tsx";

/** Characters. Chat and mail programs begin to cut links at about this length. */
const SAFE_LENGTH = 2000;

export async function showShareDialog(editor: Editor): Promise<void> {
  const sharing = await shareScene(editor.original.world, editor.name);
  if ("fragment" in sharing) {
    const link = location.origin + location.pathname + sharing.fragment;
    return void openDialog(t("Share a link"), () => <Share link={link} />);
  }
  const reason =
    sharing.obstacle === "models"
      ? t("The imported models make this scene too big for a link. Save it and send the file.")
      : t("This scene is too big for a link. Save it and send the file.");
  void confirmAction(t("Share a link"), reason, t("Save")).then((isAgreed) =>
    isAgreed ? editor.commands.run("file.save") : undefined,
  );
}

function Share({ link }: { link: string }): JSX.Element {
  const warning = translate(
    plural(
      link.length,
      "{count} character. Some chat and mail programs cut links this long.",
      "{count} characters. Some chat and mail programs cut links this long.",
    ),
  );
  return (
    <CopyBox
      text={link}
      label={t("Link")}
      introduction={t("The link holds the whole scene as it is now. Nothing is uploaded.")}
      copied={t("The link is copied.")}
      refused={t("The browser did not allow copying. The link is selected: copy it yourself.")}
      hint={[localAddressHint(), link.length > SAFE_LENGTH && warning].filter(Boolean).join(" ")}
    />
  );
}

import { msg, verbatim } from "../../../components/message.ts";
import { messageOf, UserError } from "../../base/errors.ts";
import type { Command } from "../../core/editing/commands.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { copyText } from "../../ui/copy-text.ts";
import { exportProduct, FORMATS } from "./export/formats.ts";
import { currentProduct } from "./product.ts";

export function copyCommands(editor: Editor): Command[] {
  return FORMATS.map((format) => ({
    id: `explain.copy.${format.toLowerCase().replace(/ c#|\W/, "")}`,
    label: verbatim(format),
    path: [msg("Copy the product as")],
    isAvailable: () => currentProduct(editor.world) !== null,
    async run() {
      const product = currentProduct(editor.world);
      if (!product) return;
      try {
        const source = exportProduct(editor.world, product.factors, format);
        if (!(await copyText(source))) {
          throw new UserError(msg("The browser does not let this page use the clipboard."));
        }
        editor.notify("info", msg("Copied as {format}.", { format }));
      } catch (error) {
        editor.notify("error", msg("Nothing was copied. {reason}", { reason: messageOf(error) }));
      }
    },
  }));
}

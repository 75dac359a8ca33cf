import { messageOf } from "../../base/text.ts";
import type { Command } from "../../core/editing/commands.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { activeWindow } from "../../ui/browser-windows.ts";
import { exportProduct, FORMATS } from "./export/formats.ts";
import { currentProduct } from "./product.ts";

export function copyCommands(editor: Editor): Command[] {
  return FORMATS.map((format) => ({
    id: `explain.copy.${format.toLowerCase().replace(/\W/, "")}`,
    label: format,
    path: ["Copy the product as"],
    isAvailable: () => currentProduct(editor.world) !== null,
    async run() {
      const product = currentProduct(editor.world);
      if (!product) return;
      try {
        const source = exportProduct(product.factors, format);
        const { clipboard } = activeWindow().navigator;
        if (!clipboard) throw new Error("The clipboard needs HTTPS or localhost.");
        await clipboard.writeText(source);
        editor.notify("info", `Copied as ${format}.`);
      } catch (error) {
        editor.notify("error", `Nothing was copied. ${messageOf(error)}`);
      }
    },
  }));
}

import { msg, verbatim } from "../../components/message.ts";
import { isObject } from "../../systems/nodes/shapes.ts";
import { t } from "../base/language/translate.ts";
import type { Command } from "../core/editing/commands.ts";
import { askForText } from "../ui/ask.tsx";
import { recall, remember } from "../ui/local-storage.ts";
import type { Dock } from "./dock.ts";

const STORAGE_KEY = "namedLayouts.1";

function savedLayouts(): Map<string, unknown> {
  const stored = recall(STORAGE_KEY);
  return new Map(isObject(stored) ? Object.entries(stored) : []);
}

/** Detaching windows, resetting the layout, and keeping layouts under names. */
export function layoutCommands(dock: Dock): Command[] {
  const store = (change: (layouts: Map<string, unknown>) => void): void => {
    const layouts = savedLayouts();
    change(layouts);
    if (remember(STORAGE_KEY, Object.fromEntries(layouts))) return;
    dock.editor.notify(
      "error",
      msg("The layout was not kept, because the browser's storage is full or blocked."),
    );
  };
  const names = [...savedLayouts().keys()];
  return [
    ...dock.shown().map((id) => ({
      id: `layout.detach.${id}`,
      label: dock.panel(id).title,
      path: [msg("Detach")],
      isChecked: () => dock.isDetached(id),
      run: () => (dock.isDetached(id) ? dock.attach(id) : dock.detach(id)),
    })),
    { id: "layout.reset", label: msg("Reset the layout"), run: () => dock.reset() },
    {
      id: "layout.save",
      label: msg("Save the layout as…"),
      async run() {
        const name = await askForText(t("Save the layout"), t("Name"));
        if (name) store((layouts) => layouts.set(name, dock.layout));
      },
    },
    ...names.map((name) => ({
      id: `layout.apply.${name}`,
      label: verbatim(name),
      path: [msg("Apply a layout")],
      run: () => dock.apply(savedLayouts().get(name)),
    })),
    ...names.map((name) => ({
      id: `layout.delete.${name}`,
      label: verbatim(name),
      path: [msg("Delete a layout")],
      run: () => store((layouts) => layouts.delete(name)),
    })),
  ];
}

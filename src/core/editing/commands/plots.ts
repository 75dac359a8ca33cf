import { msg } from "../../../../components/message.ts";
import { selectedNodes } from "../../../../systems/graph/selection.ts";
import { isFamily } from "../../../../systems/nodes/settings.ts";
import { clearPlot } from "../../../../systems/plots/history.ts";
import type { Command } from "../commands.ts";
import type { Editor } from "../editor.ts";

export function plotCommands(editor: Editor): Command[] {
  const plots = (): number[] =>
    selectedNodes(editor.world).filter((node) => isFamily(editor.world, node, "plot"));
  return [
    {
      id: "plot.clear",
      label: msg("Clear the plot"),
      suitsSelection: () => plots().length > 0,
      run() {
        for (const plot of plots()) clearPlot(editor.world, plot);
      },
    },
  ];
}

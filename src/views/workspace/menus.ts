import { msg } from "../../../components/message.ts";
import type { Commands } from "../../core/editing/commands.ts";
import type { Menus } from "../../ui/menu-bar.tsx";
import { menuOf } from "../../ui/menu-items.ts";

/** The workspace's own menu bar. */
export function workspaceMenus(commands: Commands): Menus {
  const section = (prefix: string, ...names: string[]): string[] => [
    ...names.map((name) => `${prefix}.${name}`),
    "-",
  ];
  return [
    {
      label: msg("Add"),
      items: () => menuOf(commands, ["edit.add", "-", "add.", "edit.addPicture"]),
    },
    {
      label: msg("Select"),
      items: () =>
        menuOf(commands, [
          ...section("edit", "selectAll", "invertSelection", "deselect"),
          "edit.find",
        ]),
    },
    {
      label: msg("Arrange"),
      items: () =>
        menuOf(commands, [
          ...section("edit", "tidy", "frame"),
          ...section("edit", "connect", "moveInto"),
          ...section("transform", "moveLeft", "moveRight"),
          ...section("edit", "hide", "showHidden"),
          "edit.deleteAllWires",
          "edit.deleteAll",
        ]),
    },
    {
      label: msg("Group"),
      items: () =>
        menuOf(commands, [
          ...section("group", "make", "ungroup", "makeUnique"),
          ...section("group", "enter", "leave"),
          ...section("group", "pins", "chained"),
          "group.previousCopy",
          "group.nextCopy",
        ]),
    },
    {
      label: msg("View"),
      items: () =>
        menuOf(commands, [
          ...section("view", "zoomToAll", "zoomToSelection", "zoomReset", "zoomIn", "zoomOut"),
          "view.matrixSize.",
          "convention.",
          ...["grid.", "pinStyle.", "angleUnit.", "wheel.", "minimap"].map(
            (name) => `preferences.${name}`,
          ),
        ]),
    },
  ];
}

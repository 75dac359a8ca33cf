/** Typing into a node: its numbers, its title, or the text of a note. */

import type { Rect } from "../../../../components/layout.ts";
import { msg, verbatim } from "../../../../components/message.ts";
import { isTypesetAfter } from "../../../../systems/layout/maths.ts";
import { NUMBER_FONT, TITLE_FONT } from "../../../../systems/layout/metrics.ts";
import { encloses, placed } from "../../../../systems/layout/rects.ts";
import { vectorsOf } from "../../../../systems/math/notation.ts";
import { kindOf, titleOf } from "../../../../systems/nodes/catalogue.ts";
import { settingNamed } from "../../../../systems/nodes/kind.ts";
import { writtenTitle } from "../../../../systems/nodes/row-forms.ts";
import { valueIn } from "../../../../systems/nodes/settings.ts";
import { t, translate } from "../../../base/language/translate.ts";
import { cellAccess, readCell, setCellValue, setText } from "../../../core/editing/cells.ts";
import { readNumber } from "../../../core/editing/expression.ts";
import { readTable } from "../../../core/editing/number-table.ts";
import { pasteIntoCell } from "../../../core/editing/paste-numbers.ts";
import { type FieldOptions, openField } from "../../../ui/field.ts";
import type { WorkspaceContext } from "../context.ts";
import type { ItemOf } from "../hit.ts";
import { DETAIL_ZOOM } from "../viewport.ts";

type Cell = ItemOf<"cell" | "field">;

/** A field is never too small to read or to hold an expression, whatever the zoom. */
const LEAST = { font: 14, width: 104, height: 24, textWidth: 260 };

/** The cells of a node that can be typed into, in the order that Tab visits them. */
export function editableCells(context: WorkspaceContext, node: number): Cell[] {
  const world = context.current();
  const items = world.layout.boxes.get(node)?.blueprint.items ?? [];
  return items.filter(
    (item): item is Cell =>
      item.type === "field" ||
      (item.type === "cell" && cellAccess(world, node, item.source) !== "readOnly"),
  );
}

/** Opens a field over a part of a node, after bringing that into view. It goes if the node does. */
function openOver(
  context: WorkspaceContext,
  node: number,
  area: Rect,
  options: Omit<FieldOptions, "rect">,
): void {
  const { viewport, editor } = context;
  const { world } = editor;
  const id = world.Node.id[node];
  if (viewport.zoom < DETAIL_ZOOM || !encloses(viewport.area, { ...area, width: 20, height: 20 })) {
    const zoom = viewport.zoom < DETAIL_ZOOM ? viewport.usualZoom : viewport.zoom;
    viewport.centreOn({ x: area.x + area.width / 2, y: area.y + area.height / 2 }, zoom);
  }
  viewport.advance(Infinity);
  const { x, y, width, height } = viewport.toClient(area);
  const size = { width: Math.max(width, LEAST.width), height: Math.max(height, LEAST.height) };
  const isStillThere = (): boolean => editor.world === world && world.nodeById.get(id) === node;
  openField({
    ...options,
    rect: { x: x - 2, y: y - (size.height - height) / 2, ...size },
    fontSize: Math.max(options.fontSize * viewport.zoom, LEAST.font),
    accept: (text) => (isStillThere() ? options.accept(text) : undefined),
  });
}

export function typeInto(context: WorkspaceContext, node: number, cell: Cell): void {
  const box = context.current().layout.boxes.get(node);
  if (!box) return;
  const position = editableCells(context, node).indexOf(cell);
  const area = placed(cell, box);
  const typing =
    cell.type === "cell" ? numberTyping(context, node, cell) : textTyping(context, node, cell.key);
  openOver(
    context,
    node,
    cell.type === "cell" ? area : { ...area, width: Math.max(area.width, LEAST.textWidth) },
    {
      ...typing,
      fontSize: NUMBER_FONT,
      onTab(by) {
        const cells = editableCells(context, node);
        const next = cells.at((position + by) % cells.length);
        if (next) typeInto(context, node, next);
      },
    },
  );
}

type Typing = Omit<FieldOptions, "rect" | "fontSize">;

/** Any text is accepted, so that none is lost. A mistake in it shows on the node. */
function textTyping({ editor }: WorkspaceContext, node: number, key: string): Typing {
  const setting = settingNamed(kindOf(editor.world, node), key);
  return {
    label: translate(setting.caption ?? verbatim(key)),
    text: String(valueIn(editor.world.Node.settings[node], setting)),
    accept: (text) => void setText(editor, node, setting, text),
  };
}

function numberTyping({ editor }: WorkspaceContext, node: number, cell: ItemOf<"cell">): Typing {
  const { world } = editor;
  const inDegrees = cell.angle && editor.preferences.angleUnit === "degrees";
  const shown = readCell(world, node, cell.source) * (inDegrees ? 180 / Math.PI : 1);
  return {
    label: t("{node}, row {row}, column {column}", {
      node: titleOf(world, node),
      row: cell.row + 1,
      column: cell.column + 1,
    }),
    text: Number.isNaN(shown) ? "" : String(Number(Number(shown.toFixed(9)).toPrecision(7))),
    accept(text) {
      const reading = readNumber(text, editor.preferences.angleUnit, cell.angle);
      if ("error" in reading) return reading.error;
      setCellValue(editor, node, cell.source, reading.value);
      return undefined;
    },
    takePaste(text) {
      const table = readTable(text);
      return table && (pasteIntoCell(editor, node, cell.source, table) ?? "taken");
    },
    onAbandon: (reason) =>
      editor.notify("info", msg("The value was not changed. {reason}", { reason })),
  };
}

/** Edits a note's text, or renames any other node. An empty name brings back the usual title. */
export function typeText(context: WorkspaceContext, node: number): void {
  const { editor } = context;
  const world = context.current();
  const box = world.layout.boxes.get(node);
  const settings = world.Node.settings[node];
  const title = box?.blueprint.items.find(({ type }) => type === "title");
  if (box && settings.family === "note") {
    const accept = (text: string): undefined => {
      const maths = isTypesetAfter(settings.maths, settings.text, text);
      editor.change("Edit note", (edit) => edit.configure(node, { ...settings, text, maths }));
    };
    openOver(context, node, box, {
      label: t("Note"),
      text: settings.text,
      fontSize: settings.fontSize,
      multiline: true,
      accept,
    });
  } else if (box && title) {
    const accept = (text: string): undefined => {
      const name = text.trim();
      const usual = writtenTitle(vectorsOf(world), kindOf(world, node));
      const label = name === "" || name === usual ? null : name;
      editor.change("Rename", (edit) => edit.update(node, { label }));
    };
    const area = { ...placed(title, box), width: Math.max(title.width, 150) };
    openOver(context, node, area, {
      label: t("Name"),
      text: titleOf(world, node),
      fontSize: TITLE_FONT,
      accept,
    });
  }
}

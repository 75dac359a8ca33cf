import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { CellSource } from "../../../components/layout.ts";
import type { Message } from "../../../components/message.ts";
import { msg, verbatim } from "../../../components/message.ts";
import type { World } from "../../../components/world.ts";
import { troubledNode } from "../../../systems/graph/levels.ts";
import { sourceOf } from "../../../systems/graph/pins.ts";
import { numbersShownBy } from "../../../systems/layout/notation.ts";
import { outputSource, type Shows, shownRows } from "../../../systems/layout/parts.ts";
import { textSettings } from "../../../systems/layout/text-field.ts";
import { vectorsOf } from "../../../systems/math/notation.ts";
import { kindOf, titleOf, transformTypeOf } from "../../../systems/nodes/catalogue.ts";
import { writtenPinName } from "../../../systems/nodes/row-forms.ts";
import { valueIn } from "../../../systems/nodes/settings.ts";
import { parameterOffsets } from "../../../systems/nodes/transforms/state.ts";
import { isNumeric, sizeOf, VALUE_TYPES } from "../../../systems/nodes/value-types.ts";
import { t, translate } from "../../base/language/translate.ts";
import { cellAccess, readCell, setCellValue, setText } from "../../core/editing/cells.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { readNumber } from "../../core/editing/expression.ts";
import { readTable } from "../../core/editing/number-table.ts";
import { pasteIntoCell } from "../../core/editing/paste-numbers.ts";

/** Numbers that belong together: a float, a vector or a matrix, stored column by column. */
interface Group {
  readonly name: Message;
  readonly sources: readonly CellSource[];
  readonly isAngle?: boolean;
}

/** Every number of a node, whatever its display mode shows. */
function groupsOf(world: World, node: number): Group[] {
  const kind = kindOf(world, node);
  const times = (count: number, source: (index: number) => CellSource): CellSource[] =>
    Array.from({ length: count }, (_, i) => source(i));
  if (kind.family === "transform") {
    const type = transformTypeOf(world, node);
    const offsets = parameterOffsets(type);
    const parameters = type.parameters.map(({ name, initial, angle }, i) => ({
      name: verbatim(name),
      isAngle: angle,
      sources: times(initial.length, (component) => ({
        of: "parameter",
        index: offsets[i] + component,
      })),
    }));
    return [
      ...parameters,
      { name: VALUE_TYPES.matrix.name, sources: times(16, (index) => ({ of: "matrix", index })) },
    ];
  }
  const sizeShown = (type: string): number => (isNumeric(type) ? sizeOf(type) : 0);
  const settings = kind.settings.flatMap(({ key, type, caption, angle }): Group[] => {
    const sources = times(sizeShown(type), (index) => ({ of: "setting", key, index }));
    return caption ? [{ name: caption, isAngle: angle, sources }] : [];
  });
  const outputs = kind.outputs.map(
    ({ name, type, angle }, pin): Group => ({
      name: name ? verbatim(writtenPinName(vectorsOf(world), kind, name)) : VALUE_TYPES[type].name,
      isAngle: angle,
      sources: times(sizeShown(type), (index) => outputSource(kind, pin, index)),
    }),
  );
  return [...settings, ...keyGroups(world, node), ...outputs].filter(
    ({ sources }) => sources.length > 0,
  );
}

/** The selected key of a Keyframes node. */
function keyGroups(world: World, node: number): Group[] {
  const { family, outputs } = kindOf(world, node);
  if (family !== "keyframes") return [];
  const key = world.Keyframes.selected[node];
  const values = VALUE_TYPES[outputs[0].type].neutral.map(
    (_, index): CellSource => ({ of: "keyValue", key, index }),
  );
  const number = key + 1;
  return [
    { name: msg("Time of key {number}", { number }), sources: [{ of: "keyTime", key, index: 0 }] },
    { name: msg("Value of key {number}", { number }), sources: values },
  ];
}

/** A matrix is read row by row. `place` tells a number from the others of its group. */
function inRows(
  sources: readonly CellSource[],
  shows: Shows,
): { source: CellSource; place: string }[][] {
  if (sources.length < 16) {
    const named = sources.map((source, i) => ({
      source,
      place: sources.length > 1 ? "xyzw"[i] : "",
    }));
    return [named.filter(({ source }) => shows.has(source))];
  }
  return shownRows(4, 4, (index) => sources[index], shows).map((line, row) =>
    line.map((source, column) => ({
      source,
      place: t("row {row}, column {column}", { row: row + 1, column: column + 1 }),
    })),
  );
}

export function NodeValues({ editor, node }: { editor: Editor; node: number }): JSX.Element {
  const { world } = editor;
  const shows = numbersShownBy(world, node);
  const problem = world.problems.get(troubledNode(world, node));
  const wires = kindOf(world, node).inputs.flatMap(({ name, type }, input) => {
    const source = sourceOf(world, node, input);
    return source
      ? t("Input {pin} comes from {node}.", {
          pin: name || translate(VALUE_TYPES[type].name),
          node: titleOf(world, source),
        })
      : [];
  });
  return (
    <section
      class="outline-values"
      aria-label={t("Values of {node}", { node: titleOf(world, node) })}
    >
      {problem && <p class="outline-problem">{translate(problem.reason)}</p>}
      {wires.map((line, index) => (
        <p key={index}>{line}</p>
      ))}
      {textSettings(kindOf(world, node)).map((setting) => (
        <label key={setting.key} class="outline-text">
          {translate(setting.caption ?? verbatim(setting.key))}
          <input
            type="text"
            spellcheck={false}
            key={String(valueIn(world.Node.settings[node], setting))}
            defaultValue={String(valueIn(world.Node.settings[node], setting))}
            onChange={({ currentTarget }) => setText(editor, node, setting, currentTarget.value)}
          />
        </label>
      ))}
      {groupsOf(world, node).map(({ name, sources, isAngle }, group) => {
        const rows = inRows(sources, shows);
        const columns = rows.length > 1 ? rows.length : 4;
        return (
          <fieldset
            key={group}
            style={{ gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))` }}
          >
            <legend>{translate(name)}</legend>
            {rows.flat().map(({ source, place }) => (
              <NumberInput
                key={source.index}
                {...{ editor, node, source, isAngle }}
                label={`${translate(name)} ${place}`.trim()}
              />
            ))}
          </fieldset>
        );
      })}
    </section>
  );
}

interface InputProps {
  readonly editor: Editor;
  readonly node: number;
  readonly source: CellSource;
  readonly isAngle?: boolean;
  readonly label: string;
}

function NumberInput({ editor, node, source, isAngle, label }: InputProps): JSX.Element {
  const { world, preferences } = editor;
  const [draft, setDraft] = useState<{ text: string; error?: Message } | null>(null);
  const inDegrees = !!isAngle && preferences.angleUnit === "degrees";
  const value = readCell(world, node, source) * (inDegrees ? 180 / Math.PI : 1);
  const commit = (text: string): void => {
    const reading = readNumber(text, preferences.angleUnit, isAngle);
    setDraft("error" in reading ? { text, error: reading.error } : null);
    if ("value" in reading) setCellValue(editor, node, source, reading.value);
  };
  const onPaste = (event: ClipboardEvent): void => {
    const table = readTable(event.clipboardData?.getData("text/plain") ?? "");
    if (!table) return;
    event.preventDefault();
    const error = pasteIntoCell(editor, node, source, table);
    setDraft(error ? { text: (event.target as HTMLInputElement).value, error } : null);
  };
  return (
    <>
      <input
        type="text"
        aria-label={label}
        aria-invalid={draft?.error !== undefined}
        readOnly={cellAccess(world, node, source) === "readOnly"}
        value={draft?.text ?? (Number.isNaN(value) ? "—" : String(Number(value.toFixed(4)) + 0))}
        onFocus={({ currentTarget }) => currentTarget.select()}
        onInput={({ currentTarget }) => setDraft({ text: currentTarget.value })}
        onChange={({ currentTarget }) => commit(currentTarget.value)}
        onPaste={onPaste}
        onKeyDown={({ key }) => key === "Escape" && setDraft(null)}
      />
      {draft?.error && (
        <p role="alert" class="outline-problem">
          {translate(draft.error)}
        </p>
      )}
    </>
  );
}

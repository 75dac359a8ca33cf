import "./pins-dialog.css";
import { ArrowDown, ArrowUp, type IconNode, X } from "lucide";
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { GroupPin } from "../../../../components/settings.ts";
import { Side } from "../../../../components/wiring.ts";
import { titleOf } from "../../../../systems/nodes/catalogue.ts";
import { LONGEST_GROUP_PIN_NAME } from "../../../../systems/nodes/group.ts";
import { PIN_TYPES, type PinType, VALUE_TYPES } from "../../../../systems/nodes/value-types.ts";
import { t, translate } from "../../../base/language/translate.ts";
import type { Editor } from "../../../core/editing/editor.ts";
import { groupPins, newPin, setGroupPins } from "../../../core/editing/group-pins.ts";
import { openDialog } from "../../../ui/dialog.tsx";
import { DialogForm } from "../../../ui/dialog-form.tsx";
import { Icon } from "../../../ui/icon.tsx";

const SIDES = [Side.Input, Side.Output];

export function showPinsDialog(editor: Editor, group: number): void {
  void openDialog(t("Pins of {name}", { name: titleOf(editor.world, group) }), (close) => (
    <PinsForm editor={editor} group={group} close={close} />
  ));
}

function PinsForm(props: { editor: Editor; group: number; close(): void }): JSX.Element {
  const { editor, group, close } = props;
  const [before] = useState(() => SIDES.map((side) => groupPins(editor.world, group, side)));
  const [lists, setLists] = useState(before);
  const submit = (): void =>
    editor.change("Change pins", (edit) => {
      for (const side of SIDES) {
        const pins = lists[side].map((pin) => ({ ...pin, name: pin.name.trim() }));
        setGroupPins(edit, group, side, pins);
      }
    });
  return (
    <DialogForm class="pins-form" action={t("OK")} submit={submit} close={close}>
      {SIDES.map((side) => (
        <PinList
          key={side}
          side={side}
          before={before[side]}
          pins={lists[side]}
          change={(pins) => setLists(lists.with(side, pins))}
        />
      ))}
      <p>{t("A pin loses its wires if it is removed or gets another type.")}</p>
    </DialogForm>
  );
}

interface ListProps {
  readonly side: Side;
  /** A new pin must not take the key, and so the wires, of one that was just removed. */
  readonly before: readonly GroupPin[];
  readonly pins: readonly GroupPin[];
  change(pins: readonly GroupPin[]): void;
}

function PinList({ side, before, pins, change }: ListProps): JSX.Element {
  const section = useRef<HTMLElement>(null);
  /** A selector for what takes the focus once rows have come, gone or moved. */
  const focusNext = useRef("");
  useLayoutEffect(() => {
    const target =
      focusNext.current && section.current?.querySelector<HTMLElement>(focusNext.current);
    focusNext.current = "";
    if (target) target.focus();
    if (target instanceof HTMLInputElement) target.select();
  });
  const rearrange = (next: readonly GroupPin[], focus: string): void => {
    focusNext.current = focus;
    change(next);
  };
  const add = (): void => {
    const pin = newPin([...before, ...pins], "value", "float");
    rearrange([...pins, pin], `[data-key="${pin.key}"] input`);
  };

  const row = (pin: GroupPin, index: number): JSX.Element => {
    const update = (changes: Partial<GroupPin>): void =>
      change(pins.with(index, { ...pin, ...changes }));
    const others = pins.toSpliced(index, 1);
    const mover = (name: string, label: string, icon: IconNode, to: number): JSX.Element => {
      const move = (): void =>
        rearrange(others.toSpliced(to, 0, pin), `[data-key="${pin.key}"] [data-name="${name}"]`);
      return <RowButton name={name} label={label} icon={icon} run={pins[to] && move} />;
    };
    return (
      <li key={pin.key} data-key={pin.key}>
        <input
          type="text"
          aria-label={t("Name")}
          value={pin.name}
          maxLength={LONGEST_GROUP_PIN_NAME}
          required
          onInput={({ currentTarget }) => update({ name: currentTarget.value })}
        />
        <select
          aria-label={t("Type of {name}", { name: pin.name })}
          value={pin.type}
          onChange={({ currentTarget }) => update({ type: currentTarget.value as PinType })}
        >
          {PIN_TYPES.map((type) => (
            <option key={type} value={type}>
              {translate(VALUE_TYPES[type].name)}
            </option>
          ))}
        </select>
        {mover("up", t("Move {name} up", { name: pin.name }), ArrowUp, index - 1)}
        {mover("down", t("Move {name} down", { name: pin.name }), ArrowDown, index + 1)}
        <RowButton
          name="remove"
          label={t("Remove the pin {name}", { name: pin.name })}
          icon={X}
          run={() => rearrange(others, ".button")}
        />
      </li>
    );
  };

  const isInput = side === Side.Input;
  const title = isInput ? t("Inputs") : t("Outputs");
  return (
    <section ref={section} aria-label={title}>
      <header>
        <h3>{title}</h3>
        <button type="button" class="button" onClick={add}>
          {isInput ? t("Add an input") : t("Add an output")}
        </button>
      </header>
      <ol>{pins.map(row)}</ol>
    </section>
  );
}

/** Without `run` it does nothing, but keeps the focus that it had when its row reached the end. */
function RowButton(props: {
  name: string;
  label: string;
  icon: IconNode;
  run?: () => void;
}): JSX.Element {
  const { name, label, icon, run } = props;
  return (
    <button
      type="button"
      class="plain icon-button"
      data-name={name}
      title={label}
      aria-label={label}
      aria-disabled={!run}
      onClick={run}
    >
      <Icon of={icon} />
    </button>
  );
}

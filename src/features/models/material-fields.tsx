/** The controls for one material. */

import type { ComponentChildren, JSX } from "preact";
import { FINISH_RANGES, type Finish } from "../../../components/materials.ts";
import { t } from "../../base/language/translate.ts";
import type { Material } from "../../core/models/materials.ts";
import { ColorCode, ResetButton } from "../../ui/setting-controls.tsx";

interface Props {
  readonly material: Material;
  /** Shows new values. They become one undo step with those that follow, until `settle`. */
  readonly adjust: (values: Partial<Finish>) => void;
  readonly settle: () => void;
}

interface RowProps<Key extends keyof Finish> extends Props {
  readonly property: Key;
  readonly label: string;
}

export function MaterialFields(props: Props): JSX.Element {
  const { original } = props.material;
  return (
    <>
      <ColorRow {...props} property="color" label={t("Colour")} />
      <SliderRow {...props} property="opacity" label={t("Opacity")} decimals={2} />
      <SliderRow {...props} property="specular" label={t("Specular")} decimals={2} />
      <SliderRow {...props} property="shininess" label={t("Shininess")} decimals={0} />
      {original.texture && <SwitchRow {...props} property="texture" label={t("Texture")} />}
      {original.normalMap && <SwitchRow {...props} property="normalMap" label={t("Normal map")} />}
      <SwitchRow {...props} property="doubleSided" label={t("Two-sided")} />
    </>
  );
}

const idOf = (property: keyof Finish): string => `material-${property}`;

function current<Key extends keyof Finish>({ material, property }: RowProps<Key>): Finish[Key] {
  return material.changes[property] ?? material.original[property];
}

function Row(props: RowProps<keyof Finish> & { children: ComponentChildren }): JSX.Element {
  const { material, property, label, adjust, settle, children } = props;
  function reset(): void {
    adjust({ [property]: material.original[property] });
    settle();
  }
  return (
    // A slider that is let go where it was taken sends no change.
    <div class="material-property" onChange={settle} onPointerUp={settle} onFocusOut={settle}>
      <label for={idOf(property)}>{label}</label>
      <span>{children}</span>
      <ResetButton
        name={label}
        isChanged={material.changes[property] !== undefined}
        reset={reset}
      />
    </div>
  );
}

function ColorRow(props: RowProps<"color">): JSX.Element {
  const { label, adjust } = props;
  return (
    <Row {...props}>
      <input
        id={idOf("color")}
        type="color"
        value={current(props)}
        onInput={({ currentTarget }) => adjust({ color: currentTarget.value })}
      />
      <ColorCode name={label} color={current(props)} set={(color) => adjust({ color })} />
    </Row>
  );
}

function SliderRow(
  props: RowProps<keyof typeof FINISH_RANGES> & { decimals: number },
): JSX.Element {
  const { property, decimals, adjust } = props;
  return (
    <Row {...props}>
      <input
        id={idOf(property)}
        type="range"
        {...FINISH_RANGES[property]}
        // The browser moves the slider before the focus, which would split the drag in two.
        onPointerDown={({ currentTarget }) => currentTarget.focus()}
        step={1 / 10 ** decimals}
        value={current(props)}
        onInput={({ currentTarget }) => adjust({ [property]: currentTarget.valueAsNumber })}
      />
      <span aria-hidden="true">{current(props).toFixed(decimals)}</span>
    </Row>
  );
}

function SwitchRow(props: RowProps<"texture" | "normalMap" | "doubleSided">): JSX.Element {
  const { property, adjust } = props;
  return (
    <Row {...props}>
      <input
        id={idOf(property)}
        type="checkbox"
        checked={current(props)}
        onChange={({ currentTarget }) => adjust({ [property]: currentTarget.checked })}
      />
    </Row>
  );
}

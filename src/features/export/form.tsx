import "./export.css";
import type { ComponentChildren, JSX } from "preact";
import { t } from "../../base/language/translate.ts";
import type { Size } from "../../ui/offscreen-view.ts";

interface RowProps {
  readonly label: string;
  readonly children: ComponentChildren;
}

export function Row({ label, children }: RowProps): JSX.Element {
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: the control is among the children
    <label>
      <span>{label}</span>
      {children}
    </label>
  );
}

/** Videos need even sizes, hence `step`. */
export function SizeRows({ most, step }: { most: number; step: number }): JSX.Element {
  const limits = { min: 16, max: most, step, required: true };
  return (
    <>
      <Row label={t("Width in pixels")}>
        <input type="number" name="width" defaultValue={1920} {...limits} />
      </Row>
      <Row label={t("Height in pixels")}>
        <input type="number" name="height" defaultValue={1080} {...limits} />
      </Row>
    </>
  );
}

export function sizeIn(form: FormData): Size {
  return { width: Number(form.get("width")), height: Number(form.get("height")) };
}

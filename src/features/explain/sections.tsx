import type { ComponentChildren, JSX } from "preact";
import { isPlanar, type MatrixSize, type Vectors } from "../../../components/notation.ts";
import type { TrackingResult } from "../../../components/tracking.ts";
import { inWrittenOrder } from "../../../systems/math/notation.ts";
import { t, translate } from "../../base/language/translate.ts";
import type { Command } from "../../core/editing/commands.ts";
import { MatrixTable } from "../../ui/matrix-table.tsx";
import { describe, MATRIX_KINDS } from "./describe.ts";
import { describeFlat } from "./describe-flat.ts";
import type { Product } from "./product.ts";
import { type AngleUnit, amount } from "./wording.ts";

export function EmptyState({ vectors }: { vectors: Vectors }): JSX.Element {
  const [left, middle, right] = inWrittenOrder(vectors, ["T", "R", "S"]);
  return (
    <div class="empty">
      <p class="formula" aria-hidden="true">
        <var>M</var> = <var>{left}</var> · <var>{middle}</var> · <var>{right}</var>
      </p>
      <p>{t("Select a model, a sequence, a transformation or a camera, or start tracking.")}</p>
      <p class="aside">
        {t("You will see its product, what that does, and where it takes a point.")}
      </p>
    </div>
  );
}

interface SectionProps {
  readonly title: string;
  readonly children: ComponentChildren;
}

export function Section({ title, children }: SectionProps): JSX.Element {
  return (
    <section>
      <h3>{title}</h3>
      {children}
    </section>
  );
}

/** Tracking adapts a camera's steps so that they can be watched, which shows in the product. */
function adaptations({ steps, current }: TrackingResult): string {
  const begun = steps.slice(0, current + 1);
  const splitting = steps.some(({ part }) => part === "flip")
    ? t("the projection is split into steps, and its axes are mirrored to keep the picture upright")
    : t("the projection is split into steps");
  const changes = [
    begun.some(({ part }) => part) && splitting,
    begun.some(({ role }) => role === "viewport") && t("the viewport is scaled down"),
  ].filter(Boolean);
  return changes.length > 0
    ? t("As shown in the scene: {changes}.", { changes: changes.join("; ") })
    : "";
}

interface MeaningProps {
  readonly product: Product;
  readonly angleUnit: AngleUnit;
  /** One that the product fits. */
  readonly size: MatrixSize;
  readonly vectors: Vectors;
}

export function Meaning({ product, angleUnit, size, vectors }: MeaningProps): JSX.Element {
  const { matrix, tracking } = product;
  const { kind, actions, determinant, volumes } = (isPlanar(size) ? describeFlat : describe)(
    matrix,
    angleUnit,
  );
  const note = tracking && adaptations(tracking);
  return (
    <>
      <MatrixTable
        matrix={matrix}
        size={size}
        vectors={vectors}
        label={tracking ? t("The product so far") : t("The product")}
      />
      {tracking && (
        <p class="aside centred">
          {t("The product so far")}. {note}
        </p>
      )}
      <Section title={t("What it does")}>
        <p>
          <strong class="kind">{translate(MATRIX_KINDS[kind].name)}.</strong>{" "}
          <span class="dim">{translate(MATRIX_KINDS[kind].meaning)}</span>
        </p>
        <ol class={actions.length > 1 ? "actions" : "actions single"}>
          {actions.map((action, i) => (
            <li key={i}>{translate(action)}</li>
          ))}
        </ol>
        {!Number.isNaN(determinant) && (
          <p>
            <span class="determinant">det = {amount(determinant)}</span>{" "}
            <span class="dim">{volumes && translate(volumes)}</span>
          </p>
        )}
      </Section>
    </>
  );
}

export function CopyButtons({ commands }: { commands: readonly Command[] }): JSX.Element {
  return (
    <div class="copy-buttons">
      {commands.map(({ id, label, run }) => (
        <button type="button" key={id} onClick={() => void run()}>
          {translate(label)}
        </button>
      ))}
    </div>
  );
}

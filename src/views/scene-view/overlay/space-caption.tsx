import type { JSX } from "preact";
import { t, translate } from "../../../base/language/translate.ts";
import { MatrixTable } from "../../../ui/matrix-table.tsx";
import type { TrackedSpace } from "../tracking/space.ts";

const FACTORS = { view: "V", projection: "P · V", viewport: "Viewport · P · V" };

/** Names the space that camera tracking has reached, and shows the matrix that leads there. */
export function SpaceCaption({ space }: { space: TrackedSpace }): JSX.Element {
  const { role, caption, note, frameFromWorld } = space;
  return (
    <>
      <div class="space-caption" style={{ borderColor: `var(--stage-${role})` }}>
        <strong>{translate(caption)}</strong> {note && <span>{translate(note)}</span>}
      </div>
      {role !== "model" && (
        <div class="floating space-matrix">
          <header>{t("G = {product}, so far", { product: FACTORS[role] })}</header>
          <MatrixTable
            matrix={frameFromWorld}
            label={t("What has been applied to the whole scene")}
          />
        </div>
      )}
    </>
  );
}

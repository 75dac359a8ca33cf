import type { JSX } from "preact";
import type { Vectors } from "../../../../components/notation.ts";
import { inWrittenOrder } from "../../../../systems/math/notation.ts";
import { t, translate } from "../../../base/language/translate.ts";
import { MatrixTable } from "../../../ui/matrix-table.tsx";
import type { TrackedSpace } from "../tracking/space.ts";

const FACTORS = { view: ["V"], projection: ["P", "V"], viewport: ["Viewport", "P", "V"] };

interface Props {
  readonly space: TrackedSpace;
  readonly vectors: Vectors;
}

/** Names the space that camera tracking has reached, and shows the matrix that leads there. */
export function SpaceCaption({ space, vectors }: Props): JSX.Element {
  const { role, caption, note, frameFromWorld } = space;
  return (
    <>
      <div class="space-caption" style={{ borderColor: `var(--stage-${role})` }}>
        <strong>{translate(caption)}</strong> {note && <span>{translate(note)}</span>}
      </div>
      {role !== "model" && (
        <div class="floating space-matrix">
          <header>
            {t("G = {product}, so far", {
              product: inWrittenOrder(vectors, FACTORS[role]).join(" · "),
            })}
          </header>
          <MatrixTable
            matrix={frameFromWorld}
            vectors={vectors}
            label={t("What has been applied to the whole scene")}
          />
        </div>
      )}
    </>
  );
}

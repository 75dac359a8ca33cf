import type { JSX } from "preact";
import { t, translate } from "../../base/language/translate.ts";
import { describeMoves } from "./describe-moves.ts";
import type { Product } from "./product.ts";
import { Section } from "./sections.tsx";
import type { AngleUnit } from "./wording.ts";

interface Props {
  readonly product: Product;
  readonly angleUnit: AngleUnit;
}

/** For the factor under the cursor, or else the last one that has moves. */
export function Moves({ product: { factors, tracking }, angleUnit }: Props): JSX.Element | null {
  const factor = tracking
    ? factors.find(({ node }) => node === tracking.steps[tracking.current].node)
    : factors.findLast(({ moves }) => moves.length > 0);
  if (!factor?.moves.length) return null;
  const { actions, remarks } = describeMoves(factor.moves, angleUnit);
  return (
    <Section
      title={t("How {node} is built", { node: factor.label ?? factor.symbol + factor.index })}
    >
      <ol class={actions.length > 1 ? "actions" : "actions single"}>
        {actions.map((action, i) => (
          <li key={i}>{translate(action)}</li>
        ))}
      </ol>
      {remarks.map((remark, i) => (
        <p key={i} class="dim">
          {translate(remark)}
        </p>
      ))}
    </Section>
  );
}

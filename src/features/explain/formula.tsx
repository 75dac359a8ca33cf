import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Vectors } from "../../../components/notation.ts";
import { inWrittenOrder, writtenSide } from "../../../systems/math/notation.ts";
import { t } from "../../base/language/translate.ts";
import { appliedShare, elided, type Factor, type Product } from "./product.ts";

interface Props {
  readonly product: Product;
  readonly vectors: Vectors;
  readonly onSelect: (node: number) => void;
}

export function Formula({ product, vectors, onSelect }: Props): JSX.Element {
  const { tracking } = product;
  const factors = inWrittenOrder(vectors, product.factors);
  const [isWhole, setWhole] = useState(false);
  const current = tracking?.steps[tracking.current].node;
  const cursor = factors.findIndex(({ node }) => node === current);

  function factorButton({ node, role, symbol, index, label, title }: Factor): JSX.Element {
    const share = tracking ? appliedShare(tracking, node) : 1;
    return (
      <button
        type="button"
        class={`factor ${role} ${share === 0 ? "waiting" : ""}`}
        style={{ "--share": share }}
        title={t("Select {node}", { node: title })}
        aria-current={node === current ? "step" : undefined}
        // The keys stay with the view that has them.
        onMouseDown={(event) => event.preventDefault()}
        onClick={() => onSelect(node)}
      >
        <span>
          <var>{symbol[0]}</var>
          <sub>{symbol.slice(1) + index}</sub>
        </span>
        {label && <small>{label}</small>}
      </button>
    );
  }

  return (
    <div class={`formula from-${writtenSide(vectors, tracking?.request.from ?? "left")}`}>
      <span class="term">
        <var>M</var>&nbsp;={factors.length === 0 && <var>&nbsp;I</var>}
      </span>
      {(isWhole ? factors : elided(factors, cursor)).map((term, i, { length }) => (
        <span class="term" key={typeof term === "number" ? `gap ${i}` : term.node}>
          {typeof term === "number" ? (
            <button
              type="button"
              class="factor gap"
              title={t("Show all factors")}
              onClick={() => setWhole(true)}
            >
              ⋯<small>{t("{count} more", { count: term })}</small>
            </button>
          ) : (
            factorButton(term)
          )}
          {i < length - 1 && "·"}
        </span>
      ))}
    </div>
  );
}

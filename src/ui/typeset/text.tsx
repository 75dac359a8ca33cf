/** Maths among the page's own text. */

import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Maths } from "../../../components/maths.ts";
import { isMaths, maskMaths, splitMaths } from "../../../systems/layout/maths.ts";
import { plainMaths } from "../../../systems/layout/plain-maths.ts";
import { isFigureColor } from "../../../systems/nodes/figures/declare.ts";
import { EMBOLDENING, type Shape } from "./formula.ts";
import { formulaOf, onTypesetRevision, typesetRevision } from "./library.ts";

/** A masked formula and the punctuation that touches it, between which a browser would break a line. */
const PUNCTUATED = /(\p{P}*\p{Co}\p{P}+)/u;

export function TypesetText({ text }: { text: string }): JSX.Element {
  const { masked, unmask } = maskMaths(splitMaths(text));
  const pieces = masked.split(PUNCTUATED).map((piece, index) => {
    const parts = unmask(piece).map((part) => (isMaths(part) ? <Typeset maths={part} /> : part));
    return index % 2 ? <span style={{ whiteSpace: "nowrap" }}>{parts}</span> : parts;
  });
  return <>{pieces}</>;
}

/**
 * Plain letters until the library has arrived, and its source if it has a mistake. Screen readers
 * get its TeX.
 */
export function Typeset({ maths }: { maths: Maths }): JSX.Element {
  const [, setRevision] = useState(typesetRevision);
  useLayoutEffect(() => onTypesetRevision(() => setRevision(typesetRevision())), []);
  const formula = formulaOf(maths);
  if (!formula) {
    return (
      <span translate={false}>{typesetRevision() ? maths.source : plainMaths(maths.tex)}</span>
    );
  }
  const { ascent, descent, shapes } = formula;
  const [width, height] = [Math.max(formula.width, 0), ascent + descent];
  return (
    <svg
      role="img"
      aria-label={maths.tex}
      viewBox={`0 ${-ascent} ${width} ${height}`}
      style={{
        width: `${width}em`,
        maxWidth: "100%",
        height: `${height}em`,
        marginBlock: "0.1em",
        verticalAlign: `${-descent - 0.1}em`,
        overflow: "visible",
      }}
      fill="currentColor"
    >
      {shapes.map(clipped)}
    </svg>
  );
}

function clipped(shape: Shape): JSX.Element {
  if (!shape.clip) return drawn(shape);
  const { x, y, width, height } = shape.clip;
  return (
    <svg {...shape.clip} viewBox={`${x} ${y} ${width} ${height}`} aria-hidden="true">
      {drawn(shape)}
    </svg>
  );
}

function drawn(shape: Shape): JSX.Element {
  const transform = `matrix(${shape.transform})`;
  const color =
    shape.color && isFigureColor(shape.color) ? `var(--figure-${shape.color})` : shape.color;
  if ("text" in shape) {
    return (
      <text transform={transform} style={{ color, font: shape.font }}>
        {shape.text}
      </text>
    );
  }
  const { path, line } = shape;
  const [a, b, c, d] = shape.transform;
  const scale = Math.min(Math.hypot(a, b), Math.hypot(c, d));
  return (
    <path
      transform={transform}
      style={{ color }}
      d={path}
      fill={line && "none"}
      stroke="currentColor"
      stroke-width={(line?.width ?? EMBOLDENING) / scale}
      stroke-dasharray={line && line.dash / scale}
    />
  );
}

/** TeX as ordinary letters, where it is not typeset or the library is still on its way. */

import { isMaths, splitMaths } from "./maths.ts";

const SYMBOLS = new Map(
  `alpha:α beta:β gamma:γ delta:δ epsilon:ε theta:θ lambda:λ mu:μ pi:π rho:ρ sigma:σ tau:τ phi:φ
  varphi:φ psi:ψ omega:ω Delta:Δ Theta:Θ Sigma:Σ Omega:Ω cdot:· times:× circ:° degree:° pm:± ne:≠
  neq:≠ le:≤ leq:≤ ge:≥ geq:≥ approx:≈ to:→ mapsto:↦ infty:∞ sqrt:√ sum:Σ perp:⊥ top:ᵀ dots:…
  ldots:… cdots:⋯ lVert:‖ rVert:‖`
    .split(/\s+/)
    .map((pair) => pair.split(":") as [string, string]),
);
/** Commands that only say how their argument looks. */
const STYLE = /^(math\w+|text\w*|boldsymbol|operatorname|vec|hat|bar|left|right|[bB]ig+|q?quad)$/;
const SCRIPTS = {
  "^": ["0123456789+-Tn°ᵀ", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ᵀⁿ°ᵀ"],
  _: ["0123456789ijknx", "₀₁₂₃₄₅₆₇₈₉ᵢⱼₖₙₓ"],
} as const;

const grouped = (text: string): string => (/^[\p{L}\d.]+$/u.test(text) ? text : `(${text})`);

function script(mark: keyof typeof SCRIPTS, text: string): string {
  const [plain, small] = SCRIPTS[mark];
  const letters = Array.from(text, (letter) => small[plain.indexOf(letter)]);
  return letters.every(Boolean) ? letters.join("") : mark + grouped(text);
}

export function plainMaths(tex: string): string {
  return tex
    .replace(/\\(?:text)?color\{[^{}]*\}/g, "")
    .replace(/\\(begin|end)\{[^{}]*\}/g, (_, side) => (side === "begin" ? "[" : "]"))
    .replace(/\\\\/g, "; ")
    .replace(/\\[,;:! ]|[&~]/g, " ")
    .replace(/\\(?![dt]?frac)([a-zA-Z]+)/g, (_, name) =>
      STYLE.test(name) ? "" : (SYMBOLS.get(name) ?? name),
    )
    .replace(/([_^])(?:\{([^{}]*)\}|([^{]))/g, (_, mark, text, letter) =>
      script(mark, text ?? letter),
    )
    .replace(/\\[dt]?frac\{([^{}]*)\}\{([^{}]*)\}/g, (_, a, b) => `${grouped(a)}/${grouped(b)}`)
    .replace(/\\[dt]?frac|[\\{}]/g, "")
    .replace(/\s+/g, " ")
    .trim();
}

/** A text with its formulas in ordinary letters. */
export function plainText(text: string): string {
  return splitMaths(text)
    .map((part) => (isMaths(part) ? plainMaths(part.tex) : part))
    .join("");
}

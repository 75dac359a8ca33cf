/** The scales on offer: from 8% to about 400%, each 3% above the last. */
const SCALES = Array.from({ length: 133 }, (_, step) => 0.08 * 1.03 ** step);

let prints = 0;

/** A WebGL canvas prints black unless it was just drawn, so a view draws again when this moves. */
export const printCount = (): number => prints;

/** Makes every view draw, so that its canvas can be printed or copied within this task. */
export function drawForCopying(drawFrame: () => void): void {
  prints++;
  drawFrame();
}

/**
 * Panels and canvases are sized in pixels, before the sheet is known. So a print keeps the window's
 * layout, scaled as a whole. Only a media query can learn the size of the sheet.
 */
export function preparePrints(drawFrame: () => void): void {
  const style = document.createElement("style");
  style.media = "print";
  addEventListener("beforeprint", () => {
    style.textContent = printRules(innerWidth, innerHeight);
    document.head.append(style);
    drawForCopying(drawFrame);
  });
  addEventListener("afterprint", () => style.remove());
}

function printRules(width: number, height: number): string {
  const fits = SCALES.map(
    (scale) => `@media (min-width: ${width * scale}px) and (min-height: ${height * scale}px) {
      body { transform: scale(${scale}) }
    }`,
  );
  return `
    html { position: relative; contain: strict; background: white; color-scheme: light !important }
    body {
      position: absolute;
      width: ${width}px;
      height: ${height}px;
      transform-origin: 0 0;
      -webkit-print-color-adjust: exact;
      print-color-adjust: exact;
    }
    .notices, .tooltip { display: none }
    ${fits.join("\n")}`;
}

/**
 * Runs in the page. From then on, the calls that would rasterise do nothing, for a test that draws
 * more frames than software could. `window.drawCalls` counts those that would have drawn.
 */
export function skipRasterising() {
  const { prototype } = WebGL2RenderingContext;
  const draws = ["drawArrays", "drawElements"].flatMap((name) => [name, `${name}Instanced`]);
  window.drawCalls = 0;
  for (const name of draws) prototype[name] = () => void window.drawCalls++;
  for (const name of ["clear", "clearBufferfv", "blitFramebuffer"]) prototype[name] = () => {};
  // Copying a Screen's picture from one context to the other waits for the rasteriser too.
  CanvasRenderingContext2D.prototype.drawImage = () => {};
}

/**
 * Recovers transparency from one picture drawn twice, on black and on white: whatever differs
 * between the two is background. It is exact for edges and translucent surfaces alike. `onBlack`
 * becomes the result.
 */
export function removeBackground(onBlack: Uint8ClampedArray, onWhite: Uint8ClampedArray): void {
  for (let at = 0; at < onBlack.length; at += 4) {
    let showsThrough = 0;
    for (let channel = at; channel < at + 3; channel++)
      showsThrough += (onWhite[channel] - onBlack[channel]) / 3;
    const alpha = 255 - showsThrough;
    for (let channel = at; channel < at + 3; channel++)
      onBlack[channel] = (255 * onBlack[channel]) / alpha;
    onBlack[at + 3] = alpha;
  }
}

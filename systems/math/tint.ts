import type { Numbers } from "../../components/settings.ts";

/**
 * The colour that a model's surface is multiplied by: its tint with the HSL lightness moved towards
 * white, all the way at strength 0.
 */
export function tintColor(tint: Numbers, strength: number): [number, number, number] {
  const lightness = (Math.max(...tint) + Math.min(...tint)) / 2;
  const lifted = strength * lightness + (1 - strength);
  const chromaRoom = (level: number): number => 1 - Math.abs(2 * level - 1);
  const gain = chromaRoom(lightness) > 0 ? chromaRoom(lifted) / chromaRoom(lightness) : 0;
  const channel = (i: number): number => lifted + (tint[i] - lightness) * gain;
  return [channel(0), channel(1), channel(2)];
}

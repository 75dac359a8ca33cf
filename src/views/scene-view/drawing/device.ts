import type { Preferences } from "../../../base/preferences.ts";

type Msaa = Preferences["msaa"];

const MULTISAMPLED: readonly Msaa[] = ["2", "4", "8"];

/** What the graphics card can do. */
export interface Device {
  /** The settings that it has exactly, from "0" upwards. */
  readonly msaa: readonly Msaa[];
  /** Weighted transparency sums colours in 16-bit floats. */
  readonly hasFloatTargets: boolean;
}

export function examineDevice(gl: WebGL2RenderingContext): Device {
  const hasFloatTargets = gl.getExtension("EXT_color_buffer_float") !== null;
  const formats = [gl.RGBA8, gl.DEPTH24_STENCIL8, ...(hasFloatTargets ? [gl.RGBA16F] : [])];
  const offers = formats.map((format): Int32Array | null =>
    gl.getInternalformatParameter(gl.RENDERBUFFER, format, gl.SAMPLES),
  );
  const isOffered = (msaa: Msaa): boolean => offers.every((counts) => counts?.includes(+msaa));
  return { msaa: ["0", ...MULTISAMPLED.filter(isOffered)], hasFloatTargets };
}

/** The most samples that the device has up to `wanted`, or else its fewest. Off is 1. */
export function samplesFor({ msaa }: Device, wanted: number): number {
  if (wanted <= 1) return 1;
  const counts = msaa.slice(1).map(Number);
  return counts.findLast((count) => count <= wanted) ?? counts.at(0) ?? 1;
}

/** Browsers allow only so many contexts, and would otherwise take the oldest: the workspace's. */
export function giveUpContext(canvas: HTMLCanvasElement): void {
  canvas.getContext("webgl2")?.getExtension("WEBGL_lose_context")?.loseContext();
}

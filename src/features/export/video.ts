import {
  BufferTarget,
  CanvasSource,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  QUALITY_HIGH,
  type VideoCodec,
  WebMOutputFormat,
} from "mediabunny";
import { msg } from "../../../components/message.ts";
import { UserError } from "../../base/errors.ts";
import type { Size } from "../../ui/offscreen-view.ts";
import { prepareTypesetting } from "../../ui/typeset/index.ts";
import { offscreenSceneView } from "../../views/scene-view/offscreen.ts";
import { hasStage, loadPaintedStage, type PaintedStage } from "../stage/index.ts";
import { drawCaption } from "./caption.ts";
import type { Film } from "./films.ts";
import { contextFor, drawChecked, drawOnto } from "./picture.ts";
import { typesetTextsOf } from "./texts.ts";

export type VideoFormat = "mp4" | "webm";

/** In the order of how widely they play. */
const CODECS: Record<VideoFormat, VideoCodec[]> = {
  mp4: ["avc", "av1", "vp9"],
  webm: ["vp9", "vp8", "av1"],
};

export interface VideoOptions {
  readonly format: VideoFormat;
  readonly size: Size;
  readonly frameRate: number;
  readonly onProgress: (fraction: number) => void;
  readonly signal: AbortSignal;
}

/** Draws and encodes frame by frame, however long each takes. Resolves to null if cancelled. */
export async function recordVideo(
  film: Film,
  { format, size, frameRate, onProgress, signal }: VideoOptions,
): Promise<Blob | null> {
  const codec = await getFirstEncodableVideoCodec(CODECS[format], size);
  if (!codec) {
    throw new UserError(
      msg(
        "This browser cannot encode that video. Try the other format or a smaller size, on a page served by HTTPS or from this computer.",
      ),
    );
  }
  const { subject } = film;
  await prepareTypesetting(typesetTextsOf(subject.world));
  const Painted = hasStage(subject.world) ? await loadPaintedStage() : null;
  const view = offscreenSceneView(subject, size);
  const container =
    format === "mp4" ? new Mp4OutputFormat({ fastStart: "in-memory" }) : new WebMOutputFormat();
  const output = new Output({ format: container, target: new BufferTarget() });
  let stage: PaintedStage | null = null;
  try {
    const context2d = contextFor(view);
    stage = Painted && new Painted(subject, context2d, view, () => drawChecked(view));
    const source = new CanvasSource(context2d.canvas, { codec, bitrate: QUALITY_HIGH });
    output.addVideoTrack(source, { frameRate });
    await output.start();
    const frames = Math.max(Math.round(film.seconds * frameRate), 1);
    for (let frame = 0; frame < frames; frame++) {
      if (signal.aborted) return null;
      film.advance(frame === 0 ? 0 : 1 / frameRate);
      const cue = film.cue();
      if (stage) {
        stage.paint(cue);
      } else {
        drawOnto(context2d, view);
        if (cue.stop >= 0) drawCaption(context2d, subject.world.document.stops[cue.stop]);
      }
      await source.add(frame / frameRate, 1 / frameRate);
      onProgress((frame + 1) / frames);
      await nextTask();
    }
    await output.finalize();
    return new Blob([output.target.buffer ?? ""], { type: container.mimeType });
  } finally {
    if (output.state === "started") await output.cancel();
    stage?.dispose();
    view.dispose();
  }
}

/** Lets the page paint and hear Cancel. Unlike a timer, a message is not slowed in a hidden tab. */
function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(null);
  }).finally(() => port1.close());
}

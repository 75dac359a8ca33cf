import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { msg } from "../../../components/message.ts";
import { UserError } from "../../base/errors.ts";
import { t } from "../../base/language/translate.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { openDialog } from "../../ui/dialog.tsx";
import { DialogForm } from "../../ui/dialog-form.tsx";
import { download } from "../../ui/files/dialogs.ts";
import { animationFilm, type Film, stopsFilm, trackingFilm, withScripts } from "./films.ts";
import { Row, SizeRows, sizeIn } from "./form.tsx";
import { recordVideo, type VideoFormat } from "./video.ts";

const LARGEST_SIDE = 3840;
/** The video is held in memory until it is complete. */
const LONGEST_SECONDS = 600;

export function showVideoDialog(editor: Editor): void {
  void openDialog(t("Export a video"), (close) => <VideoForm editor={editor} close={close} />);
}

function filmFor(editor: Editor, form: FormData): Film {
  const subject = form.get("subject");
  if (subject === "animation") return animationFilm(editor, Number(form.get("seconds")));
  const film = subject === "tracking" ? trackingFilm(editor) : stopsFilm(editor);
  if (film.seconds > LONGEST_SECONDS) {
    throw new UserError(
      msg("That would take more than ten minutes to play, which is too long for one video."),
    );
  }
  return film;
}

function VideoForm({ editor, close }: { editor: Editor; close: () => void }): JSX.Element {
  const isTracking = editor.world.tracking.result !== null;
  const [subject, setSubject] = useState(isTracking ? "tracking" : "animation");
  const [progress, setProgress] = useState<number | null>(null);
  const isRecording = progress !== null;
  // However the dialog closes, the recording stops with it.
  const cancelling = useMemo(() => new AbortController(), []);
  useLayoutEffect(() => () => cancelling.abort(), []);

  async function record(form: FormData): Promise<void> {
    const format = form.get("format") as VideoFormat;
    const video = await recordVideo(await withScripts(filmFor(editor, form)), {
      format,
      size: sizeIn(form),
      frameRate: Number(form.get("frameRate")),
      onProgress: setProgress,
      signal: cancelling.signal,
    });
    if (video && !cancelling.signal.aborted) download(`${editor.name}.${format}`, video);
  }

  function submit(form: FormData): Promise<void> {
    setProgress(0);
    return record(form).finally(() => setProgress(null));
  }

  return (
    <DialogForm
      class="export-form"
      action={t("Export")}
      isBusy={isRecording}
      submit={submit}
      close={close}
    >
      <fieldset disabled={isRecording}>
        <Row label={t("Record")}>
          <select
            name="subject"
            value={subject}
            onChange={({ currentTarget }) => setSubject(currentTarget.value)}
          >
            <option value="animation">{t("The animation")}</option>
            <option value="tracking" disabled={!isTracking}>
              {t("The tracking")}
            </option>
            <option value="stops" disabled={editor.world.document.stops.length === 0}>
              {t("The stops")}
            </option>
          </select>
        </Row>
        {subject === "animation" && (
          <Row label={t("Length in seconds")}>
            <input
              type="number"
              name="seconds"
              defaultValue={10}
              min={0.1}
              max={LONGEST_SECONDS}
              step="any"
              required
            />
          </Row>
        )}
        <SizeRows most={LARGEST_SIDE} step={2} />
        <Row label={t("Frames a second")}>
          <input type="number" name="frameRate" defaultValue={60} min={1} max={120} required />
        </Row>
        <Row label={t("Format")}>
          <select name="format">
            <option value="mp4">MP4</option>
            <option value="webm">WebM</option>
          </select>
        </Row>
      </fieldset>
      {isRecording && <progress value={progress} aria-label={t("Recording")} />}
    </DialogForm>
  );
}

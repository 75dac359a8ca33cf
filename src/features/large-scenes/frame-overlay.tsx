import "./frame-overlay.css";
import { type JSX, render } from "preact";
import { plural } from "../../../components/message.ts";
import { t, translate } from "../../base/language/translate.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { type FramePart, FrameTimes, type Measure } from "./frame-times.ts";

/** Numbers that change faster than this cannot be read. */
const REFRESH_MS = 250;

export interface FrameOverlay {
  begin(): void;
  readonly lap: (part: FramePart) => void;
  end(): void;
  remove(): void;
}

export function showFrameOverlay(editor: Editor): FrameOverlay {
  const element = document.body.appendChild(document.createElement("div"));
  element.className = "frame-times";
  const times = new FrameTimes(() => performance.now());
  let steps = 0;
  let refreshDue = 0;
  return {
    begin() {
      steps = 0;
      times.begin();
    },
    lap(part) {
      times.lap(part);
      if (part === "evaluation") steps += editor.world.plan.stepsRun;
    },
    end() {
      times.end();
      if (times.now() < refreshDue) return;
      refreshDue = times.now() + REFRESH_MS;
      render(<Readout times={times} nodes={editor.world.nodeById.size} steps={steps} />, element);
    },
    remove() {
      render(null, element);
      element.remove();
    },
  };
}

interface ReadoutProps {
  readonly times: FrameTimes;
  readonly nodes: number;
  readonly steps: number;
}

function Readout({ times, nodes, steps }: ReadoutProps): JSX.Element {
  const rows: [Measure, string][] = [
    ["cycles", t("Cycles")],
    ["evaluation", t("Evaluation")],
    ["tracking", t("Tracking")],
    ["layout", t("Node layout")],
    ["sceneView", t("Scene View")],
    ["workspace", t("Workspace")],
    ["rest", t("The rest")],
    ["frame", t("Whole frame")],
  ];
  return (
    <section aria-label={t("Frame times")}>
      <table>
        <thead>
          <tr>
            <th scope="col">{t("Milliseconds")}</th>
            <th scope="col">{t("Mean")}</th>
            <th scope="col">{t("Worst")}</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(([measure, label]) => {
            const { mean, worst } = times.summary(measure);
            return (
              <tr key={measure}>
                <th scope="row">{label}</th>
                <td>{mean.toFixed(2)}</td>
                <td>{worst.toFixed(1)}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
      <p>{translate(plural(nodes, "{count} node", "{count} nodes"))}</p>
      <p>{translate(plural(steps, "{count} step run", "{count} steps run"))}</p>
    </section>
  );
}

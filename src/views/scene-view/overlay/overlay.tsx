import { mat4 } from "gl-matrix";
import {
  Axis3d,
  Box,
  Cone,
  Grid3x3,
  type IconNode,
  Move3d,
  Rainbow,
  Scan,
  Scissors,
  Sun,
  Video,
  X,
} from "lucide";
import type { JSX } from "preact";
import { msg } from "../../../../components/message.ts";
import type { MatrixSize, Vectors } from "../../../../components/notation.ts";
import { vectorsOf } from "../../../../systems/math/notation.ts";
import { t } from "../../../base/language/translate.ts";
import type { Command } from "../../../core/editing/commands.ts";
import { CommandButton } from "../../../ui/command-button.tsx";
import { MatrixTable } from "../../../ui/matrix-table.tsx";
import { MenuBar } from "../../../ui/menu-bar.tsx";
import { menuOf } from "../../../ui/menu-items.ts";
import type { PaneContext } from "../pane-context.ts";
import type { ReferenceFrame } from "../reference-frame.ts";
import { AxisIndicator } from "./axis-indicator.tsx";
import { SpaceCaption } from "./space-caption.tsx";

const TWO_D: IconNode = [
  ["path", { d: "M2 9.5a4 4 0 0 1 8 0c0 3.5-8 5-8 9h8" }],
  ["path", { d: "M14 5.5v13h1.5a6.5 6.5 0 0 0 0-13z" }],
];

const TOGGLES: Record<string, IconNode> = {
  "scene.show.objects": Box,
  "scene.show.axes": Axis3d,
  "scene.show.grid": Grid3x3,
  "scene.show.cameras": Video,
  "scene.show.frustums": Cone,
  "scene.worldLighting": Sun,
  "scene.manipulators": Move3d,
  "scene.flat": TWO_D,
};

// biome-ignore format: related entries share a line
const VIEW_MENU = [
  "scene.flat", "scene.frameSelection", "scene.frameAll", "scene.look.",
  "scene.mode.", "scene.fov", "preferences.smoothScroll",
  "-",
  "scene.show.", "scene.plane.", "preferences.gridStrength", "scene.resetFrame", "convention.",
  "-",
  "scene.newView", "scene.closeView",
];

// biome-ignore format: related entries share a line
const SETTINGS_MENU = [
  "scene.worldLighting", "scene.manipulators", "preferences.manipulatorSize",
  "-",
  "preferences.msaa.",
  "preferences.highlightQuality.", "preferences.selectedColor.", "preferences.affectedColor.",
  "preferences.weightedTransparency",
  "preferences.transparencyDepthWeight", "preferences.transparencyAlphaWeight",
  "preferences.previews",
  "-",
  "scene.reloadShaders",
];

const frameNames = () => ({
  model: t("frame"),
  view: t("view"),
  projection: "NDC",
  viewport: t("screen"),
});

interface Props {
  readonly pane: PaneContext;
  readonly frame: ReferenceFrame | null;
  /** The pane's own copy of a command, which acts on it whichever pane is the active one. */
  readonly commandOf: (id: string) => Command;
}

/** The controls that float over a Scene View. */
export function Overlay({ pane, frame, commandOf }: Props): JSX.Element {
  const { view, editor } = pane;
  const menus = [
    { label: msg("View"), items: () => menuOf(editor.commands, VIEW_MENU) },
    { label: msg("Settings"), items: () => menuOf(editor.commands, SETTINGS_MENU) },
  ];
  const { space } = view;
  const vectors = vectorsOf(editor.world);
  const frameFromWorld = space?.unprojectedFromWorld ?? view.frameFromWorld;
  const worldAxes = Array.from(mat4.multiply([], view.viewFromWorld, frameFromWorld));
  const worldOpacity = view.hasFrame ? 0.75 * (space?.opacity.worldAxes ?? 1) : 0;
  const preference = (key: string) => editor.commands.get(`preferences.${key}`) as Command;
  return (
    <>
      <div class="floating scene-tools">
        <MenuBar label={msg("Scene View")} menus={menus} />
        {Object.entries(TOGGLES).map(([id, icon]) => (
          <CommandButton key={id} command={commandOf(id)} icon={icon} />
        ))}
        {space && <CommandButton command={commandOf("scene.frameAll")} icon={Scan} />}
        {space && <CommandButton command={preference("depthBands")} icon={Rainbow} />}
        {space?.isProjected && (
          <CommandButton command={preference("frustumClipping")} icon={Scissors} />
        )}
        {editor.world.document.views.length > 1 && (
          <CommandButton command={commandOf("scene.closeView")} icon={X} />
        )}
      </div>
      {!view.layers.flat && (
        <div class="indicators">
          {worldOpacity > 0 && (
            <AxisIndicator
              matrix={worldAxes}
              upright={view.uprightFromFrame}
              caption={t("world")}
              opacity={worldOpacity}
            />
          )}
          <AxisIndicator
            matrix={Array.from(view.viewFromWorld)}
            upright={view.uprightFromFrame}
            signs={space?.axisSigns}
            caption={view.hasFrame ? frameNames()[space?.role ?? "model"] : undefined}
            onChoose={(preset) => void commandOf(`scene.look.${preset}`).run()}
          />
        </div>
      )}
      {space && <SpaceCaption space={space} vectors={vectors} />}
      {frame && (
        <FramePanel
          frame={frame}
          vectors={vectors}
          size={editor.world.document.matrixSize}
          reset={commandOf("scene.resetFrame")}
        />
      )}
    </>
  );
}

interface FrameProps {
  readonly frame: ReferenceFrame;
  readonly size: MatrixSize;
  readonly vectors: Vectors;
  readonly reset: Command;
}

function FramePanel({ frame, size, vectors, reset }: FrameProps): JSX.Element {
  return (
    <div class="floating frame-panel">
      <header>
        <span>{t("Seen from “{name}”", { name: frame.name })}</span>
        <CommandButton command={reset} icon={X} />
      </header>
      {frame.frameFromWorld ? (
        <MatrixTable
          matrix={Array.from(frame.frameFromWorld)}
          size={size}
          vectors={vectors}
          label={t("The world in this frame")}
        />
      ) : (
        <p>{t("Its matrix has no inverse, so the world is shown until it has one again.")}</p>
      )}
    </div>
  );
}

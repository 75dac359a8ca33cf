import { t } from "../../base/language/translate.ts";
import type { SizeToken } from "../../base/themes/sizes.ts";
import type { ColorToken } from "../../base/themes/theme.ts";

export interface TokenGroup {
  readonly title: string;
  readonly names: Partial<Record<ColorToken, string>>;
}

export function sizeNames(): Record<SizeToken, string> {
  return {
    rounding: t("Corners of controls"),
    nodeRounding: t("Corners of nodes"),
    cellRounding: t("Corners of cells"),
    nodeOutline: t("Node outline width"),
    selectionOutline: t("Selection width"),
    wire: t("Wire width"),
    pin: t("Pin size"),
    pinReach: t("Reach of a pin"),
    gridSpacing: t("Grid spacing"),
  };
}

/** The colours of a theme, as the Style Editor lists them. */
export function tokenGroups(): TokenGroup[] {
  return [
    {
      title: t("Interface"),
      names: {
        text: t("Text"),
        textDim: t("Secondary text"),
        surface: t("Panels and bars"),
        surfaceRaised: t("Menus and dialogs"),
        surfaceHover: t("Item under the pointer"),
        border: t("Borders"),
        accent: t("Accent"),
        textOnAccent: t("Text on the accent"),
        warning: t("Warnings"),
        error: t("Errors"),
        shadow: t("Shadows"),
      },
    },
    {
      title: t("Workspace"),
      names: {
        workspace: t("Workspace background"),
        workspaceGrid: t("Workspace grid"),
        selection: t("Selection"),
        boxTouching: t("Box that selects what it touches"),
        boxEnclosing: t("Box that selects what it encloses"),
      },
    },
    {
      title: t("Nodes"),
      names: {
        node: t("Node body"),
        container: t("Sequence and camera body"),
        nodeWell: t("Drop zones and previews"),
        nodeBorder: t("Node outline"),
        nodeTitle: t("Node title"),
        headerBadge: t("Badges in headers"),
        headerOperator: t("Operator header"),
        headerTransform: t("Transformation header"),
        headerSequence: t("Sequence header"),
        headerGeneral: t("Other headers"),
        headerPlaceholder: t("Unknown node header"),
        button: t("Node button"),
        buttonHover: t("Node button under the pointer"),
      },
    },
    {
      title: t("Numbers"),
      names: {
        cell: t("Editable cell"),
        cellSynergy: t("Tied cell"),
        cellReadOnly: t("Read-only cell"),
        cellText: t("Editable number"),
        cellTextReadOnly: t("Read-only number"),
      },
    },
    {
      title: t("Pins and wires"),
      names: {
        pinBacking: t("Inside of a pin"),
        pinFloat: t("Float pin"),
        pinVec3: t("Vec3 pin"),
        pinVec4: t("Vec4 pin"),
        pinQuat: t("Quaternion pin"),
        pinMatrix: t("Matrix pin"),
        pinMul: t("Multiplication pin"),
        pinScreen: t("Screen pin"),
        pinPulse: t("Pulse pin"),
      },
    },
    {
      title: t("Tracking"),
      names: {
        tracking: t("Tracked chain"),
        trackingCursor: t("Tracking cursor"),
        stageModel: t("Model stage"),
        stageView: t("View stage"),
        stageProjection: t("Projection stage"),
        stageViewport: t("Viewport stage"),
      },
    },
    {
      title: t("Scene View"),
      names: {
        scene: t("Scene background"),
        sceneGrid: t("World grid"),
        sceneLocalGrid: t("Local grid"),
        screenBackground: t("Screen background"),
        axisX: t("X axis"),
        axisY: t("Y axis"),
        axisZ: t("Z axis"),
      },
    },
  ];
}

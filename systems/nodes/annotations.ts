/** What teachers write and paste around their nodes. None of it takes part in the maths. */

import { msg } from "../../components/message.ts";
import { Display } from "../../components/node.ts";
import type { Settings, SettingsOf } from "../../components/settings.ts";
import type { KindDeclaration } from "./kind.ts";

export type AnnotationSettings = SettingsOf<"note" | "frame" | "picture">;

export function isAnnotation(settings: Settings): settings is AnnotationSettings {
  return settings.family === "note" || settings.family === "frame" || settings.family === "picture";
}

export const ANNOTATION_COLORS = {
  Yellow: "#f2c230",
  Orange: "#f28a30",
  Red: "#f05a50",
  Purple: "#b578f0",
  Blue: "#5aa9ff",
  Green: "#4cc97d",
  Grey: "#8a93a5",
} as const;

export const NOTE: KindDeclaration = {
  keyword: "Note",
  title: "note",
  menu: [msg("Annotate")],
  help: msg("A piece of text beside the nodes."),
  settings: { family: "note", text: "", width: 220, fontSize: 15, color: ANNOTATION_COLORS.Yellow },
  displays: [Display.Full],
};

export const FRAME: KindDeclaration = {
  keyword: "Frame",
  title: "frame",
  menu: [msg("Annotate")],
  help: msg("A titled area that moves the nodes inside it."),
  settings: {
    family: "frame",
    width: 420,
    height: 240,
    fill: ANNOTATION_COLORS.Blue,
    outline: ANNOTATION_COLORS.Blue,
  },
  displays: [Display.Full],
};

export const PICTURE: KindDeclaration = {
  keyword: "Picture",
  title: "picture",
  menu: null,
  help: msg("A pasted picture."),
  settings: { family: "picture", source: "", width: 200, height: 150 },
  displays: [Display.Full],
};

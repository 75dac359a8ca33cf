/** What teachers write and paste around their nodes. None of it takes part in the maths. */

import { msg } from "../../components/message.ts";
import { Display } from "../../components/node.ts";
import type {
  FrameSettings,
  NoteSettings,
  PictureSettings,
  Settings,
} from "../../components/settings.ts";
import type { KindDeclaration } from "./kind.ts";
import { resizedSide } from "./resizing.ts";
import { type Choice, choices, type Declared, flag, real, text, whole } from "./setting.ts";
import { COLOR, integer, matching, POSITIVE } from "./shapes.ts";

export type AnnotationSettings = NoteSettings | FrameSettings | PictureSettings;

export function isAnnotation(settings: Settings): settings is AnnotationSettings {
  return settings.family === "note" || settings.family === "frame" || settings.family === "picture";
}

const YELLOW = "#f2c230";
const BLUE = "#5aa9ff";

const COLORS = choices<string>({
  yellow: [msg("Yellow"), YELLOW],
  orange: [msg("Orange"), "#f28a30"],
  red: [msg("Red"), "#f05a50"],
  purple: [msg("Purple"), "#b578f0"],
  blue: [msg("Blue"), BLUE],
  green: [msg("Green"), "#4cc97d"],
  grey: [msg("Grey"), "#8a93a5"],
}).map((choice) => ({ ...choice, swatch: String(choice.value) }));

const COLORS_OR_NONE: Choice<string>[] = [
  ...COLORS,
  { id: "none", label: msg("None"), value: "", swatch: "transparent" },
];

const TEXT_SIZES = choices<number>({
  small: [msg("Small"), 12],
  medium: [msg("Medium"), 15],
  large: [msg("Large"), 20],
  heading: [msg("Heading"), 30],
});

const OPTIONAL_COLOR = matching(/^(#[0-9a-f]{6})?$/i, msg("a colour such as #5aa9ff, or empty"));

/** Any other address would make opening a scene call a stranger's server. */
const EMBEDDED_IMAGE = matching(
  /^(data:image\/(png|jpeg|webp|gif);base64,|$)/,
  msg("an embedded picture"),
);

const SIDE = { shape: POSITIVE };

export const NOTE: KindDeclaration = {
  keyword: "Note",
  title: "note",
  label: msg("Note"),
  menu: [msg("Annotate")],
  help: msg("A piece of text beside the nodes."),
  family: "note",
  settings: {
    text: text(""),
    // Off unless asked for, so that dollar signs in older files and programs stay as they are.
    maths: flag(false, { isOwn: true, menu: [{ toggle: msg("Typeset maths") }] }),
    width: real(220, SIDE),
    fontSize: whole(15, {
      shape: integer(6, 96),
      menu: [{ id: "size", path: [msg("Text size")], choices: TEXT_SIZES }],
    }),
    color: text(YELLOW, { shape: COLOR, menu: [{ path: [msg("Colour")], choices: COLORS }] }),
  } satisfies Declared<NoteSettings>,
  displays: [Display.Full],
  resized: (note: NoteSettings, right) => ({ ...note, width: resizedSide(note.width, right) }),
};

export const FRAME: KindDeclaration = {
  keyword: "Frame",
  title: "frame",
  label: msg("Frame"),
  menu: [msg("Annotate")],
  help: msg("A titled area that moves the nodes inside it."),
  family: "frame",
  settings: {
    width: real(420, SIDE),
    height: real(240, SIDE),
    fill: text(BLUE, {
      shape: OPTIONAL_COLOR,
      menu: [{ path: [msg("Fill")], choices: COLORS_OR_NONE }],
    }),
    outline: text(BLUE, {
      shape: OPTIONAL_COLOR,
      menu: [{ path: [msg("Border")], choices: COLORS_OR_NONE }],
    }),
  } satisfies Declared<FrameSettings>,
  displays: [Display.Full],
  isBackdrop: true,
  resized: (frame: FrameSettings, right, down) => ({
    ...frame,
    width: resizedSide(frame.width, right),
    height: resizedSide(frame.height, down),
  }),
};

export const PICTURE: KindDeclaration = {
  keyword: "Picture",
  title: "picture",
  menu: null,
  help: msg("A pasted picture."),
  family: "picture",
  settings: {
    source: text("", { shape: EMBEDDED_IMAGE }),
    width: real(200, SIDE),
    height: real(150, SIDE),
  } satisfies Declared<PictureSettings>,
  displays: [Display.Full],
  isBackdrop: true,
  resized(picture: PictureSettings, right) {
    const width = resizedSide(picture.width, right);
    return { ...picture, width, height: (picture.height * width) / picture.width };
  },
};

import type { World } from "../../../components/world.ts";
import type { Preferences } from "../../editing/preferences.ts";
import type { Pictures } from "../../look/pictures.ts";
import type { Feedback } from "../feedback.ts";
import type { Images } from "../gpu/images.ts";
import type { Screens } from "../gpu/screens.ts";
import type { Palette } from "./colors.ts";
import type { LiveParts } from "./live.ts";
import type { Painter } from "./painter.ts";

/** What one painting of the workspace draws, and draws with. */
export interface Drawing {
  readonly world: World;
  readonly preferences: Preferences;
  readonly feedback: Feedback;
  readonly painter: Painter;
  readonly live: LiveParts;
  readonly images: Images;
  readonly pictures: Pictures;
  readonly screens: Screens;
  readonly palette: Palette;
  readonly zoom: number;
}

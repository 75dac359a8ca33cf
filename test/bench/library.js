/** The built library, so that the figures are those of what people run, with every kind warm. */

import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { builtCommand } from "../support/built.js";
import { FRAME } from "./measure.js";
import { everyKindScene } from "./scenes.js";

export const { createScene, openScene } = await import(
  pathToFileURL(join(dirname(await builtCommand()), "index.js"))
);

const everyKind = await openScene(everyKindScene().text());
for (let i = 0; i < 5000; i++) everyKind.advance(FRAME);

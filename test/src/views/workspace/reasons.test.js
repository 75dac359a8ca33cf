import { test } from "uvu";
import * as assert from "uvu/assert";
import { readCatalogue } from "../../../../scripts/texts.mjs";
import { useCatalogue } from "../../../../src/base/language/translate.ts";
import { drawReason } from "../../../../src/views/workspace/drawing/overlay.ts";
import { evaluate } from "../../../../systems/evaluation/evaluate.ts";
import { layOut } from "../../../../systems/layout/layout.ts";
import { SceneBuilder } from "../../../support/scenes.js";

const DIVISION_BY_ZERO = "The divisor is 0, and nothing can be divided by zero.";

function textUnderDivisionByZero() {
  const scene = new SceneBuilder();
  const quotient = scene.operator("FloatDivFloat", [null, scene.value(0)]);
  const { world } = scene.load();
  evaluate(world);
  layOut(world);
  const lines = [];
  const painter = { box() {}, text: (line) => lines.push(line) };
  drawReason({ world, painter, palette: {} }, world.nodeById.get(quotient));
  return lines.join(" ");
}

test.after.each(() => useCatalogue("en", {}));

test("the reason under a node without a value is in the page's language", () => {
  assert.is(textUnderDivisionByZero(), DIVISION_BY_ZERO);
  const czech = readCatalogue("cs");
  useCatalogue("cs", czech);
  assert.is(textUnderDivisionByZero(), czech[DIVISION_BY_ZERO]);
});

test.run();

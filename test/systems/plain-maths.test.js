import { test } from "uvu";
import * as assert from "uvu/assert";
import { createScene } from "../../src/index.ts";
import { plainMaths } from "../../systems/layout/plain-maths.ts";

test("maths reads as plain letters before it can be typeset", () => {
  for (const [tex, plain] of [
    [String.raw`R_x(\theta) \cdot M^{-1}`, "Rₓ(θ) · M⁻¹"],
    [String.raw`\mathbf{v}_{new} = 90^\circ`, "v_new = 90°"],
    [String.raw`\frac{a + b}{2} \sin \alpha`, "(a + b)/2 sin α"],
    [String.raw`\begin{pmatrix}1 & 0\\0 & 1\end{pmatrix}`, "[1 0; 0 1]"],
  ]) {
    assert.is(plainMaths(tex), plain);
  }
});

test("a group's pin is named in plain letters after a label with maths", async () => {
  const scene = await createScene();
  const vector = scene.add("DrawVector", { label: String.raw`step $\vec t$` });
  const group = scene.add("Group");
  scene.connect([vector, 0], [scene.add("MakeTranslation", { group }), 0]);
  assert.match(scene.save(), '"step t"');
});

test.run();

import { test } from "uvu";
import * as assert from "uvu/assert";
import { sceneOf } from "../../../../src/core/api/scene.ts";
import { Editor } from "../../../../src/core/editing/editor.ts";
import { subjectAspect } from "../../../../src/views/scene-view/subject.ts";

test("the stage makes room for a frustum, while it shows", () => {
  const editor = new Editor();
  const scene = sceneOf(editor, editor);
  const lens = scene.add("Ortho", { left: -9, right: 9, bottom: -1, top: 1, near: 0, far: 1 });
  const camera = scene.add("Camera", { projection: [lens], frustum: { show: true } });
  scene.setCamera({ azimuth: -90, elevation: 0, radius: 4, fov: 90, pivot: [0, 0, 0] });
  // Its near face reaches 9 to each side, in a view that reaches 4 upwards.
  assert.ok(subjectAspect(editor) >= 9 / 4);
  scene.set(camera, { frustum: { show: false } });
  assert.ok(subjectAspect(editor) < 1.5);
});

test("the stage makes room for the last of a model's copies", () => {
  const editor = new Editor();
  const scene = sceneOf(editor, editor);
  const group = scene.add("Group", { copies: 100 });
  const [index, place, move, sequence, model] = [
    ["Copy"],
    ["Formula", { text: "vec3(i/11, 0, 0)" }],
    ["MakeTranslation"],
    ["Sequence"],
    ["Model", { model: "Block" }],
  ].map(([keyword, settings]) => scene.add(keyword, { ...settings, group }));
  scene.connect([index, 0], [place, 0]);
  scene.connect([place, 0], [move, 0]);
  scene.connect([move, 0], [sequence, 1]);
  scene.connect([sequence, 0], [model, 0]);
  scene.setCamera({ azimuth: -90, elevation: 0, radius: 5, fov: 90, pivot: [0, 0, 0] });
  // The last block's nearest face reaches 10 to the right, and is 4 from the eye.
  assert.ok(subjectAspect(editor) >= 10 / 4);
});

test.run();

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

test.run();

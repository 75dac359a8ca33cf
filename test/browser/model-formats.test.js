// The readers that need a page, bundled by themselves so that their numbers can be looked at.
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { mat4 } from "gl-matrix";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { siteOptions } from "../../scripts/bundles.mjs";
import {
  COLLADA_SQUARE,
  colladaFaces,
  skinnedGltf,
  squareCollada,
} from "../support/model-formats.js";
import { withPage } from "./support.js";

/** Hands `body` a function from a file's name and text to its parts, or to its refusal. */
async function withLoader(body) {
  const { outputFiles } = await build({
    ...siteOptions,
    entryPoints: [fileURLToPath(new URL("../../src/core/models/load.ts", import.meta.url))],
    splitting: false,
    write: false,
  });
  const script = outputFiles.find(({ path }) => path.endsWith("load.js")).text;
  await withPage({ width: 400, height: 300 }, async (page) => {
    await page.route("**/load.js", (route) =>
      route.fulfill({ contentType: "text/javascript", body: script }),
    );
    await body((main, text) => page.evaluate(loadInPage, [main, text]));
  });
}

async function loadInPage([main, text]) {
  const { loadModel } = await import(new URL("load.js", location.href).href);
  const source = { main, files: new Map([[main, new TextEncoder().encode(text)]]) };
  const rounded = (numbers) =>
    Array.from(numbers, (number) => Math.round(1000 * number) / 1000 + 0);
  const atCorners = (values, indices) =>
    Array.from(indices, (vertex) => rounded(values.subarray(3 * vertex, 3 * vertex + 3)).join(" "));
  return loadModel({ entry: { normalize: false }, source }).then(
    ({ parts, warnings }) =>
      parts.map(({ positions, normals, indices, color }) => ({
        corners: atCorners(positions, indices),
        normal: atCorners(normals, indices)[0],
        color: rounded(color),
        warnings: warnings.length,
      })),
    ({ message }) => message,
  );
}

async function skins(load) {
  const armature = { rotation: [Math.SQRT1_2, 0, 0, Math.SQRT1_2], scale: [0.01, 0.01, 0.01] };
  const unbind = mat4.fromRotationTranslationScale(
    [],
    armature.rotation,
    [0, 0, 0],
    armature.scale,
  );
  mat4.invert(unbind, unbind);
  const body = { mesh: 0, skin: 0, translation: [7, 7, 7], scale: [-1, 1, 1] };
  const nodes = [{ ...armature, children: [1, 3] }, { children: [2] }, {}, body];
  const upright = ["-1 0 0", "1 0 0", "0 2 0"];
  for (const primitives of [1, 2]) {
    const gltf = skinnedGltf({ nodes, joints: [1, 2], inverseBinds: [unbind, unbind], primitives });
    const [{ corners, normal }] = await load("a.gltf", gltf);
    assert.equal([corners, normal], [Array(primitives).fill(upright).flat(), "0 0 1"]);
  }
  const posed = [{ rotation: [0, 1, 0, 0], children: [1] }, { translation: [0, 0, 4] }, body];
  const [{ corners, normal }] = await load("a.gltf", skinnedGltf({ nodes: posed, joints: [0, 1] }));
  assert.equal([corners, normal], [["1 0 0", "-1 0 0", "0 2 -2"], "0 0 -1"]);
  assert.match(
    await load("a.gltf", skinnedGltf({ nodes: posed, joints: [0] })),
    "a joint that is not there",
  );
}

async function collada(load) {
  const dae = (options) => load("a.dae", squareCollada(options));
  const [square] = await dae();
  assert.equal(square.color, [1, 0.5, 0]);
  for (const faces of [
    colladaFaces("polygons", "<p>0 1 2</p><p>0 2 3</p>"),
    colladaFaces("trifans", "<p>0 1 2 3</p>"),
  ]) {
    assert.equal(await dae({ faces }), [square], faces);
  }
  const [strip] = await dae({ faces: colladaFaces("tristrips", "<p>0 1 3 2</p>") });
  assert.equal(strip.corners.slice(3), ["-4 4 0", "4 -4 0", "4 4 0"]);

  const shear = '<matrix sid="rotatePivot">1 1 0 0 0 1 0 0 0 0 1 0 0 0 0 1</matrix>';
  const libraries = `<library_nodes><node id="n">${shear}${COLLADA_SQUARE}</node></library_nodes>`;
  const scene = '<node><translate>0 0 2</translate><instance_node url="#n"/></node>';
  const asset = '<unit meter="0,5"/><up_axis>Z_UP</up_axis>';
  const [placed] = await dae({ libraries, scene, asset });
  assert.equal(placed.corners.slice(0, 3), ["-4 1 2", "0 1 2", "4 1 -2"]);

  const [plain] = await load("a.dae", squareCollada().replace('url="#e"', 'url="#gone"'));
  assert.equal([plain.corners, plain.warnings], [square.corners, 1]);
  assert.match(await load("a.dae", squareCollada().slice(0, -30)), "cut short");
  const loop = '<library_nodes><node id="n"><instance_node url="#n"/></node></library_nodes>';
  assert.match(await dae({ libraries: loop, scene }), "100000 parts");
}

test("a glTF skin is placed by its joints alone, and COLLADA by its nodes, unit and axis", () =>
  withLoader(async (load) => {
    await skins(load);
    await collada(load);
  }));

test.run();

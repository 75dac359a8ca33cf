import fc from "fast-check";
import { unzipSync, zipSync } from "fflate";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { inEnglish } from "../../../../components/message.ts";
import { confined, pathInside } from "../../../../src/base/paths.ts";
import { openBundle, openEntries } from "../../../../src/core/files/bundle.ts";
import { loadModel } from "../../../../src/core/models/load.ts";
import { openScene } from "../../../../src/index.ts";
import { reasonOf } from "../../../support/failures.js";
import { texturedPly } from "../../../support/model-formats.js";
import { entriesFrom, sceneImporting, squareGltf, squareObj } from "../../../support/models.js";

function zipOf(files) {
  return zipSync(
    Object.fromEntries(
      Object.entries(files).map(([path, contents]) => [path, Buffer.from(contents)]),
    ),
  );
}

/** A zip that spells the placeholder "QQQQ" with other bytes, and declares no encoding. */
function respelled(zip, bytes) {
  return Buffer.from(
    Buffer.from(zip)
      .toString("latin1")
      .replaceAll("QQQQ", String.fromCharCode(...bytes)),
    "latin1",
  );
}

const filesOf = ({ world }) => [...world.assets.files.keys()].sort();

for (const path of [
  "scene_data/box/box.obj",
  "scene_data\\box\\box.obj",
  "./SCENE_DATA/Box/BOX.obj",
  "scene_data/other/../box/box.obj",
  "..\\lesson\\scene_data\\box\\box.obj",
  "C:\\Users\\jan\\models\\box.obj",
]) {
  test(`finds ${path}, and saves it under a path that matches`, async () => {
    const scene = await openScene(
      zipOf({
        "lesson/a.scene": sceneImporting({ box: path }),
        "lesson/scene_data/box/box.obj": squareObj(),
        "__MACOSX/lesson/._a.scene": "not a scene",
      }),
    );
    assert.equal(scene.warnings, []);
    const saved = unzipSync(scene.saveZip("b"));
    const [entry] = JSON.parse(Buffer.from(saved["b.scene"])).resources.imported;
    assert.match(entry.path, /^scene_data\/box\/box\.obj$/i);
    assert.equal(Object.keys(saved), ["b.scene", entry.path]);
    assert.is(Buffer.from(saved[entry.path]).toString(), squareObj());
  });
}

test("companions are found through percent-encoding, case and either Unicode form", async () => {
  const { gltf, buffer } = squareGltf({ bin: "100%.bin", image: "Maps%5C%C5%BElut%C3%A1%20k.png" });
  const scene = await openEntries(
    entriesFrom({
      "a.scene": sceneImporting({ kůň: "scene_data/kůň/kůň.gltf" }),
      ["scene_data/kůň/kůň.gltf".normalize("NFD")]: gltf,
      "scene_data/kůň/100%.bin": buffer,
      ["scene_data/kůň/maps/Žlutá K.PNG".normalize("NFD")]: "picture",
    }),
  );
  assert.equal(scene.warnings, []);
  assert.equal(
    filesOf(scene),
    ["100%.bin", "Maps/žlutá k.png", "kůň.gltf"].map((name) => `scene_data/kůň/${name}`),
  );
});

for (const [encoding, name, bytes] of [
  ["code page 852", "kůže", [0x6b, 0x85, 0xa7, 0x65]],
  ["code page 866", "утка", [0xe3, 0xe2, 0xaa, 0xa0]],
  ["undeclared UTF-8", "čá", [0xc4, 0x8d, 0xc3, 0xa1]],
]) {
  test(`reads names in ${encoding}`, async () => {
    const zip = zipOf({
      "QQQQ/a.scene": sceneImporting({ [name]: `scene_data/${name}/${name}.obj` }),
      "QQQQ/scene_data/QQQQ/QQQQ.obj": squareObj(),
    });
    assert.equal(filesOf(await openBundle(respelled(zip, bytes))), [
      `scene_data/${name}/${name}.obj`,
    ]);
  });
}

test("a missing model or companion is named, and its entry and other files stay", async () => {
  const scene = await openEntries(
    entriesFrom({
      "a.scene": sceneImporting({
        gone: "scene_data/gone/gone.glb",
        box: "scene_data/box/box.obj",
      }),
      "scene_data/box/box.obj": squareObj("box.mtl"),
      "scene_data/other/box.mtl": "newmtl paint",
    }),
  );
  assert.is(scene.warnings.length, 2);
  assert.match(inEnglish(scene.warnings[0]), '"scene_data/gone/gone.glb" is missing');
  assert.match(inEnglish(scene.warnings[1]), '"box.mtl" is missing');
  assert.equal(
    scene.world.document.imports.map(({ name }) => name),
    ["gone", "box"],
  );
  assert.equal(filesOf(scene), ["scene_data/box/box.obj"]);
});

test("a scene's model is drawn without its library, and the formats keep their textures", async () => {
  const scene = await openEntries(
    entriesFrom({
      "a.scene": sceneImporting({
        box: "scene_data/box/box.obj",
        scan: "scene_data/scan/scan.ply",
      }),
      "scene_data/box/box.obj": squareObj("gone.mtl"),
      "scene_data/scan/scan.ply": texturedPly("D:/k.png"),
      "scene_data/scan/maps/k.png": "not a picture",
    }),
    { model: loadModel },
  );
  assert.equal([...scene.world.assets.meshes.keys()], ["box", "scan"]);
  assert.ok(scene.world.assets.files.has("scene_data/scan/k.png"));
  assert.match(
    scene.warnings.map(inEnglish).join(),
    /"gone.mtl" is missing.*k.png" cannot be used/,
  );
});

test("a model that lacks its texture does not take that of another model in the scene", async () => {
  const scene = await openEntries(
    entriesFrom({
      "a.scene": sceneImporting({ a: "scene_data/a/a.ply" }),
      "scene_data/a/a.ply": texturedPly("k.png"),
      "scene_data/b/k.png": "picture",
    }),
  );
  assert.equal(scene.warnings.map(inEnglish), ['The model "a": The file "k.png" is missing.']);
});

test("neither a scene nor a model reaches above the scene's folder", async () => {
  const scene = await openEntries(
    entriesFrom({
      "lesson/a.scene": sceneImporting({ up: "../up.obj", "../box": "box.obj" }),
      "lesson/box.obj": squareObj("../up.mtl"),
      "up.obj": squareObj(),
      "up.mtl": "newmtl paint",
    }),
  );
  assert.is(scene.warnings.length, 2);
  assert.equal(filesOf(scene), ["scene_data/_._box/box.obj"]);
});

test("no spelling of a path gives one that leads outside", () => {
  const piece = fc.constantFrom("..", ".", "/", "\\", "a", "C:", "%2e", " ");
  const isInside = (path) =>
    !path.includes("\\") && path.split("/").every((segment) => !/^\.{0,2}$/.test(segment));
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const path = pieces.join("");
      return isInside(pathInside(path, "a/") ?? "a") && isInside(confined(path));
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test("a zip that is too large, cut short or without a scene is refused", async () => {
  const zip = Buffer.from(zipSync({ "a.scene": Buffer.from(sceneImporting({})) }, { level: 0 }));
  assert.match(await reasonOf(openScene(zip.subarray(0, 60))), "cut short");
  assert.match(
    await reasonOf(openScene(zipOf({ "../a.scene": "{}", "b.txt": "" }))),
    "no .scene file",
  );
  const declaredSize = zip.indexOf("PK\x01\x02") + 24;
  zip.writeUInt32LE(2 ** 30, declaredSize);
  assert.match(await reasonOf(openScene(zip)), "1024 MB, and the limit is 512 MB");
});

test("of several scenes the first is opened, which is said", async () => {
  const empty = sceneImporting({});
  const scene = await openBundle(
    zipOf({ "10.scene": empty, "2.SCENE": empty, "old/1.scene": empty }),
  );
  assert.is(scene.name, "2");
  assert.equal(scene.warnings.map(inEnglish), ['Of 3 scenes, "2.SCENE" was opened.']);
});

test.run();

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { sourceOfFile } from "../../src/cli/scene-source.ts";
import { startServer } from "../../src/cli/server.ts";
import { builtSite } from "../support/built.js";
import { corpusPath, corpusTest } from "../support/corpus.js";
import { temporaryFolder } from "../support/folders.js";
import {
  quadrantsTga,
  square3ds,
  squareCollada,
  squareFbx,
  squareStl,
  texturedPly,
} from "../support/model-formats.js";
import { glbOf, quadrantsPng, sceneImporting, squareGltf, squareObj } from "../support/models.js";
import { centre, drag, filePicker, frame, locate, pixels, saved, withPage } from "./support.js";

const EMPTY = { scene: sceneImporting({}), width: 720, height: 560 };

/** Calls `framewise[method]` with `{ name: contents }` as files. Resolves to its result or error. */
function give(page, method, files) {
  const encoded = Object.entries(files).map(([name, data]) => [
    name,
    Buffer.from(data).toString("base64"),
  ]);
  return page.evaluate(
    ([method, encoded]) => {
      const files = encoded.map(
        ([name, text]) => new File([Uint8Array.from(atob(text), (c) => c.charCodeAt(0))], name),
      );
      return window.framewise[method](files).catch(({ message }) => message);
    },
    [method, encoded],
  );
}

const run = (page, id) => page.evaluate((id) => window.framewise.run(id), id);
const warnings = (page) => page.evaluate(() => window.framewise.scene.warnings);
const importedNames = async (page) => (await saved(page)).resources.imported.map((m) => m.name);

/** Each row of Manage models as its triangles and uses. */
async function counts(page) {
  await run(page, "file.manageModels");
  const rows = await page
    .locator("dialog tbody tr")
    .evaluateAll((rows) => rows.map(({ cells }) => [cells[1].textContent, cells[2].textContent]));
  await page.keyboard.press("Escape");
  await page.locator("dialog").waitFor({ state: "detached" });
  return rows;
}

async function saveAndReopen(page) {
  const [download] = await Promise.all([page.waitForEvent("download"), run(page, "file.save")]);
  assert.match(download.suggestedFilename(), /\.zip$/);
  const zip = readFileSync(await download.path());
  await run(page, "file.new");
  assert.is(await give(page, "open", { "saved.zip": zip }), undefined);
  assert.equal(await warnings(page), []);
  return unzipSync(zip);
}

/** The colours around the middle of the Scene View, in reading order, as in "rg" for yellow. */
async function quadrants(page) {
  await frame(page);
  const { x, y } = centre(await page.locator("#scene-view canvas").first().boundingBox());
  const shot = await pixels(page, { x: x - 20, y: y - 20, width: 40, height: 40 });
  return [
    [5, 8],
    [35, 8],
    [5, 32],
    [35, 32],
  ].map((point) => strongChannels(shot.at(...point).slice(0, 3)));
}

function strongChannels(color) {
  return [..."rgb"].filter((_, channel) => color[channel] > 0.6 * Math.max(...color)).join("");
}

test("textures are upright, and node transforms baked, in every format; a material is edited", () =>
  withPage(EMPTY, async (page) => {
    await run(page, "preferences.newSceneHasCube");
    const upright = ["r", "g", "b", "rg"];
    const png = quadrantsPng();
    const plain = squareGltf({ image: "maps/%C5%BElut%C3%A1%20k.png", node: { scale: [4, 4, 4] } });
    const mirrored = squareGltf({
      bin: null,
      image: `data:image/png;base64,${png.toString("base64")}`,
      node: { scale: [-4, 4, 4] },
    });
    const cases = [
      [{ "a.gltf": plain.gltf, "square.bin": plain.buffer, "Žlutá K.png": png }, upright],
      [{ "b.GLB": glbOf(mirrored) }, ["g", "r", "rg", "b"]],
      [
        {
          "c.obj": squareObj("c.mtl").replace(/^v .*/gm, (v) => v.replaceAll("1", "4")),
          "c.mtl": "newmtl paint\nmap_Kd D:\\k.png",
          "k.png": png,
        },
        upright,
      ],
    ];
    for (const [files, expected] of cases) {
      await run(page, "file.new");
      const id = await give(page, "importModel", files);
      assert.equal(
        (await saved(page)).workspace.models.map((model) => model.id),
        [id],
      );
      await saveAndReopen(page);
      await run(page, "edit.deselect");
      assert.equal(await quadrants(page), expected, Object.keys(files)[0]);
    }
    await editMaterial(page, upright);
  }));

test("FBX, COLLADA, 3DS and PLY show their textures, also TGA, and survive a save", () =>
  withPage(EMPTY, async (page) => {
    await run(page, "preferences.newSceneHasCube");
    const [png, tga] = [quadrantsPng(), quadrantsTga()];
    for (const files of [
      { "a.fbx": squareFbx({ texture: "maps\\k.png", binary: true }), "k.png": png },
      { "b.fbx": squareFbx({ texture: "k.tga", content: tga, binary: true }) },
      { "c.fbx": squareFbx({ texture: "..\\maps\\k.png", content: png }) },
      { "a.dae": squareCollada({ texture: "https://far.invalid/k%20k.tga" }), "k k.tga": tga },
      { "a.3ds": square3ds([{ name: "paint", texture: "K.PNG" }]), "k.png": png },
      { "a.ply": texturedPly("k.png"), "k.png": png },
    ]) {
      await run(page, "file.new");
      assert.is(await give(page, "open", files), undefined);
      assert.is(await page.locator(".notice.warning").count(), 0);
      await saveAndReopen(page);
      await run(page, "edit.deselect");
      assert.equal(await quadrants(page), ["r", "g", "b", "rg"], Object.keys(files)[0]);
    }
  }));

test("a bad model costs only itself, and what was said of it goes once it is imported", () =>
  withPage(EMPTY, async (page) => {
    const notices = async () => {
      await frame(page);
      return (await page.locator(".notice").allTextContents()).join("\n");
    };
    const { gltf, buffer } = squareGltf({ image: "k.png" });
    await give(page, "importModel", { "a.gltf": gltf, "b.stl": squareStl(), "c.obj": "v 0 0 0" });
    assert.equal(await importedNames(page), ["b"]);
    assert.match(await notices(), /a\.gltf could not be imported.*c\.obj could not be imported/);

    await give(page, "importModel", { "a.gltf": gltf, "square.bin": buffer, "k.png": "text" });
    assert.equal(await importedNames(page), ["b", "a"]);
    assert.not.match(await notices(), "a.gltf could not");
    assert.match(await notices(), /c\.obj could not.*"k\.png" cannot be used/s);

    const whole = { "a.gltf": gltf, "square.bin": buffer, "k.png": quadrantsPng() };
    await give(page, "importModel", { ...whole, "c.obj": squareObj() });
    assert.is(await notices(), "");
  }));

/** The colour of the preview in Manage models, below and to the right of its middle. */
function preview(page) {
  return page.getByRole("img", { name: "Preview of c" }).evaluate((canvas) => {
    const { data } = canvas
      .getContext("2d")
      .getImageData(0.6 * canvas.width, 0.6 * canvas.height, 1, 1);
    return [...data.subarray(0, 3)];
  });
}

async function editMaterial(page, textured) {
  const field = (name) => page.getByLabel(name, { exact: true });
  const shown = async () => strongChannels(await preview(page));
  await run(page, "file.manageModels");
  assert.ok(await page.getByRole("radio", { name: "paint" }).isChecked());
  assert.is(await shown(), "rg");
  await field("Texture").uncheck();
  assert.is(await shown(), "rgb");
  await field("Code of Colour").fill("00F0F0");
  await page.keyboard.press("Enter");
  assert.is(await shown(), "gb");

  const [dull] = await preview(page);
  await field("Shininess").press("Home");
  const [broad] = await preview(page);
  const track = await field("Specular").boundingBox();
  await drag(page, centre(track), { ...centre(track), x: track.x + track.width });
  const [bright] = await preview(page);
  assert.ok(dull + 4 < broad && broad + 20 < bright, `${[dull, broad, bright]}`);
  await page.keyboard.press("Control+z");
  assert.is((await preview(page))[0], broad, "a drag is one step");
  await field("Reset Shininess").press("Enter");
  assert.is((await preview(page))[0], dull);
  await page.keyboard.press("Escape");
  assert.equal(await quadrants(page), Array(4).fill("gb"));
  const node = await pixels(page, await locate(page, 1));
  assert.is(strongChannels(node.at(0.6 * node.width, 0.6 * node.height).slice(0, 3)), "gb");

  await saveAndReopen(page);
  assert.equal((await saved(page)).framewise.materials, [
    { model: "c", name: "paint", color: "#00f0f0", texture: false },
  ]);
  assert.equal(await quadrants(page), Array(4).fill("gb"));
  await run(page, "file.manageModels");
  await page.getByRole("button", { name: "Reset all" }).click();
  await page.keyboard.press("Escape");
  assert.equal(await quadrants(page), textured);
}

test("meshopt is decoded locally; what cannot be imported is named and changes nothing", () =>
  withPage(EMPTY, async (page) => {
    const before = await saved(page);
    const { gltf, buffer } = squareGltf({ image: "k.png" });
    const address = new URL("/scenes/far.bin", page.url()).href;
    for (const [files, cause] of [
      [{ "a.gltf": gltf }, '"square.bin" is missing'],
      [{ "a.gltf": squareGltf({ bin: address }).gltf }, 'far.bin" is missing'],
      [
        { "a.gltf": gltf, "square.bin": buffer.subarray(0, 9), "k.png": quadrantsPng() },
        "cut short",
      ],
      [{ "a.fbx": "" }, "not in the FBX format"],
      [{ "a.blend": "" }, "no glTF, OBJ, FBX"],
    ]) {
      assert.match(await give(page, "importModel", files), cause);
      assert.equal(await saved(page), before);
    }

    // The indices 0 1 2 0 2 3 as a meshopt sequence: a header, zigzag steps and a tail.
    const packed = Buffer.from([0xd1, 0, 4, 4, 6, 8, 4, 0, 0, 0, 0]);
    const extensions = ["EXT_meshopt_compression"];
    const square = squareGltf({
      more: { extensionsUsed: extensions, extensionsRequired: extensions },
    });
    square.json.buffers.push({ uri: "packed.bin", byteLength: packed.length }, { byteLength: 12 });
    const view = { buffer: 1, byteLength: packed.length, byteStride: 2, count: 6, mode: "INDICES" };
    square.json.bufferViews[2] = {
      buffer: 2,
      byteLength: 12,
      extensions: { [extensions[0]]: view },
    };
    const files = {
      "m.gltf": JSON.stringify(square.json),
      "square.bin": buffer,
      "packed.bin": packed,
    };
    assert.is(await give(page, "importModel", files), 1);
    assert.equal(await counts(page), [["2", "1"]]);
  }));

test("Manage models imports, adds, normalises and asks before removing; a copy keeps its model", () =>
  withPage(EMPTY, async (page) => {
    const press = (name) => page.getByRole("button", { name, exact: true }).click();
    await page.getByRole("menuitem", { name: "File" }).click();
    await page.getByRole("menuitem", { name: "Manage models" }).click();
    const chooser = await filePicker(page, () => press("Import files…"));
    await chooser.setFiles({
      name: "box.obj",
      mimeType: "model/obj",
      buffer: Buffer.from(squareObj()),
    });
    await press("Add to scene: box");
    await page.getByRole("checkbox", { name: "Normalise box" }).check();
    assert.is((await saved(page)).resources.imported[0].normalize, true);
    await press("Remove box");
    await press("Cancel");
    assert.equal(await importedNames(page), ["box"]);
    await press("Remove box");
    await press("Remove");
    await page.getByText("no imported models").waitFor();
    assert.is((await saved(page)).workspace.models[0].model, "Cube");
    await page.keyboard.press("Escape");

    await run(page, "preferences.newSceneHasCube");
    for (const id of ["edit.undo", "edit.copy", "file.new", "edit.paste"]) await run(page, id);
    assert.equal(await counts(page), [["2", "1"]]);
  }));

test("a scene finds its models in a dropped folder, and when it is served", () =>
  withPage({ ...EMPTY, allowErrors: /gone\.glb/ }, async (page) => {
    const disk = temporaryFolder({
      "lesson/a.scene": sceneImporting({
        kůň: "scene_data\\kůň\\Kůň #1.obj",
        gone: "scene_data/gone/gone.glb",
      }),
      ["lesson/scene_data/kůň/kůň #1.obj".normalize("NFD")]: squareObj(),
    });
    const expected = [
      ["2", "1"],
      ["Missing", "1"],
    ];
    const session = await page.context().newCDPSession(page);
    const data = { items: [], files: [join(disk, "lesson")], dragOperationsMask: 1 };
    for (const type of ["dragEnter", "dragOver", "drop"]) {
      await session.send("Input.dispatchDragEvent", { type, x: 300, y: 200, data });
    }
    await page.getByText('gone.glb" is missing').waitFor();
    assert.equal(await counts(page), expected);

    await openServed(page, join(disk, "lesson/a.scene"));
    assert.equal(await counts(page), expected);
  }));

/** Reloads the page on a scene that a second server of ours gives out, as `framewise FILE` does. */
async function openServed(page, file) {
  const [site, sceneSource] = [await builtSite(), await sourceOfFile(file)];
  const server = await startServer({ site, sceneSource, host: "127.0.0.1", port: 0 });
  try {
    const { origin } = new URL(page.url());
    await page.route(`${origin}/scenes/**`, async (route) => {
      const url = new URL(new URL(route.request().url()).pathname, server.address()).href;
      await route.fulfill({ response: await route.fetch({ url }) });
    });
    await page.goto(
      `${origin}/${new URL(server.address(sceneSource.names[0])).search}&clock=manual`,
    );
    await page.evaluate(() => window.framewise.ready);
  } finally {
    server.close();
  }
}

corpusTest(
  test,
  "the corpus's models import, and its scenes find theirs; both survive a save",
  () =>
    withPage(EMPTY, async (page) => {
      const folders = readdirSync(corpusPath("gltf"), { withFileTypes: true }).filter((entry) =>
        entry.isDirectory(),
      );
      for (const { name } of folders) {
        const files = readdirSync(corpusPath("gltf", name)).map((file) => [
          file,
          readFileSync(corpusPath("gltf", name, file)),
        ]);
        assert.type(await give(page, "importModel", Object.fromEntries(files)), "number", name);
      }
      const imported = await counts(page);
      assert.is(
        imported.filter(([triangles]) => /^[\d,]+$/.test(triangles)).length,
        folders.length,
      );
      await saveAndReopen(page);
      assert.equal(await counts(page), imported);

      for (const [name, models] of [
        ["arm", 5],
        ["04_gimbalLock_YZX", 3],
      ]) {
        await openServed(page, corpusPath("scenes", `${name}.scene`));
        assert.equal(await warnings(page), []);
        assert.is(
          (await counts(page)).filter(([triangles]) => /^[\d,]+$/.test(triangles)).length,
          models,
        );
      }
    }),
);

test.run();

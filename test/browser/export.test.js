import { readFileSync } from "node:fs";
import { buildSync } from "esbuild";
import { PNG } from "pngjs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { SceneBuilder } from "../support/scenes.js";
import { snapshot, withPage } from "./support.js";

/** A half-transparent red cube that slides to the right. */
function slidingCube() {
  const scene = new SceneBuilder();
  const offset = scene.operator("FloatsToVector3", [scene.cycle({ step: 4 })]);
  const sequence = scene.sequence([], { matrix: scene.operator("MakeTranslation", [offset]) });
  scene.model(sequence, {
    tint: [1, 0, 0],
    tintStrength: 1,
    showAxes: false,
    opaque: false,
    opacity: 0.5,
  });
  scene.rest.viewport = { views: [{ camera: { orbitCameraRotationY: 0, fov: 40 } }] };
  scene.rest.framewise = { version: 1, views: [{ grid: false, worldAxes: false }] };
  return { text: scene.text(), sequence };
}

const { text, sequence } = slidingCube();

async function openForm(page, command, fields) {
  await page.evaluate((id) => framewise.run(id), command);
  for (const [name, value] of Object.entries(fields)) {
    const field = page.locator(`dialog [name=${name}]`);
    if (value === true) await field.check();
    else if (typeof value === "string") await field.selectOption(value);
    else await field.fill(String(value));
  }
}

async function exported(page, command, fields) {
  await openForm(page, command, fields);
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: "Export", exact: true }).click();
  return readFileSync(await (await download).path());
}

const pixelOf = ({ data, width }, x, y) => [
  ...data.subarray(4 * (y * width + x), 4 * (y * width + x + 1)),
];

test("pictures of both views come out at the chosen size, transparent if asked", async () => {
  await withPage({ scene: text, width: 700, height: 600 }, async (page) => {
    const picture = async (fields) => PNG.sync.read(await exported(page, "export.picture", fields));
    const scene = await picture({ width: 301, height: 200, transparent: true });
    assert.equal([scene.width, scene.height, pixelOf(scene, 5, 5)[3]], [301, 200, 0]);
    const [red, green, , alpha] = pixelOf(scene, 133, 83);
    assert.ok(red > 2 * green && Math.abs(alpha - 128) < 6, `the cube is ${[red, green, alpha]}`);

    const nodes = await picture({ view: "nodes", width: 900, height: 300 });
    const isHeader = (_, i) => i % 4 === 0 && nodes.data[i] === 0x6f && nodes.data[i + 1] === 0x2b;
    assert.equal([nodes.width, pixelOf(nodes, 0, 0)[3]], [900, 255]);
    assert.ok(nodes.data.filter(isHeader).length > 500, "no sequence is in the picture");
    // The page's own workspace still draws after the one for the picture is gone.
    await page.evaluate(() => framewise.frame(0.3));
  });
});

const DECODER = buildSync({
  stdin: { contents: 'export * from "mediabunny"', resolveDir: import.meta.dirname },
  bundle: true,
  globalName: "media",
  write: false,
}).outputFiles[0].text;

/** For each decoded frame, the mean column of its red pixels. */
async function redCentres(page, bytes) {
  const decode = async (media, bytes) => {
    const input = new media.Input({
      source: new media.BufferSource(new Uint8Array(bytes)),
      formats: media.ALL_FORMATS,
    });
    const centres = [];
    for await (const { canvas } of new media.CanvasSink(
      await input.getPrimaryVideoTrack(),
    ).canvases()) {
      const { data, width } = canvas
        .getContext("2d")
        .getImageData(0, 0, canvas.width, canvas.height);
      const columns = [];
      for (let i = 0; i < data.length; i += 4)
        if (data[i] > data[i + 1] + 40) columns.push((i / 4) % width);
      centres.push(columns.reduce((sum, x) => sum + x, 0) / columns.length);
    }
    return centres;
  };
  // The library objects to a second copy of itself, so it decodes in a blank page of its own.
  const blank = await page.context().newPage();
  await blank.route("**/blank", (route) => route.fulfill({ contentType: "text/html", body: "" }));
  await blank.goto(new URL("blank", page.url()).href);
  const centres = await blank.evaluate(
    `(() => { ${DECODER}; return (${decode})(media, [${bytes.join()}]); })()`,
  );
  await blank.close();
  return centres;
}

test("a video decodes to the right number of frames, each further on than the last", async () => {
  await withPage({ scene: text, width: 700, height: 600 }, async (page) => {
    const small = { width: 240, height: 120, frameRate: 10 };
    const before = await snapshot(page);
    for (const format of ["webm", "mp4"]) {
      const centres = await redCentres(
        page,
        await exported(page, "export.video", { ...small, seconds: 1.2, format }),
      );
      assert.is(centres.length, 12, format);
      assert.ok(
        centres.slice(1).every((x, i) => x > centres[i] + 3),
        `${format}: ${centres}`,
      );
    }
    assert.equal(await snapshot(page), before);

    await page.evaluate((node) => framewise.scene.track({ node }), sequence);
    assert.is((await redCentres(page, await exported(page, "export.video", small))).length, 20);
    await page.evaluate(() => framewise.run("present.addStop"));
    await page.keyboard.press("Escape");
    const [{ seconds }] = JSON.parse(await page.evaluate(() => framewise.scene.save())).framewise
      .stops;
    const stops = await exported(page, "export.video", {
      ...small,
      subject: "stops",
      frameRate: 1,
    });
    assert.is((await redCentres(page, stops)).length, seconds);

    page.on("download", () => assert.unreachable("a cancelled video was saved"));
    await openForm(page, "export.video", { ...small, subject: "animation", seconds: 600 });
    await page.getByRole("button", { name: "Export", exact: true }).click();
    await page.waitForFunction(() => document.querySelector("dialog progress")?.value > 0);
    await page.getByRole("button", { name: "Cancel" }).click();
    await page.locator("dialog").waitFor({ state: "detached" });
  });
});

test.run();

import { zipSync } from "fflate";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { INHERITED, MARKUP, sceneSaying } from "../support/hostile.js";
import { glbOf, squareGltf, squareObj } from "../support/models.js";
import { gltfClaiming, pngClaiming } from "../support/oversized.js";
import { filePicker, frame, saved, withPage } from "./support.js";

/** Short, and without the slash that no file's name holds. */
const NAME = '"><img class=injected src=i.png>';
const HUGE_PICTURE = pngClaiming(30_000, 30_000);

/** As macOS does it. */
function zipped(files) {
  const entries = Object.entries(files).flatMap(([name, contents]) => [
    [`__MACOSX/my files/._${name}`, Buffer.from("\0\x05")],
    [`my files/${name}`, Buffer.from(contents)],
  ]);
  return Buffer.from(zipSync(Object.fromEntries(entries)));
}

const run = (page, id) => page.evaluate((id) => void framewise.run(id), id);

/** Gives the API bare bytes, or a file if they have a name. Resolves to the reason of a refusal. */
function open(page, contents, name) {
  return page.evaluate(
    ([numbers, name]) => {
      const bytes = Uint8Array.from(numbers);
      return framewise.open(name ? new File([bytes], name) : bytes).catch(({ message }) => message);
    },
    [[...Buffer.from(contents)], name],
  );
}

function drop(page, contents, name, type) {
  return page.evaluate(
    ([numbers, name, type]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([Uint8Array.from(numbers)], name, { type }));
      window.dispatchEvent(new DragEvent("drop", { dataTransfer }));
    },
    [[...contents], name, type],
  );
}

async function pick(page, command, buffer) {
  const chooser = await filePicker(page, () => run(page, command));
  await chooser.setFiles({ name: "archive.ZIP", mimeType: "application/zip", buffer });
}

/** Waits for the text to stand there letter for letter. */
async function shows(page, selector, text = MARKUP) {
  await page.locator(selector).filter({ hasText: text }).first().waitFor({ state: "attached" });
  assert.is(await page.locator(".injected").count(), 0);
}

async function sceneText(page) {
  await open(page, JSON.stringify(sceneSaying(MARKUP)), `${NAME}.scene`);
  await shows(page, ".notice.warning li", "class=injected");
  assert.match(await page.title(), NAME);
  for (const id of ["window.outline", "window.stops", "present.start"]) await run(page, id);
  await frame(page, 2);
  await shows(page, ".present-bar");
  await run(page, "present.leave");
  await frame(page);
  await shows(page, "[role=treeitem]");
  await run(page, "file.embedCode");
  await page.waitForFunction(() => document.querySelector("dialog input")?.value);
  const parsed = await page.locator("dialog input").evaluate(({ value }) => {
    const { body } = new DOMParser().parseFromString(value, "text/html");
    return Array.from(body.querySelectorAll("*"), ({ title }) => title);
  });
  assert.equal(parsed, [NAME]);
  await page.keyboard.press("Escape");
}

async function themesAndLayouts(page) {
  const theme = (name) => zipped({ "a.YML": `framewiseTheme: 1\nname: ${JSON.stringify(name)}` });
  const names = [NAME, ...INHERITED];
  const ways = [
    (zip) => drop(page, zip, "a.zip"),
    (zip) => pick(page, "file.open", zip),
    (zip) => open(page, zip, "a.zip"),
    (zip) => open(page, zip),
  ];
  for (const [index, name] of names.entries()) {
    await ways[index](theme(name));
    await shows(page, ".notice", `The theme ${name} was imported.`);
  }
  assert.match(await open(page, zipped({ "a.yml": "framewiseTheme: 9" })), "newer Framewise");
  for (const name of [MARKUP, "__proto__"]) {
    await run(page, "layout.save");
    await page.locator("dialog input").fill(name);
    await page.keyboard.press("Enter");
    await page.locator("dialog").waitFor({ state: "detached" });
  }
  await run(page, "app.palette");
  for (const [typed, found] of [
    ["layout injected", MARKUP],
    ["layout proto", "__proto__"],
    ["theme injected", NAME],
  ]) {
    await page.locator(".picker input").fill(typed);
    await shows(page, "[role=option]", found);
  }
  await page.keyboard.press("Escape");
}

async function scripts(page) {
  await open(page, zipped({ "a.lua": `Model.new(5):set_label([[${MARKUP}]])` }));
  assert.is((await saved(page)).workspace.models[0].label, MARKUP);
  await pick(
    page,
    "script.runFile",
    zipped({ "b.lua": `print([[${MARKUP}]]) error([[${MARKUP}]])` }),
  );
  await shows(page, ".console-printed");
  await shows(page, ".console-error", `b.lua: Line 1: ${MARKUP}`);
}

async function tutorial(page) {
  const links = "[a](javascript:alert(1)) ![b](injected.svg) ![c](huge.png)";
  const files = {
    "a.tut": `---\ntitle: ${JSON.stringify(MARKUP)}\n---\n${MARKUP} ${links}\n`,
    "injected.svg": '<svg xmlns="http://www.w3.org/2000/svg"/>',
    "huge.png": HUGE_PICTURE,
  };
  await pick(page, "file.open", zipped(files));
  await shows(page, "[data-panel=tutorial] .line");
  await shows(page, ".no-picture", "not a PNG");
  await shows(page, ".no-picture", "30000 by 30000 pixels");
  assert.is(await page.locator("[data-panel=tutorial] :is(a, img)").count(), 0);
}

async function oversized(page) {
  const before = await saved(page);
  for (const claims of [{ vertices: 3e9 }, { vertices: 3e6, nodes: 1000 }]) {
    assert.match(
      await open(page, JSON.stringify(gltfClaiming(claims)), "a.gltf"),
      "5 million triangles",
    );
  }
  const image = `data:image/png;base64,${HUGE_PICTURE.toString("base64")}`;
  assert.match(
    await open(page, glbOf(squareGltf({ bin: null, image })), "a.glb"),
    "30000 by 30000",
  );
  await drop(page, pngClaiming(20_000, 20_000), "a.png", "image/png");
  await shows(page, ".notice.error", "20000 by 20000 pixels");
  assert.equal(await saved(page), before);
}

async function modelName(page) {
  await open(page, squareObj(), `${NAME}.obj`);
  await run(page, "file.manageModels");
  await shows(page, "dialog", "img class=injected");
}

test("whatever comes in, zipped or not, its text stays text and its claims are checked", () =>
  withPage({ scene: { workspace: {} }, width: 900, height: 600 }, async (page) => {
    for (const part of [sceneText, themesAndLayouts, scripts, tutorial, oversized, modelName]) {
      await part(page);
    }
  }));

test.run();

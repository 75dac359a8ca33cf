import { createServer } from "node:http";
import { zipSync } from "fflate";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { newScene } from "../../../../src/core/editing/scenes.ts";
import { saveWorld } from "../../../../src/core/files/scene/world-codec.ts";
import { loadLesson, loadScene, sourceAt } from "../../../../src/features/tutorials/lesson.ts";
import { sourceOf } from "./support.js";

const FILES = {
  "mine/lesson.tut": "---\nscene: mine/start.scene\nscriptFile: lua/a.lua\n---\nText",
  "mine/start.scene": saveWorld(newScene(true).world),
  "mine/lua/a.lua": "a = 1",
};

async function assertWhole(source) {
  const lesson = await loadLesson(source, "en");
  assert.is(lesson.tutorial.header.title, "lesson");
  assert.equal([...lesson.luaFiles], [["lua/a.lua", "a = 1"]]);
  assert.is((await loadScene(lesson)).world.nodeById.size, 2);
}

test("a folder gives the text, the Lua and a scene named as I3T names it", () =>
  assertWhole(sourceOf(FILES)));

test("two files are translations only if their names tell them apart", () => {
  const filesOf = (...names) => sourceOf(Object.fromEntries(names.map((name) => [name, ""]))).files;
  assert.equal(filesOf("1TUT.tut", "1TUTen.tut"), { cs: "1TUT.tut", en: "1TUTen.tut" });
  assert.equal(filesOf("b.tut", "a.tut"), { cs: "a.tut" });
  assert.throws(() => filesOf("a.txt"), /no \.tut file/);
});

test("an address gives a tutorial with the files beside it, or a zip", async () => {
  const bytes = Object.entries(FILES).map(([path, text]) => [path, Buffer.from(text)]);
  const served = { ...FILES, "all.zip": zipSync(Object.fromEntries(bytes)) };
  const server = createServer(({ url }, response) => {
    const content = served[url.slice(1)];
    response.writeHead(content ? 200 : 404, { Connection: "close" }).end(content);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const at = (path) => sourceAt(`http://127.0.0.1:${server.address().port}/${path}`);
  try {
    await assertWhole(await at("mine/lesson.tut"));
    await assertWhole(await at("all.zip"));
    assert.is(await at("gone.tut").catch(({ message }) => message), "Its server answered 404.");
  } finally {
    server.close();
  }
});

test.run();

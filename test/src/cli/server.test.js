import { once } from "node:events";
import { symlinkSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { gunzipSync } from "node:zlib";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { sourceOfFile, sourceOfFolder } from "../../../src/cli/scene-source.ts";
import { startServer } from "../../../src/cli/server.ts";
import { temporaryFolder } from "../../support/folders.js";
import { afterAllTests } from "../../support/suites.js";

const AWKWARD_NAME = "Žluť + 100%, #1 & co.SCENE";
const LONG_TEXT = "long ".repeat(1000);

function newDisk() {
  return temporaryFolder({
    "site/index.html": "page",
    "site/app/main.js": "script",
    "site/app/chunk-ABCD2345.js": LONG_TEXT,
    "site/icon.png": LONG_TEXT,
    "site-backup/private.txt": "private",
    "class/one.scene": "one",
    "class/two.scene": "two",
    [`class/${AWKWARD_NAME}`]: "awkward",
    "class/.hidden.scene": "private",
    "class/marks.txt": "private",
    "class/drafts/exam.scene": "private",
    "class/scene_data/my duck/duck.gltf": "duck",
    "home/diary.scene": "private",
  });
}

/** Serves a file or folder of `disk`. `get` sends its path untouched, which fetch would not. */
async function serving(disk, target) {
  const sceneSource = await (target.includes(".") ? sourceOfFile : sourceOfFolder)(
    join(disk, target),
  );
  const server = await startServer({
    site: join(disk, "site"),
    sceneSource,
    host: "127.0.0.1",
    port: 0,
  });
  afterAllTests(() => server.close());
  async function get(path, options) {
    const [response] = await once(
      request(server.address(), { path, ...options }).end(),
      "response",
    );
    const bytes = await buffer(response);
    return { status: response.statusCode, headers: response.headers, bytes, body: String(bytes) };
  }
  return { server, sceneSource, get };
}

async function assertNotFound(get, paths) {
  for (const path of paths) assert.is((await get(path)).status, 404, path);
}

// Windows lets anyone link a folder, but only administrators a file.
const linkFolder = (target, path) => symlinkSync(target, path, "junction");
const testWithFileLinks = process.platform === "win32" ? test.skip : test;

test("gives out the app, the scene and its data", async () => {
  const { get } = await serving(newDisk(), "class/one.scene");
  assert.is((await get("/?clock=manual")).body, "page");
  assert.is((await get("/app/main.js")).body, "script");
  assert.is((await get("/scenes/one.scene")).body, "one");
  const model = await get("/scenes/scene_data/my%20duck/duck.gltf");
  assert.is(model.body, "duck");
  assert.is(model.headers["content-security-policy"], "sandbox");
});

test("a file's neighbours are not served", async () => {
  const { get } = await serving(newDisk(), "class/one.scene");
  await assertNotFound(get, ["/scenes/two.scene", "/scenes/marks.txt", "/two.scene"]);
});

test("a folder gives out its scenes, and no other file or listing", async () => {
  const { get, sceneSource } = await serving(newDisk(), "class");
  assert.equal(sceneSource.names, ["one.scene", "two.scene", AWKWARD_NAME]);
  assert.is((await get("/scenes/two.scene")).body, "two");
  await assertNotFound(get, [
    "/scenes/marks.txt",
    "/scenes/.hidden.scene",
    "/scenes/drafts/exam.scene",
    "/scenes/scene_data/my%20duck",
    "/scenes/scene_data",
    "/scenes/",
    "/scenes",
    "/app",
  ]);
});

test("an awkward name survives the trip through ?scene=", async () => {
  const { server } = await serving(newDisk(), "class");
  const address = new URL(server.address(AWKWARD_NAME));
  const response = await fetch(new URL(address.searchParams.get("scene"), address));
  assert.is(await response.text(), "awkward");
});

test("no spelling of a path leads outside", async () => {
  const { get } = await serving(newDisk(), "class");
  await assertNotFound(get, [
    "/../site-backup/private.txt",
    "/%2e%2e/class/marks.txt",
    "/..%2fclass%2fmarks.txt",
    "/scenes/../home/diary.scene",
    "/scenes/..%2Fhome%2Fdiary.scene",
    "/scenes/drafts%2Fexam.scene",
    "/scenes/scene_data/../marks.txt",
    "/scenes/scene_data/..%5Cmarks.txt",
    "/scenes/scene_data/%252e%252e/marks.txt",
    "/scenes/marks.txt%00.scene",
  ]);
  assert.is((await get("/scenes/%E0%A4%A")).status, 400);
});

test("linked folders do not lead outside", async () => {
  const disk = newDisk();
  linkFolder(join(disk, "home"), join(disk, "class/scene_data/home"));
  await assertNotFound((await serving(disk, "class")).get, ["/scenes/scene_data/home/diary.scene"]);

  linkFolder(join(disk, "class"), join(disk, "home/scene_data"));
  await assertNotFound((await serving(disk, "home")).get, ["/scenes/scene_data/marks.txt"]);
});

testWithFileLinks("a linked file is served only when it was named itself", async () => {
  const disk = newDisk();
  symlinkSync(join(disk, "home/diary.scene"), join(disk, "class/link.scene"));
  symlinkSync(join(disk, "class/marks.txt"), join(disk, "class/marks.scene"));
  symlinkSync(join(disk, "class/marks.txt"), join(disk, "class/scene_data/marks.obj"));
  const { get, sceneSource } = await serving(disk, "class");
  assert.equal(sceneSource.names, ["one.scene", "two.scene", AWKWARD_NAME]);
  await assertNotFound(get, [
    "/scenes/link.scene",
    "/scenes/marks.scene",
    "/scenes/scene_data/marks.obj",
  ]);

  const named = await serving(disk, "class/link.scene");
  assert.is((await named.get("/scenes/link.scene")).body, "private");
});

test("a file that the browser has is not sent again until it changes", async () => {
  const disk = newDisk();
  const { get } = await serving(disk, "class");
  const { etag, "cache-control": caching } = (await get("/scenes/one.scene")).headers;
  assert.is(caching, "no-cache");
  const askAgain = () => get("/scenes/one.scene", { headers: { "if-none-match": etag } });
  const same = await askAgain();
  assert.equal([same.status, same.body, same.headers.etag], [304, "", etag]);
  writeFileSync(join(disk, "class/one.scene"), "eno");
  assert.is((await askAgain()).body, "eno");
  assert.is((await get("/app/main.js")).headers["cache-control"], "no-cache");
  assert.match((await get("/app/chunk-ABCD2345.js")).headers["cache-control"], "immutable");
});

test("compresses for a client that takes it, unless the format is compressed", async () => {
  const { get } = await serving(newDisk(), "class");
  const taking = (encodings) => ({ headers: { "accept-encoding": encodings } });
  const { headers, bytes } = await get("/app/chunk-ABCD2345.js", taking("gzip, deflate, br"));
  assert.equal([headers["content-encoding"], headers.vary], ["gzip", "Accept-Encoding"]);
  assert.is(String(gunzipSync(bytes)), LONG_TEXT);
  for (const options of [undefined, taking("br"), taking("gzip;q=0")]) {
    assert.is((await get("/app/chunk-ABCD2345.js", options)).body, LONG_TEXT);
  }
  assert.is((await get("/icon.png", taking("gzip"))).body, LONG_TEXT);
});

test("answers GET and HEAD only", async () => {
  const { get } = await serving(newDisk(), "class");
  const head = await get("/scenes/one.scene", { method: "HEAD" });
  assert.equal([head.status, head.headers["content-length"], head.body], [200, "3", ""]);
  for (const method of ["POST", "PUT", "DELETE", "OPTIONS"]) {
    const { status, headers } = await get("/scenes/one.scene", { method });
    assert.equal([status, headers.allow], [405, "GET, HEAD"]);
  }
});

test("on loopback, answers only to local names", async () => {
  const { get } = await serving(newDisk(), "class");
  const statusFor = async (host) => (await get("/", { headers: { host } })).status;
  for (const host of ["localhost", "LOCALHOST:80", "127.0.0.1:80", "[::1]", "[::1]:80"]) {
    assert.is(await statusFor(host), 200, host);
  }
  for (const host of ["other.test", "127.0.0.1.other.test:80", "localhost.other.test"]) {
    assert.is(await statusFor(host), 403, host);
  }
});

test.run();

import { readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { SceneBuilder } from "../support/scenes.js";
import { filePicker, frame, saved, withPage } from "./support.js";

const SMALL = { width: 720, height: 560 };
const TRIANGLE = "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n";

function smallScene() {
  const scene = new SceneBuilder();
  scene.model(scene.sequence([scene.transform("Scale")]));
  scene.cycle();
  return scene.text();
}

const run = (page, id) => page.evaluate((id) => window.framewise.run(id), id);
const ready = (page) => page.waitForFunction(() => window.framewise?.ready.then(() => true));
const modelCount = async (page) => (await saved(page)).workspace.models.length;
const button = (page, name) => page.getByRole("button", { name, exact: true });
const titled = (page, title) =>
  page.waitForFunction((title) => document.title === `${title} – Framewise`, title);

async function duplicateAll(page) {
  await run(page, "edit.selectAll");
  await run(page, "edit.duplicate");
}

function importTriangle(page) {
  return page.evaluate(
    (text) => window.framewise.importModel([new File([text], "tri.obj")]),
    TRIANGLE,
  );
}

async function openTab(context, address) {
  const page = await context.newPage();
  await page.goto(address);
  await ready(page);
  return page;
}

function stored(page, store) {
  return page.evaluate(async (store) => {
    const result = (request) =>
      new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
    const database = await result(indexedDB.open("framewise"));
    const records = database.transaction(store).objectStore(store);
    return result(store === "pieces" ? records.getAllKeys() : records.getAll());
  }, store);
}

async function untilStored(page, store, isThere) {
  for (let tries = 0; tries < 400; tries++) {
    const records = await stored(page, store);
    if (isThere(records)) return records;
    await page.waitForTimeout(50);
  }
  assert.unreachable(`The ${store} were not written.`);
}

test("work returns after a killed page, with its models, and the original is a click away", () =>
  withPage({ ...SMALL, scene: smallScene() }, async (page) => {
    await importTriangle(page);
    const [first] = await untilStored(page, "drafts", (drafts) => drafts.length === 1);
    await duplicateAll(page);
    const [second] = await untilStored(page, "drafts", ([draft]) => draft.time > first.time);
    const files = ({ pieces }) => pieces.filter(([name]) => typeof name === "string");
    assert.is(files(first).length, 1);
    assert.equal(files(second), files(first), "a model is written once");
    assert.is((await stored(page, "pieces")).length, second.pieces.length);

    const [before, address] = [await saved(page), page.url()];
    const session = await page.context().newCDPSession(page);
    session.send("Page.crash").catch(() => {});
    await page.waitForEvent("crash");
    await page.close();

    const next = await openTab(page.context(), address);
    assert.equal(await saved(next), before);
    assert.equal(await next.evaluate(() => window.framewise.scene.warnings), []);
    await button(next, "Open the original").click();
    await button(next, "Recover").waitFor();
    assert.is(await modelCount(next), 1);
    await button(next, "Recover").click();
    await next.locator(".unsaved").waitFor();
    assert.is(await modelCount(next), 4);
  }));

for (const hasLocks of [true, false]) {
  test(`a duplicated tab keeps a draft of its own, ${hasLocks ? "with" : "without"} Web Locks`, () =>
    withPage({ ...SMALL, scene: smallScene() }, async (page) => {
      if (!hasLocks) {
        await page.context().addInitScript(() => delete Navigator.prototype.locks);
        await page.reload();
        await ready(page);
      }
      await duplicateAll(page);
      await untilStored(page, "drafts", (drafts) => drafts.length === 1);
      // A window that a page opens starts with a copy of its session storage, as a duplicate does.
      const [twin] = await Promise.all([
        page.context().waitForEvent("page"),
        page.evaluate(() => void window.open(location.href)),
      ]);
      await ready(twin);
      assert.is(await modelCount(twin), 2);
      await duplicateAll(twin);
      for (const tab of [twin, page]) {
        await tab.reload();
        await ready(tab);
      }
      assert.equal([await modelCount(page), await modelCount(twin)], [2, 4]);
    }));
}

test("full storage is reported once, and the scene can be downloaded", () =>
  withPage({ ...SMALL, scene: smallScene() }, async (page) => {
    await page.evaluate(() => {
      window.refusals = 0;
      IDBObjectStore.prototype.put = () => {
        window.refusals++;
        throw new DOMException("No room.", "QuotaExceededError");
      };
    });
    await duplicateAll(page);
    await page.getByRole("alert").getByText("storage is full").waitFor();
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      button(page, "Download").click(),
    ]);
    assert.equal(JSON.parse(readFileSync(await download.path(), "utf8")), await saved(page));
    await duplicateAll(page);
    const refusals = await page.evaluate(() => window.refusals);
    await page.waitForFunction((before) => window.refusals > before, refusals);
    assert.is(await page.getByText("storage is full").count(), 0);
  }));

test("with storage blocked the page works, says so, and still gives a replaced scene back", () =>
  withPage({ ...SMALL, scene: smallScene() }, async (page) => {
    await page.addInitScript(() => {
      IDBFactory.prototype.open = () => {
        throw new DOMException("Denied.", "SecurityError");
      };
    });
    await page.reload();
    await ready(page);
    await duplicateAll(page);
    await page.getByText("storage is blocked").waitFor();
    await run(page, "file.new");
    await button(page, "Recover").click();
    await page.locator(".unsaved").waitFor();
    assert.is(await modelCount(page), 2);
  }));

test("a share link opens in a fresh profile, and a damaged one says so", async () => {
  const [link, original] = await withPage({ ...SMALL, scene: smallScene() }, async (page) => {
    await importTriangle(page);
    await run(page, "file.share");
    await page.getByText("The link is copied.").waitFor();
    return [new URL(await page.evaluate(() => navigator.clipboard.readText())), await saved(page)];
  });
  await withPage(SMALL, async (page) => {
    const other = await openTab(page.context(), page.url() + link.hash);
    assert.equal(await saved(other), original);
    await other.close();
    await page.evaluate((hash) => location.assign(hash), link.hash.slice(0, 100));
    await page.getByRole("alert").getByText("damaged or was cut short").waitFor();
    await page.evaluate((hash) => location.assign(hash), link.hash);
    await titled(page, new URLSearchParams(link.hash.slice(1)).get("name"));
    assert.equal((await saved(page)).workspace.edges, original.workspace.edges);
  });
});

test("the unsaved marker, saving back to a file, read-only scenes, Append and Recent", () =>
  withPage(SMALL, async (page) => {
    const readOnly = JSON.stringify({ ...JSON.parse(smallScene()), readOnly: true });
    await page.evaluate(async (text) => {
      const folder = await navigator.storage.getDirectory();
      const named = (name) => folder.getFileHandle(name, { create: true });
      await new Blob([text]).stream().pipeTo(await (await named("task.scene")).createWritable());
      window.asked = 0;
      window.showOpenFilePicker = async () => [await named("task.scene")];
      window.showSaveFilePicker = () => ++window.asked && named("mine.scene");
      window.read = async (name) => (await (await named(name)).getFile()).text();
    }, readOnly);
    const onDisk = async (name) =>
      JSON.parse(await page.evaluate((name) => window.read(name), name));
    await page.keyboard.press("Control+o");
    await titled(page, "task");
    await page.getByText("Read-only").waitFor();
    await duplicateAll(page);
    await titled(page, "• task");
    await page.keyboard.press("Control+z");
    await titled(page, "task");

    await page.keyboard.press("Control+s");
    await titled(page, "mine");
    assert.is((await onDisk("mine.scene")).readOnly, undefined);
    assert.is((await onDisk("task.scene")).readOnly, true);

    await importTriangle(page);
    const zip = Buffer.from(await page.evaluate(() => [...window.framewise.scene.saveZip()]));
    await run(page, "edit.undo");
    const chooser = await filePicker(page, () =>
      page.evaluate(() => void window.framewise.run("file.append")),
    );
    await chooser.setFiles({ name: "other.zip", mimeType: "application/zip", buffer: zip });
    await titled(page, "• mine");
    const { workspace, resources } = await saved(page);
    assert.equal(
      workspace.models.map(({ selected }) => selected),
      [false, true, true],
    );
    assert.is(resources.imported.length, 1);
    await run(page, "edit.undo");
    await titled(page, "mine");
    assert.equal((await saved(page)).resources.imported, []);

    await duplicateAll(page);
    await run(page, "file.save");
    assert.is((await onDisk("mine.scene")).workspace.models.length, 2);
    assert.is(await page.evaluate(() => window.asked), 1);

    await frame(page);
    await run(page, "file.new");
    assert.is((await saved(page)).workspace.edges.length, 1);
    await run(page, "start.show");
    const recent = page.getByRole("region", { name: "Recent" }).locator(".card");
    assert.equal(await recent.locator("strong").allTextContents(), ["mine", "task"]);
    await recent.first().locator("img").waitFor();
    await recent.last().focus();
    await page.keyboard.press("ArrowUp");
    await page.keyboard.press("ArrowLeft");
    await page.keyboard.press("Enter");
    await titled(page, "mine");
    assert.is(await modelCount(page), 2);
  }));

test("an example opens by address, and its changes are recovered from the Start window", () =>
  withPage({ ...SMALL, query: "example=orrery" }, async (page) => {
    const count = await modelCount(page);
    await duplicateAll(page);
    await run(page, "file.new");
    assert.not.match(page.url(), "example=");
    await untilStored(page, "drafts", (drafts) => drafts.some(({ name }) => name === "Untitled"));
    await run(page, "file.recover");
    await page.keyboard.press("Enter");
    await page.locator(".unsaved").waitFor();
    assert.is(await modelCount(page), 2 * count);

    const text = new SceneBuilder().text();
    for (const name of "abcde") {
      await page.evaluate(
        ([text, name]) => framewise.open(new File([text], name)),
        [text, `${name}.scene`],
      );
    }
    await page.getByRole("menuitem", { name: "Tutorials" }).click();
    await page.getByRole("menuitem", { name: "Start Window…" }).click();
    const recent = page.getByRole("region", { name: "Recent" });
    const unfold = recent.getByRole("button", { name: "Show all (5)" });
    await unfold.waitFor();
    assert.is(await recent.locator(".card").count(), 4);
    await unfold.click();
    assert.is(await recent.locator(".card").count(), 5);
    const widths = await page
      .getByRole("region", { name: "Tutorials" })
      .locator("img")
      .evaluateAll((images) =>
        Promise.all(images.map((image) => image.decode().then(() => image.naturalWidth))),
      );
    assert.equal(widths, Array(11).fill(560));
  }));

test.run();

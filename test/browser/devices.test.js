// What other browsers and devices lack or do differently, imitated in this one.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { SceneBuilder } from "../support/scenes.js";
import { filePicker, frame, pixels, withPage } from "./support.js";

const run = (page, id) => page.evaluate((id) => void framewise.run(id), id);

function withStops(count) {
  const scene = new SceneBuilder();
  scene.model(scene.sequence([scene.transform("Translation")]));
  const stops = Array.from({ length: count }, (_, i) => ({ caption: `Caption ${i + 1}` }));
  scene.rest.framewise = { version: 1, stops };
  return scene.text();
}

async function reloadWith(page, setUp) {
  await page.addInitScript(setUp);
  await page.reload();
  await page.waitForFunction(() => window.framewise?.ready.then(() => true));
}

test("the page works without what Safari 16.4 and Firefox 115 lack", () =>
  withPage({ scene: withStops(1) }, async (page) => {
    await reloadWith(page, () => {
      delete Element.prototype.checkVisibility;
      delete HTMLElement.prototype.showPopover;
      delete AbortSignal.any;
      for (const name of Object.getOwnPropertyNames(Element.prototype)) {
        if (/^(role$|aria[A-Z])/.test(name)) delete Element.prototype[name];
      }
    });
    await run(page, "window.explain");
    await Promise.all([page.waitForEvent("popup"), run(page, "layout.detach.sceneView")]);
    await frame(page);
    assert.ok(await page.getByRole("application", { name: /^Workspace/ }).isVisible());
  }));

test("an iPad's file picker has no filter, and copying works without HTTPS", () =>
  withPage({ scene: withStops(1) }, async (page) => {
    await reloadWith(page, () => {
      Object.defineProperty(navigator, "platform", { value: "MacIntel" });
      Object.defineProperty(navigator, "maxTouchPoints", { value: 5 });
      window.realClipboard = navigator.clipboard;
      Object.defineProperty(navigator, "clipboard", { value: undefined });
    });
    const chooser = await filePicker(page, () => page.keyboard.press("Control+o"));
    assert.is(await chooser.element().evaluate(({ accept }) => accept), "");

    await run(page, "file.share");
    await page.getByRole("button", { name: "Copy" }).click();
    await page.getByText("The link is copied.").waitFor();
    assert.match(await page.evaluate(() => window.realClipboard.readText()), "#share=");
    assert.ok(await page.getByText("works only on your computer").isVisible());
  }));

test("closing unsaved work asks first, unless the browser promises to keep it", async () => {
  for (const isGranted of [false, true]) {
    await withPage({ scene: withStops(1) }, async (page) => {
      const asks = () =>
        page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));
      await page.evaluate((isGranted) => {
        navigator.storage.persist = async () => isGranted;
      }, isGranted);
      assert.not.ok(await asks());
      await run(page, "add.Cycle");
      assert.is(await asks(), !isGranted);
    });
  }
});

test("a picked .scene is written even if the scene has models", () =>
  withPage({ scene: withStops(1) }, async (page) => {
    await page.evaluate(async () => {
      const folder = await navigator.storage.getDirectory();
      window.picked = await folder.getFileHandle("mine.scene", { create: true });
      window.showSaveFilePicker = async () => window.picked;
      await framewise.importModel(new File(["v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3"], "a.obj"));
      await framewise.run("file.saveAs");
    });
    const text = await page.evaluate(async () => (await window.picked.getFile()).text());
    assert.is(JSON.parse(text).workspace.models.length, 2);
    assert.ok(await page.getByText("not its imported models").isVisible());
    assert.match(await page.title(), "•");
  }));

test("an export that the device cannot allocate says so", () =>
  withPage({ scene: withStops(1) }, async (page) => {
    await run(page, "export.picture");
    await page.getByRole("dialog").waitFor();
    await page.evaluate(() => {
      WebGL2RenderingContext.prototype.getError = function () {
        return this.OUT_OF_MEMORY;
      };
    });
    await page.getByRole("dialog").locator("[type=submit]").click();
    await page.getByText("cannot draw a picture that large").waitFor();
  }));

test("a clicker resumes and blanks, and captions follow the Scene View to a projector", () =>
  withPage({ scene: withStops(4) }, async (page) => {
    const caption = (window) => window.locator(".present-caption").textContent();
    const isBlack = async () =>
      (await pixels(page)).data.every((byte, i) => i % 4 === 3 || byte === 0);
    for (const key of ["F5", "PageDown", "PageDown", "Escape", "Shift+F5"])
      await page.keyboard.press(key);
    assert.is(await caption(page), "Caption 3");
    for (const key of ["b", "."]) {
      await page.keyboard.press(key);
      assert.ok(await isBlack());
      await page.keyboard.press("PageDown");
      assert.equal([await isBlack(), await caption(page)], [false, "Caption 3"]);
    }

    // As a browser's translation does.
    await page.locator(".present-caption span").evaluate((span) => {
      span.firstChild.replaceWith(
        Object.assign(document.createElement("font"), { textContent: "Légende" }),
      );
    });
    await page.keyboard.press("PageDown");
    assert.is(await caption(page), "Caption 4");
    const translates = (selector) => page.locator(selector).evaluate(({ translate }) => translate);
    assert.equal([await translates(".present-caption"), await translates(".dock")], [true, false]);

    await page.keyboard.press("Escape");
    const [projector] = await Promise.all([
      page.waitForEvent("popup"),
      run(page, "layout.detach.sceneView"),
    ]);
    await run(page, "present.start");
    await frame(page);
    assert.is(await caption(projector), "Caption 1");
    assert.ok(await projector.locator(".present-caption").isVisible());
  }));

test.run();

import { test } from "uvu";
import * as assert from "uvu/assert";
import { SceneBuilder } from "../support/scenes.js";
import { centre, frame, saved, withPage } from "./support.js";

test("a clicked model is explained, probed and copied", async () => {
  const scene = new SceneBuilder();
  const factors = [
    scene.transform("EulerY", { angle: 0.5 }),
    scene.transform("Scale", { scale: [2, 2, 2] }),
  ];
  scene.model(scene.sequence(factors));
  await withPage({ scene, width: 800, height: 700 }, async (page) => {
    const panel = page.locator(".explain");
    assert.not(await panel.isVisible());
    await page.keyboard.press("e");
    await frame(page);
    assert.match(await panel.innerText(), "Select a model");

    // The views learn their new size when the browser next paints.
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
    await frame(page);
    const middle = centre(await page.locator("#scene-view canvas").boundingBox());
    await page.mouse.click(middle.x + 10, middle.y + 5);
    await frame(page);
    assert.equal(await panel.locator(".factor").allTextContents(), ["Ry", "S"]);
    assert.match(await panel.innerText(), "Scales uniformly by 2");
    const marker = centre(await page.locator(".probe-marker").boundingBox());
    assert.ok(
      Math.hypot(marker.x - middle.x - 10, marker.y - middle.y - 5) < 2,
      "it is under the mouse",
    );

    await page.getByLabel("Probe y").fill("1/");
    await panel.getByRole("alert").waitFor();
    await page.getByLabel("Probe y").fill("pi/2");
    await frame(page);
    assert.is(await panel.locator("tr:has-text('World') td").nth(1).innerText(), "3.14");

    const changes = await panel.evaluate((element) => {
      const observer = new MutationObserver(() => {});
      observer.observe(element, {
        subtree: true,
        attributes: true,
        childList: true,
        characterData: true,
      });
      window.framewise.frame(0.1);
      return observer.takeRecords().length;
    });
    assert.is(changes, 0);

    await panel.getByRole("button", { name: "GLM" }).click();
    await page.getByText("Copied as GLM.").waitFor();
    assert.match(await page.evaluate(() => navigator.clipboard.readText()), "M = Ry * S;");

    await panel.getByTitle("Select scale").click();
    assert.ok((await saved(page)).workspace.sequences[0].transforms[1].selected);
    await page.keyboard.press("e");
    await frame(page);
    assert.not(await page.locator(".probe-marker").isVisible());
  });
});

test.run();

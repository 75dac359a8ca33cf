import axe from "axe-core";
import { zipSync } from "fflate";
import { PNG } from "pngjs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { assertClose } from "../support/numbers.js";
import { centre, drag, frame, locate, snapshot, withPage } from "./support.js";
import { at, chooseFromMenu, pickByName, typeValue } from "./workspace-support.js";

const panelOf = (page) => page.locator(".tutorial");
const press = (page, name) => panelOf(page).getByRole("button", { name, exact: true }).click();

async function assertAccessible(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run(".tutorial"));
  assert.equal(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    [],
  );
}

test("the first tutorial is played with the mouse and keys", async () => {
  await withPage({ width: 1200, height: 720, query: "tutorial=first-steps" }, async (page) => {
    const panel = panelOf(page);
    const ticks = () => frame(page, 1).then(() => panel.getByRole("img", { name: "Done" }).count());
    async function task(action) {
      const before = await ticks();
      const result = await action();
      assert.is(await ticks(), before + 1, `after ${action}`);
      return result;
    }
    const next = () => press(page, "Next");
    const view = centre(await page.locator("#scene-view").boundingBox());
    const corner = await page.locator("#workspace").boundingBox();
    async function add(name, x, y) {
      await page.mouse.dblclick(corner.x + x, corner.y + y);
      return pickByName(page, name);
    }

    await task(() => drag(page, view, { x: view.x + 80, y: view.y }));
    await task(async () => {
      await page.mouse.wheel(0, -200);
      await page.evaluate(() => new Promise(requestAnimationFrame));
    });
    await next();
    const duck = await task(() => add("duck", 620, 40));
    const sequence = await task(() => add("sequence", 260, 40));
    await next();

    await frame(page);
    const ring = async () => centre(await page.locator(".tutorial-ring").last().boundingBox());
    const empty = { x: corner.x + 40, y: corner.y + 250 };
    await drag(page, empty, { x: empty.x + 20, y: empty.y - 10 }, { button: "right" });
    await frame(page, 1);
    const pin = await at(page, duck, "in:0");
    assertClose(Object.values(await ring()), Object.values(pin), 1);
    await task(async () => drag(page, await at(page, sequence, "out:0"), pin));
    assert.is(await page.locator(".tutorial-ring").count(), 0);
    await next();

    const move = await task(() => add("translate", 30, 40));
    await task(async () =>
      drag(page, await at(page, move, "header"), centre(await locate(page, sequence))),
    );
    await next();
    await task(async () => {
      const cell = await at(page, move, "cell:0,3");
      await drag(page, cell, { x: cell.x + 120, y: cell.y });
    });
    await assertAccessible(page);
    await task(() => typeValue(page, move, "cell:2,3", "-2"));
    await next();
    await task(() => typeValue(page, move, "cell:1,3", "100"));
    await task(() => page.keyboard.press("Control+z"));
    await next();
    await typeValue(page, move, "cell:0,3", "3");
    await task(() => typeValue(page, move, "cell:1,3", "1"));
    assertClose((await snapshot(page)).models[duck].slice(12), [3, 1, -2, 1]);
    await next();

    await page.reload();
    await panel.getByText("Step 8 of 8").waitFor();
    await press(page, "Čeština");
    await panel.getByRole("heading", { name: "Co matice udělala" }).waitFor();
    await press(page, "Finish");
    await press(page, "Leave tutorial");
    await panel.getByRole("button", { name: "První kroky Done" }).waitFor();
  });
});

const OWN = `---
title: <i>Mine</i>
---
headline: <img src=x onerror="window.ran = 1"><script>window.ran = 1</script>
[bad](javascript:window.ran=1) [good](https://example.org/) ![far](https://example.org/a.png)
![dot](pictures/dot.png)

choice: One?
o: no
x: yes
multichoice: Many?
x: first
o: second
x: third
input: Half?
answers: 0.5
`;

test("a dropped zip gives questions and a picture, and its markup stays text", async () => {
  await withPage({ width: 800, height: 800, colorScheme: "light" }, async (page) => {
    await page.evaluate(() => window.framewise.run("add.Cycle"));
    await page.keyboard.press("F1");
    const zip = zipSync({
      "mine/lesson.tut": Buffer.from(OWN),
      "mine/pictures/dot.png": PNG.sync.write(new PNG({ width: 7, height: 5 })),
    });
    const dataTransfer = await page.evaluateHandle((bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(bytes)], "mine.zip"));
      return transfer;
    }, Array.from(zip));
    await page.dispatchEvent("#workspace", "drop", { dataTransfer });

    const panel = panelOf(page);
    await panel.getByRole("heading", { name: "<i>Mine</i>" }).waitFor();
    await page.getByRole("button", { name: "Recover" }).waitFor();
    const picture = panel.getByRole("img", { name: "dot" });
    assert.is(await picture.evaluate((image) => image.decode().then(() => image.naturalWidth)), 7);
    assert.is(await panel.locator("img, script, i").count(), 1);
    assert.is(await panel.getByRole("link").getAttribute("href"), "https://example.org/");
    assert.is(await page.evaluate(() => window.ran), undefined);

    const [one, many, typed] = await panel.locator("form").all();
    async function submit(form, verdict) {
      await form.getByRole("button", { name: "Check answer" }).click();
      await form.getByText(verdict).waitFor();
    }
    await one.getByLabel("no").check();
    await submit(one, "Not quite.");
    await one.getByRole("button", { name: "Show me" }).click();
    assert.ok(await one.getByLabel("yes").isChecked());
    await many.getByLabel("first").check();
    await submit(many, "Not quite.");
    await assertAccessible(page);
    await many.getByLabel("third").check();
    await submit(many, "That is right.");
    await typed.getByRole("textbox").fill("0,5");
    await page.keyboard.press("Enter");
    await typed.getByText("That is right.").waitFor();

    await page.evaluate(() => window.framewise.run("window.outline"));
    await page.getByPlaceholder("Filter the nodes").waitFor();
    assert.ok(await panel.isVisible(), "the outline hides the tutorial");

    await page.getByRole("menuitem", { name: "Tutorials" }).click();
    await chooseFromMenu(page, "Reload tutorial");
    await one.getByRole("button", { name: "Check answer" }).waitFor();
    await page.evaluate(() => window.framewise.run("window.log"));
    assert.match(await page.locator(".log-lines").inputValue(), "T: answered right: Half?");
  });
});

test.run();

import { test } from "uvu";
import * as assert from "uvu/assert";
import { SceneBuilder } from "../support/scenes.js";
import { frame, withPage } from "./support.js";

test("the language switches live, is remembered unless the address set it, and stays out of files", async () => {
  const scene = new SceneBuilder();
  scene.model(scene.sequence([scene.transform("Translation")]));
  await withPage(
    { scene: scene.text(), query: "lang=cz", width: 820, height: 600 },
    async (page) => {
      const save = () => page.evaluate(() => framewise.scene.save());
      const remembered = () => page.evaluate(() => JSON.stringify({ ...localStorage }));
      assert.is(await page.getAttribute("html", "lang"), "cs");
      await page.getByRole("tab", { name: "Pracovní plocha" }).waitFor();
      assert.not.match(await remembered(), "language");
      const inCzech = await save();
      assert.match(inCzech, /\d\.\d/);

      for (const typed of ["predvolby", "preferences"]) {
        await page.keyboard.press("Escape");
        await page.keyboard.press("Control+k");
        await page.getByRole("combobox", { name: "Napište příkaz" }).fill(typed);
        await page.getByRole("option", { name: "Předvolby…", selected: true }).waitFor();
      }
      await page.keyboard.press("Enter");
      await page.getByLabel("Jazyk").selectOption({ label: "Русский" });
      await page.getByRole("dialog", { name: "Настройки" }).waitFor();
      await page.keyboard.press("Escape");
      await frame(page);
      await page.getByRole("application", { name: "Сцена. Стрелки" }).waitFor();
      assert.is(await save(), inCzech);

      await page.getByRole("menuitem", { name: "Правка", exact: true }).click();
      await page.getByRole("menuitem", { name: "Язык" }).click();
      await page.getByRole("menuitemcheckbox", { name: "English" }).click();
      await page.getByRole("tab", { name: "Workspace" }).waitFor();
      assert.is(await page.getAttribute("html", "lang"), "en");
      assert.match(await remembered(), "language");
      assert.is(await save(), inCzech);
    },
  );
});

test.run();

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { builtSite } from "../../support/built.js";
import { temporaryFolder } from "../../support/folders.js";
import { CONTROLS, HAS_CONTROLS, MARKUP, sceneSaying } from "../../support/hostile.js";
import { framewise } from "./support.js";

function assertPlainLines({ stdout, stderr }) {
  assert.match(stderr, /^(framewise: .*\n)+$/);
  assert.match(stderr, "\\u001b[2J");
  assert.not.match((stdout + stderr).replaceAll("\n", ""), HAS_CONTROLS);
}

test("names, prints and errors can neither add lines to the terminal nor restyle it", async () => {
  const text = `"${Array.from(Buffer.from(CONTROLS), (byte) => `\\${byte}`).join("")}"`;
  const scene = sceneSaying(CONTROLS);
  scene.workspace.scriptingNodes = [{ id: 90, script: `print(${text}) error(${text})` }];
  const bytes = Buffer.from(JSON.stringify(scene));
  const input = zipSync({ "a\u001b[2J\n.scene": bytes, "b.scene": bytes });
  const outcome = await framewise(["eval", "-"], { input });
  assert.is(outcome.status, 0);
  assertPlainLines(outcome);
});

test("a scene's name and text reach a site as data only", async () => {
  const page = readFileSync(join(await builtSite(), "index.html"), "utf8");
  const name = "a&b'#%{name}\u202e.scene";
  const cwd = temporaryFolder({ [`in/${name}`]: JSON.stringify(sceneSaying(CONTROLS + MARKUP)) });
  const outcome = await framewise(["site", "in", "out"], { cwd });
  assertPlainLines(outcome);
  const read = (path) => readFileSync(join(cwd, "out", path), "utf8");
  assert.is(read("index.html"), page);
  assert.equal(JSON.parse(read("scenes.json")).scenes, [name]);
  const query = new URLSearchParams(/\?scene=.*/.exec(outcome.stdout)[0]);
  assert.is(decodeURIComponent(query.get("scene")), `scenes/${name}`);
});

test.run();

// Installs the package as a user would, in an empty folder outside the checkout.
import { execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, cpSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { root } from "../scripts/paths.mjs";
import { temporaryFolder } from "./support/folders.js";

const PROGRAM = `import { openScene, type Scene } from "framewise";
const scene: Scene = await openScene('{"workspace": {"models": [{"id": 7}]}}');
scene.advance(1);
const matrix: readonly number[] | null = scene.snapshot().models[7];
// @ts-expect-error The types are real, so this is refused.
scene.advance = "soon";
console.log(matrix?.length);
`;

// Inside an npm script, these would point the inner npm back at this project.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|FRAMEWISE_DIST)/i.test(name),
  ),
);
const run = (command, cwd) => execSync(command, { cwd, env, encoding: "utf8", stdio: "pipe" });
const tool = (path) => `node "${join(root, "node_modules", path)}"`;

async function assertServes(folder) {
  const command = join(folder, "node_modules", "framewise", "dist", "cli.js");
  const server = spawn(process.execPath, [command, "serve", "--port", "0"], { cwd: folder, env });
  try {
    const [address] = String(await once(server.stdout, "data")).match(/http:\S+/);
    const [, script] = (await (await fetch(address)).text()).match(/<script[^>]* src="(.+?)"/);
    const textOf = async (url) => (await fetch(url)).text();
    const main = new URL(script, address);
    const loader = await textOf(main);
    assert.match(loader, "window.framewise");
    const programs = loader.match(/(editor|player)-\w+\.(js|css)/g);
    assert.is(programs.length, 4);
    for (const name of programs) assert.is((await fetch(new URL(name, main))).status, 200, name);
    assert.match(await (await fetch(`${address}THIRD-PARTY-NOTICES.txt`)).text(), "pixi.js");
  } finally {
    server.kill();
  }
}

async function assertWorksFrom(source) {
  const folder = temporaryFolder();
  writeFileSync(join(folder, "package.json"), '{"type": "module"}');
  run(`npm install --no-audit --no-fund --prefer-offline "${source}"`, folder);

  copyFileSync(join(root, "test", "fixtures", "format-1.scene"), join(folder, "lesson.scene"));
  writeFileSync(join(folder, "cube.lua"), "Model.new()");
  const evaluated = (file) => JSON.parse(run(`npx --no framewise eval ${file}`, folder));
  assert.is(evaluated("lesson.scene").models[7][4], 0.5);
  assert.is(Object.keys(evaluated("cube.lua").models).length, 1);

  writeFileSync(join(folder, "program.ts"), PROGRAM);
  run(
    `${tool("typescript/bin/tsc")} --strict --module nodenext --target es2022 program.ts`,
    folder,
  );
  assert.is(run("node program.js", folder).trim(), "16");
  await assertServes(folder);
}

test("the packed package installs, and its command and library work", async () => {
  const folder = temporaryFolder();
  const archive = run(`npm pack --silent --pack-destination "${folder}"`, root).trim();
  await assertWorksFrom(join(folder, archive));
});

test("so does the project installed from a git address", async () => {
  const repository = temporaryFolder();
  const filter = (path) => !/^(\.git|node_modules|dist)$/.test(relative(root, path));
  cpSync(root, repository, { recursive: true, filter });
  const git = "git -c user.name=Test -c user.email=test@example.invalid -c commit.gpgsign=false";
  run(`${git} init -q && ${git} add -A && ${git} commit -q -m Release`, repository);
  await assertWorksFrom(`git+${pathToFileURL(repository).href}`);
});

test.run();

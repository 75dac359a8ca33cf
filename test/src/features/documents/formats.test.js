import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { takeSnapshot } from "../../../../src/core/api/snapshot.ts";
import { newScene } from "../../../../src/core/editing/scenes.ts";
import { openEntries } from "../../../../src/core/files/bundle.ts";
import { loadWorld, saveWorld } from "../../../../src/core/files/scene/world-codec.ts";
import { readLink, shareScene } from "../../../../src/core/files/share-link.ts";
import { filesOfDraft } from "../../../../src/features/documents/draft-format.ts";

/** One scene as a file, a draft and a link of version 1. People hold these: never remake them. */
const KEPT = JSON.parse(
  readFileSync(new URL("../../../fixtures/kept-1.json", import.meta.url), "utf8"),
);
const expected = () => saveWorld(loadWorld(JSON.stringify(KEPT.scene)).world);
const refusal = (fragment) =>
  readLink(fragment).then(
    () => "opened",
    ({ message }) => message,
  );

test("a draft of version 1 opens", async () => {
  const { world, warnings } = await openEntries(filesOfDraft(KEPT.draft, KEPT.pieces));
  assert.equal(warnings, []);
  assert.is(saveWorld(world), expected());
});

test("every kind of version 1 opens whole from a file, a draft and a link", async () => {
  const { scene, snapshot, draft, pieces, link } = JSON.parse(
    readFileSync(new URL("../../../fixtures/every-kind-1.json", import.meta.url), "utf8"),
    (_, value) => (Array.isArray(value?.map) ? new Map(value.map) : value),
  );
  const opened = [
    loadWorld(JSON.stringify(scene)),
    await openEntries(filesOfDraft(draft, pieces)),
    loadWorld((await readLink(link)).content),
  ];
  for (const { world, warnings } of opened) {
    assert.equal(warnings, []);
    assert.equal(JSON.parse(saveWorld(world)), scene);
    assert.equal(JSON.parse(JSON.stringify(takeSnapshot(world))), snapshot);
  }
});

test("a draft that is incomplete or of another version is refused", () => {
  assert.throws(() => filesOfDraft(KEPT.draft, []), /missing/);
  assert.throws(() => filesOfDraft({ ...KEPT.draft, version: 2 }, KEPT.pieces), /another version/);
});

test("a link of version 1 opens", async () => {
  const { content, name } = await readLink(KEPT.link);
  assert.is(name, "Žluťoučký & co");
  assert.is(saveWorld(loadWorld(content).world), expected());
});

test("a bad link names its fault", async () => {
  const { link } = KEPT;
  const mistyped = link.slice(0, 200) + (link[200] === "A" ? "B" : "A") + link.slice(201);
  for (const damaged of [link.slice(0, 200), mistyped, "#share=", "#share=1.", "#share=1.%%"]) {
    assert.match(await refusal(damaged), "damaged");
  }
  assert.match(await refusal(link.replace("=1.", "=2.")), "newer version");
  const huge = gzipSync(Buffer.alloc(20 * 2 ** 20)).toString("base64url");
  assert.match(await refusal(`#share=1.${huge}`), "more than 8 MB");
});

test("a scene that is too big for a link tells whether its models are why", async () => {
  const { world } = newScene(true);
  assert.ok((await shareScene(world, "a")).fragment);
  world.assets.files.set("scene_data/a/a.glb", randomBytes(60_000));
  assert.equal(await shareScene(world, "a"), { obstacle: "models" });
  world.document.extra.top = { noise: randomBytes(60_000).toString("hex") };
  assert.equal(await shareScene(world, "a"), { obstacle: "size" });
});

test.run();

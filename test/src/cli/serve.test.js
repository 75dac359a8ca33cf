import { once } from "node:events";
import { createServer } from "node:net";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { sharedHosts } from "../../../src/cli/network.ts";
import { builtSite } from "../../support/built.js";
import { temporaryFolder } from "../../support/folders.js";
import { assertFailure, floatNode, framewise, launch, sceneText } from "./support.js";

const lesson = (number) => sceneText({ operators: [floatNode(number, 0.5)] });
const cwd = temporaryFolder({
  "lessons/10 úhel+osa, #2.scene": lesson(10),
  "lessons/2.scene": lesson(2),
  "lessons/notes.txt": "not a scene",
  "empty/notes.txt": "",
});

/** Runs the command for as long as `body` takes, and hands it the addresses that were printed. */
async function whileServing(args, body) {
  await builtSite();
  const child = await launch(args, { cwd });
  const [closed, stderr] = [once(child, "close"), text(child.stderr)];
  try {
    const addresses = [];
    for await (const line of createInterface(child.stdout)) {
      if (line.includes("Ctrl+C")) return await body(addresses);
      addresses.push(new URL(line.match(/http:\S+$/)[0]));
    }
    assert.unreachable(`The command did not serve: ${await stderr}`);
  } finally {
    child.kill();
    await closed;
  }
}

/** What the page would load, given its address. */
async function sceneOpenedBy(address) {
  return (await fetch(new URL(address.searchParams.get("scene"), address))).text();
}

test("serves the built app on 127.0.0.1", () =>
  whileServing(["serve", "--port", "0"], async ([address]) => {
    assert.match(address.href, /^http:\/\/127\.0\.0\.1:\d+\/$/);
    assert.match(await (await fetch(address)).text(), "./app/main.js");
    const script = await fetch(new URL("app/main.js", address), { method: "HEAD" });
    assert.match(script.headers.get("content-type"), "text/javascript");
  }));

test("the address opens FILE, and the word serve is optional", () =>
  whileServing(["lessons/10 úhel+osa, #2.scene", "--port=0"], async (addresses) => {
    assert.equal(await Promise.all(addresses.map(sceneOpenedBy)), [lesson(10)]);
  }));

test("a FOLDER's scenes are listed in reading order", () =>
  whileServing(["lessons", "--port", "0"], async (addresses) => {
    assert.equal(await Promise.all(addresses.map(sceneOpenedBy)), [lesson(2), lesson(10)]);
  }));

test("--kiosk gives the kiosk's address, and the scenes are listed for it", () =>
  whileServing(["--kiosk", "lessons", "--idle", "20", "--port=0"], async ([address]) => {
    assert.is(address.search, "?kiosk&idle=20");
    const { scenes } = await (await fetch(new URL("scenes.json", address))).json();
    assert.equal(
      scenes.map((name) => Number.parseInt(name, 10)),
      [2, 10],
    );
  }));

test("on every interface, it also prints the machine's own addresses", () =>
  whileServing(["lessons/2.scene", "--host", "0.0.0.0", "--port=0"], async ([own, ...shared]) => {
    assert.is(await sceneOpenedBy(own), lesson(2));
    assert.equal(
      shared.map(String),
      sharedHosts("0.0.0.0").map((host) => own.href.replace("127.0.0.1", host)),
    );
  }));

test("the shared addresses are those that another machine's browser can use", () => {
  const interfaces = {
    lo: [{ address: "127.0.0.1", family: "IPv4", internal: true }],
    wifi: [
      { address: "fe80::1", family: "IPv6", scopeid: 2 },
      { address: "2001:db8::7", family: "IPv6", scopeid: 0 },
      { address: "192.0.2.7", family: "IPv4" },
    ],
  };
  assert.equal(sharedHosts("0.0.0.0", interfaces), ["192.0.2.7"]);
  assert.equal(sharedHosts("::", interfaces), ["192.0.2.7", "2001:db8::7"]);
  assert.equal(sharedHosts("127.0.0.1", interfaces), []);
});

test("the kiosk's options are checked", async () => {
  assertFailure(await framewise(["--idle", "20"]), 2, "--idle goes with --kiosk");
  assertFailure(await framewise(["--kiosk", "--seconds=0"]), 2, "--seconds takes a number");
  assertFailure(await framewise(["--kiosk=yes"]), 2, "--kiosk takes no value");
});

test("--host chooses where to listen", () =>
  whileServing(["--host", "localhost", "--port", "0"], async ([address]) => {
    assert.is(address.hostname, "localhost");
    assert.is((await fetch(address, { method: "HEAD" })).status, 200);
  }));

test("a busy default port gives way to a free one", () =>
  whileServing([], ([first]) =>
    whileServing([], async ([second]) => {
      assert.is.not(second.port, first.port);
      assert.is((await fetch(second, { method: "HEAD" })).status, 200);
    }),
  ));

test("a busy port that was asked for is an error", async () => {
  await builtSite();
  const occupant = createServer().listen(0, "127.0.0.1");
  await once(occupant, "listening");
  const { port } = occupant.address();
  const outcome = await framewise(["--port", `${port}`]).finally(() => occupant.close());
  assertFailure(outcome, 1, `port ${port}: address already in use`);
});

for (const [target, cause] of [
  ["missing.scene", "cannot open missing.scene: no such file"],
  ["lessons/notes.txt", "cannot open lessons/notes.txt"],
  ["empty", "no .scene file in empty"],
]) {
  test(`"serve ${target}" is bad input`, async () => {
    assertFailure(await framewise(["serve", target, "--port", "0"], { cwd }), 1, cause);
  });
}

test.run();

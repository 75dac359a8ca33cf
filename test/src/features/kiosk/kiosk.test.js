import { setImmediate as settled } from "node:timers/promises";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { Commands } from "../../../../src/core/editing/commands.ts";
import { embedCode } from "../../../../src/features/embed/code.ts";
import { Health } from "../../../../src/features/kiosk/health.ts";
import { IdleTimer } from "../../../../src/features/kiosk/idle-timer.ts";
import { MOST_ENTRIES, withEntry } from "../../../../src/features/kiosk/log.ts";
import {
  LONGEST_WAIT_SECONDS,
  Playlist,
  RETRY_SECONDS,
} from "../../../../src/features/kiosk/playlist.ts";
import { readSettings } from "../../../../src/features/kiosk/settings.ts";
import { isForVisitors } from "../../../../src/features/visitors/restrictions.ts";

test("the countdown follows the idle time, and waits for every finger", () => {
  const idleTimer = new IdleTimer(20);
  assert.not(idleTimer.advance(1000));
  idleTimer.press(1);
  idleTimer.press(2);
  idleTimer.release(1);
  for (let minute = 0; minute < 20; minute++) {
    idleTimer.moved(2);
    assert.not(idleTimer.advance(60));
  }
  idleTimer.release(2);
  idleTimer.advance(19);
  assert.is(idleTimer.countdown, null);
  idleTimer.advance(3.5);
  assert.is(idleTimer.countdown, 8);
  assert.ok(idleTimer.advance(7.5));
  assert.not(idleTimer.hasVisitor);
});

function programmeOf(openers) {
  const logged = [];
  const list = async () => Object.entries(openers).map(([name, open]) => ({ name, open }));
  return {
    logged,
    playlist: new Playlist({ list, onOpened() {}, log: (line) => logged.push(line) }),
  };
}
const works = async () => {};
const fails = () => Promise.reject(new Error("Bad."));

test("broken exhibits are skipped in either direction, and the list is read each round", async () => {
  const openers = { a: works, b: fails, c: works };
  const { playlist, logged } = programmeOf(openers);
  await playlist.show(0);
  openers.d = works;
  const visited = [];
  for (const direction of [1, 1, -1, -1, -1]) {
    await playlist.step(direction);
    visited.push(playlist.index);
  }
  assert.equal(visited, [2, 0, 3, 2, 0]);
  assert.equal(logged, ["b was skipped. Bad.", "b was skipped. Bad."]);
});

test("a scene that hangs is given up, and a round of failures is tried again", async () => {
  const openers = { a: () => new Promise(() => {}), b: fails };
  const { playlist, logged } = programmeOf(openers);
  void playlist.show(0);
  await settled();
  playlist.advance(LONGEST_WAIT_SECONDS);
  await settled();
  assert.match(logged[0], "a was skipped. It did not open");
  assert.ok(playlist.isOutOfOrder);
  openers.a = works;
  playlist.advance(RETRY_SECONDS);
  await settled();
  assert.equal([playlist.state, playlist.isOutOfOrder], ["showing", false]);
});

test("a fault that never heals costs about two reloads an hour", () => {
  let health = new Health(0);
  let reloads = 0;
  for (let second = 0; second < 86_400; second++) {
    health.advance(1, { isContextLost: true });
    if (!health.ailment || !health.mayReload) continue;
    health = new Health(health.reloads);
    reloads++;
  }
  assert.is(reloads, 52);
});

test("errors call for a reload only when they come close together", () => {
  const after = (gap) => {
    const health = new Health(0);
    for (let i = 0; i < 3; i++) {
      health.advance(gap);
      health.noteError();
    }
    return health.ailment;
  };
  assert.equal([after(1), after(30)], ["Errors keep coming.", undefined]);
});

test("the log counts repeats and stays bounded", () => {
  let entries = [];
  for (let i = 0; i < 1000; i++)
    entries = withEntry(withEntry(entries, `${i}`, "t"), "again", `${i}`);
  assert.is(entries.length, MOST_ENTRIES);
  assert.equal(entries.at(-1), { text: "again", time: "999", count: 1000 });
});

test("a bad setting is reported, and gives way to its default", () => {
  const problems = [];
  const settings = readSettings(new URLSearchParams("idle=soon&seconds=5"), (text) =>
    problems.push(text),
  );
  assert.equal(settings, { idle: 60, seconds: 5 });
  assert.match(problems.join(), '"idle" takes a number of seconds');
});

test("commands are off for visitors unless they are listed, however late they come", () => {
  const commands = new Commands();
  const ran = [];
  const ids = ["edit.delete", "view.nudgeLeft", "some.newcomer", "view.zoomIn", "cycle.stop"];
  commands.restrictTo(isForVisitors);
  commands.addSource(() => ids.map((id) => ({ id, label: id, run: () => void ran.push(id) })));
  for (const id of ids) commands.run(id);
  assert.equal(ran, ["view.zoomIn", "cycle.stop"]);
});

test("embed code keeps a name as text, with an address or a link", () => {
  const code = embedCode("https://school.example/a/", "?scene=b.scene", '"><b>&');
  assert.match(code, 'src="https://school.example/a/?embed&amp;scene=b.scene"');
  assert.match(code, 'title="&quot;&gt;&lt;b&gt;&amp;"');
  assert.match(embedCode("/", "#share=1.x&name=y", ""), 'src="/?embed#share=1.x&amp;name=y"');
});

test("a touch that neither moves nor lifts stops counting after a few minutes", () => {
  const idleTimer = new IdleTimer(20);
  idleTimer.press(1);
  let seconds = 1;
  while (seconds < 1000 && !idleTimer.advance(1)) seconds++;
  assert.ok(seconds > 120 && seconds < 300, `${seconds} s`);
});

test.run();

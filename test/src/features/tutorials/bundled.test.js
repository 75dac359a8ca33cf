import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { root } from "../../../../scripts/paths.mjs";
import { findTutorials } from "../../../../scripts/tutorials.mjs";
import { pointedNode } from "../../../../src/features/tutorials/finding.ts";
import { loadLesson } from "../../../../src/features/tutorials/lesson.ts";
import { isQuestion, tasksOf } from "../../../../src/features/tutorials/tutorial.ts";
import { locatePart } from "../../../../src/views/workspace/locate.ts";
import { bundledSource, present, sit } from "./support.js";

/** Menus and windows exist only on a page, so their names are read from the source. */
function namesIn(pattern) {
  return readdirSync(join(root, "src"), { recursive: true })
    .filter((file) => /\.tsx?$/.test(file))
    .flatMap((file) => [...readFileSync(join(root, "src", file), "utf8").matchAll(pattern)])
    .map(([, name]) => name);
}
const NAMES = {
  menu: namesIn(/label: msg\("(\w+)"\),\s+items: /g),
  panel: namesIn(/\bid: "(\w+)",\s+title: msg\(/g),
};

function assertPointsResolve({ player, editor: { world } }, where) {
  for (const target of player.points) {
    const isThere =
      NAMES[target.type]?.includes(target.name) ??
      locatePart(world, pointedNode(world, target), target.part);
    assert.ok(isThere, `${where}: nothing to point at for ${JSON.stringify(target)}`);
  }
}

function assertHints({ content }, where) {
  const parts = content.filter((element) => "completed" in element || element.type === "hint");
  for (const [index, { type, content }] of parts.entries()) {
    if (type !== "hint")
      assert.is(parts[index + 1]?.type, "hint", `${where}: no hint for "${content}"`);
  }
}

/** By their checks, the tasks that only a person can do, as the editor hears of them. */
const BY_HAND = {
  "tutor.has_presented()": present,
  "tutor.has_exported()": (editor) => editor.events.emit("pageExported"),
};

function solve({ player, editor, frame }, task) {
  if (task.show) player.showMe();
  else BY_HAND[task.check.source](editor);
  frame();
}

function playStep(seat) {
  const { player, frame, faults } = seat;
  const { step } = player;
  const where = `step ${player.index + 1}`;
  frame();
  assert.equal(faults, [], where);
  assertHints(step, where);
  assertPointsResolve(seat, where);
  for (const task of tasksOf(step)) {
    const name = `${where}, "${task.content}"`;
    assert.ok(task.check, `${name} needs a check:`);
    assert.ok(task.show ?? BY_HAND[task.check.source], `${name} needs a show:`);
    assert.not(task.completed, `${name} is ticked before its action`);
    assertPointsResolve(seat, name);
    solve(seat, task);
    assert.equal(faults, [], `${name}: ${faults}`);
    assert.ok(task.completed, `${name} is not ticked after its action`);
  }
  for (const question of step.content.filter(isQuestion)) {
    assert.not(player.answer(question, question.answers ? "?" : []));
    assert.ok(player.answer(question, question.answers?.[0] ?? question.correct));
  }
  assert.ok(step.completed, `${where} does not let the learner go on`);
}

/** All but the words. */
function structureOf({ header, steps }) {
  const { title, description, ...files } = header;
  assert.ok(title && description, "the header needs a title and a description");
  const wordless = (key, value) => {
    if (key === "line" || key === "answers") return undefined;
    if (key === "choices") return value.length;
    return key === "content" && typeof value === "string" ? undefined : value;
  };
  return JSON.parse(JSON.stringify({ files, steps }, wordless));
}

const wanted = process.env.TUTORIAL;
for (const tutorial of findTutorials().filter(({ id }) => !wanted || id === wanted)) {
  const source = bundledSource(tutorial);

  test(`${tutorial.id} is built alike in English and Czech`, async () => {
    assert.equal(source.files, { en: "en.tut", cs: "cs.tut" });
    const [english, czech] = await Promise.all(
      ["en", "cs"].map((each) => loadLesson(source, each)),
    );
    assert.equal(structureOf(czech.tutorial), structureOf(english.tutorial));
  });

  test(`${tutorial.id} has a small thumbnail`, async () => {
    for (const { thumbnail } of Object.values(tutorial.headers)) {
      const { length } = await source.folder(thumbnail);
      assert.ok(length > 1000 && length < 50_000, `the thumbnail has ${length} bytes`);
    }
  });

  for (const language of ["en", "cs"]) {
    test(`${tutorial.id} plays to its end in ${language}`, async () => {
      const seat = await sit(source, { language });
      for (const step of seat.player.tutorial.steps) {
        assert.is(seat.player.step, step);
        playStep(seat);
        seat.player.next();
      }
      assert.ok(seat.player.isFinished);
      assert.equal(seat.faults, []);
      seat.controller.close();
    });
  }

  test(`${tutorial.id} resumes at its last step, and can be done again going back`, async () => {
    const seat = await sit(source, { step: Infinity });
    const { player, faults, frame, controller } = seat;
    for (let index = player.tutorial.steps.length - 1; index >= 0; index--) {
      assert.is(player.index, index);
      frame();
      for (const task of tasksOf(player.step)) solve(seat, task);
      assert.equal(faults, [], `step ${index + 1}: ${faults}`);
      assert.is(player.task, undefined);
      player.back();
    }
    controller.close();
  });
}

test.run();

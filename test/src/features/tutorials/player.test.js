import { test } from "uvu";
import * as assert from "uvu/assert";
import { inEnglish } from "../../../../components/message.ts";
import { newScene } from "../../../../src/core/editing/scenes.ts";
import { deleteNodes } from "../../../../src/core/editing/structure.ts";
import { scriptingOf } from "../../../../src/core/scripting/scripting.ts";
import { rootNodes } from "../../../../systems/graph/tree.ts";
import { HEADER, sit, sourceOf } from "./support.js";

const BUILDING = `${HEADER}task: Add
check: tutor.find("a")
show: Transform.new("Translation"):set_label("a")
--
task: Move
check:
  checks = (checks or 0) + 1
  return tutor.position("a")[1] == 2
show: tutor.find("a"):set_value(2, Vec2.new(3, 0))
task: Return
check: tutor.position("a")[1] == 0
show: tutor.find("a"):set_value(0, Vec2.new(3, 0))
--
End`;

async function play(text, options, files) {
  const seat = await sit(sourceOf({ "en.tut": text, ...files }), options);
  const lua = await scriptingOf(seat.editor);
  const value = (expression) => lua.evaluate(expression).value;
  const ticks = () => seat.player.step.content.map(({ completed }) => completed);
  return { ...seat, lua, value, ticks };
}

test("tasks tick in order, stay ticked, and are checked only after a change", async () => {
  const { lua, frame, value, ticks } = await play(BUILDING, { step: 1 });
  frame();
  const checks = value("checks");
  frame(1);
  assert.is(value("checks"), checks);
  assert.equal(ticks(), [false, false]);
  lua.run('tutor.find("a"):set_value(2, Vec2.new(3, 0))');
  frame();
  assert.equal(ticks(), [true, false]);
  lua.run('tutor.find("a"):set_value(0, Vec2.new(3, 0))');
  frame();
  assert.equal(ticks(), [true, true]);
});

test("a resumed tutorial has nothing to undo, and Show me is one undo step", async () => {
  const { editor, player, value } = await play(BUILDING, { step: 1 });
  assert.not(editor.isUnsaved || editor.history.last);
  player.showMe();
  assert.is(value('tutor.position("a")[1]'), 2);
  editor.undo();
  assert.is(value('tutor.position("a")[1]'), 0);
  assert.not(editor.history.last);
});

test("Next does what is left, and Back is an edit that restores the step's scene", async () => {
  const { editor, player, ticks } = await play(BUILDING);
  player.next();
  assert.is(editor.world.nodeById.size, 1);
  player.back();
  assert.equal([editor.world.nodeById.size, ticks()], [0, [false]]);
  editor.undo();
  assert.is(editor.world.nodeById.size, 1);
});

test("Show me rebuilds a scene in which its task cannot be done", async () => {
  const { editor, player, faults, ticks } = await play(BUILDING, { step: 1 });
  editor.change("Delete", (edit) => deleteNodes(edit, rootNodes(editor.world)));
  player.showMe();
  assert.equal([ticks(), faults], [[true, false], []]);
});

test("resuming stops at a task that cannot be replayed", async () => {
  const { player } = await play(`${HEADER}a\n--\ntask: By hand\n--\nb`, { step: 2 });
  assert.is(player.index, 1);
});

test("a scene that is opened meanwhile is left alone", async () => {
  const { editor, player, frame } = await play(BUILDING, { step: 1 });
  editor.open(newScene(true), "Mine");
  for (const action of ["showMe", "restartStep", "back", "next"]) player[action]();
  frame();
  assert.equal([player.isAway, editor.isUnsaved, editor.world.nodeById.size], [true, false, 2]);
});

test("a change of language keeps the scene and the ticks", async () => {
  const czech = { "cs.tut": BUILDING.replace("Add", "Přidej") };
  const { controller, player, ticks } = await play(BUILDING, {}, czech);
  player.showMe();
  await controller.setLanguage("cs");
  assert.is(controller.current.player, player);
  assert.equal([player.step.content[0].content, ticks()], ["Přidej", [true]]);
});

test("tutor reads wires, selects and tracks", async () => {
  const { lua, value } = await play(`${HEADER}a`);
  const error = lua.run(`
    local sequence, model = Sequence.new(), Model.new()
    sequence:set_label("s")
    sequence:push(Transform.new("Scale"))
    I3T.plug(sequence:get_id(), 0, model:get_id(), 0)
    tutor.select("s")
    tutor.track("s", 0.5, "left")`);
  assert.is(error, null);
  assert.is(value('tutor.source(tutor.newest("Model")):get_label()'), "s");
  assert.ok(value('tutor.is_selected("s") and #tutor.children("s") == 1'));
  assert.equal(value("{ tutor.tracking().from, tutor.tracking().progress }"), ["left", 0.5]);
  assert.ok(value('tutor.position("gone") == nil and not tutor.is_selected("gone")'));
});

test("failures name the file and the line", async () => {
  const { faults } = await play(`${HEADER}a\nscript:\n  b = 1\n  error("oh")`);
  assert.match(faults[0], /en\.tut:7\b.*oh/);
  const missing = await play(`${HEADER}scriptFile: gone.lua`).catch(({ message }) => message);
  assert.is(missing, 'Its file "gone.lua" is missing.');
});

test("I3T's objects make a quiz that holds back Next", async () => {
  const quiz = `
    local tutorial = I3T.get_tutorial()
    local step = tutorial:get_current_step()
    local quiz = tutorial:push_element(ChoiceTask.new("Which?", { "a", "b" }, 1))
    tutorial:push_element_at(Headline.new(tutorial.header.title .. #tutorial.steps), 1)
    tutorial:pop_element(2)
    step.completed = false
    I3T.set_timer(0.1, function() step.completed = quiz.completed end)`;
  const text = `${HEADER}gone\nscriptFile: quiz.lua\n--\nb`;
  const { player, frame, faults, value } = await play(text, {}, { "quiz.lua": quiz });
  assert.equal(faults, []);
  const [headline, question] = player.step.content;
  assert.equal([headline.content, question.choices], ["Test2", ["a", "b"]]);
  assert.is(value("I3T.get_tutorial().steps[1].content[2]:as_choice_task().correct_choice"), 1);
  assert.ok(value("I3T.get_tutorial().steps[1].content[2]:as_task() == nil"));
  player.next();
  assert.is(player.index, 0);
  player.answer(question, [1]);
  frame(0.2);
  player.next();
  assert.is(player.index, 1);
});

test("Lua changes the step and replaces the tutorial", async () => {
  const { player, lua, frame, controller, value } = await play(`${HEADER}a\n--\nb`);
  lua.run("I3T.get_tutorial():set_step(2)");
  frame();
  assert.is(player.index, 1);
  assert.match(inEnglish(lua.run("I3T.get_tutorial():set_step(3)").message), "no step 3");
  const error = lua.run(`
    local made = Tutorial.new()
    made.header.title = "Made"
    made.steps = { TutorialStep.new({ InputTask.new("?", { "x" }) }) }
    I3T.set_tutorial(made)`);
  assert.is(error, null);
  frame();
  assert.equal([player.tutorial.header.title, player.step.content[0].answers], ["Made", ["x"]]);
  controller.close();
  assert.ok(value("I3T.get_tutorial() == nil"));
});

test("an endless check is not polled again, and an endless script holds back the next", async () => {
  const endless = "tries = (tries or 0) + 1 while true do Model.new() end";
  const text = `${HEADER}Start\n--\ntask: Wait\ncheck: ${endless} return true\n--\nscript: ${endless}\n\nscript: ${endless}\n\nEnd`;
  const { editor, lua, player, frame, value, faults } = await play(text);
  lua.limits.foreground = lua.limits.background = 0.2;
  player.requestStep(1);
  for (let each = 0; each < 3; each++) await frame();
  assert.is(value("tries"), 1);
  player.requestStep(2);
  frame();
  assert.is(value("tries"), 2);
  assert.match(faults.join(), "ran too long");
  assert.is(editor.world.nodeById.size, 0);
});

test.run();

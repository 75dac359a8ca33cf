import { test } from "uvu";
import * as assert from "uvu/assert";
import { cardContent } from "../../../../src/core/cards/content.ts";
import { setNumber, setSwitch } from "../../../../src/core/cards/operating.ts";
import { settingsFor, shownCards, typesFor } from "../../../../src/core/cards/pinning.ts";
import { moveTracking, scrubCycle } from "../../../../src/core/cards/timelines.ts";
import { isAddable } from "../../../../src/core/editing/building.ts";
import { reordered } from "../../../../src/core/editing/orders.ts";
import { appendScene } from "../../../../src/core/editing/scenes.ts";
import { loadWorld } from "../../../../src/core/files/scene/world-codec.ts";
import { toScript } from "../../../../src/core/scripting/to-script.ts";
import { openScene } from "../../../../src/index.ts";
import { KINDS } from "../../../../systems/nodes/catalogue.ts";
import { pinnable } from "../../../support/cards.js";
import { assertOpensInI3T } from "../../../support/desktop-rules.js";
import { editedScene, poseOf, turningRow } from "../../../support/groups.js";
import { assertClose } from "../../../support/numbers.js";
import { IDENTITY } from "../../../support/scenes.js";
import { withLua } from "../../../support/scripting.js";

function stage() {
  const built = editedScene();
  const { editor, world, scene } = built;
  const card = (id) => world.document.cards.find((each) => each.id === id);
  return {
    ...built,
    ...pinnable(scene),
    card,
    content(id) {
      scene.advance(0);
      return cardContent(world, card(id));
    },
    set: (id, index, value) => editor.change("", (edit) => setNumber(edit, card(id), index, value)),
  };
}

const texts = ({ rows }) => rows.map((row) => row.map(({ text }) => text).join(" "));
const placeOf = (scene, model) => scene.snapshot().models[model].slice(12, 15);

test("a node becomes the card that suits it", () => {
  const s = stage();
  const wanted = {
    ...{ slider: "slider", turn: "slider", move: "numbers", sequence: "formula", duck: "switch" },
    ...{ cycle: "cycle", plot: "plot", screen: "screen", note: "note" },
  };
  for (const [name, type] of Object.entries(wanted)) {
    assert.is(s.content(s.scene.pin(s[name])).type, type, name);
  }
});

test("every way to pin every kind has a content, and a slider sets what it shows", () => {
  let sliders = 0;
  for (const { keyword } of KINDS.filter(isAddable)) {
    const { editor, world, scene, add, node } = editedScene();
    const id = add(keyword);
    for (const show of typesFor(world, node(id))) {
      for (const setting of settingsFor(world, node(id), show)) {
        scene.pin(id, { show, setting });
        scene.advance(0);
        const card = world.document.cards.at(-1);
        const content = cardContent(world, card);
        const name = `${keyword} ${show} ${setting}`;
        assert.is(content.type, show, name);
        if (show !== "slider") continue;
        const { min, max, step, value } = content;
        assert.ok(min <= value && value <= max && step > 0, `${name}: ${min} ${value} ${max}`);
        const wanted = Math.min(value + step, max);
        const edit = editor.begin("");
        setNumber(edit, card, 0, wanted);
        scene.advance(0);
        // A synergy keeps a quaternion's length.
        if (keyword !== "Quat") assertClose([cardContent(world, card).value], [wanted], name);
        editor.cancel();
        sliders++;
      }
    }
  }
  assert.ok(sliders > 100);
});

test("angles are degrees on a card and radians in the scene", () => {
  const { scene, add, turn, content, set } = stage();
  const card = scene.pin(turn);
  const { min, max, step, text, axis } = content(card);
  assert.equal([min, max, step, text, axis], [-180, 180, 1, "90°", 2]);
  set(card, 0, -45);
  assertClose([scene.get(turn).angle], [-Math.PI / 4]);
  assert.is(content(card).text, "−45°");

  const slider = add("Slider", { min: -3.14, max: 3.14, value: 1.57 });
  const [driving, plain] = [scene.pin(slider), scene.pin(slider, { degrees: false })];
  assert.is(content(driving).text, "1.57");
  add("MakeEulerX", {}, slider);
  assert.equal([content(driving).text, content(driving).max], ["90°", 180]);
  assert.is(content(plain).text, "1.57");
});

test("a slider's range holds the value that it was pinned with, and stays put", () => {
  const { scene, move, content, set } = stage();
  scene.set(move, { translation: [42, 0, 0] });
  const card = scene.pin(move, { setting: "translation.x" });
  set(card, 0, 1);
  const { label, min, max, value } = content(card);
  assert.equal([label, min, max, value], ["translate x", -5, 50, 1]);
});

test("a card calls a value what its node calls it", () => {
  const { scene, content } = stage();
  const cycle = scene.add("Cycle");
  for (const show of ["slider", "numbers"]) {
    const card = scene.pin(cycle, { show, setting: "stepDuration" });
    assert.is(content(card).label, "cycle seconds per step");
  }
});

test("a wired parameter cannot be moved", () => {
  const { scene, slider, cycle, content } = stage();
  const card = scene.pin(cycle, { setting: "to" });
  scene.connect([slider, 0], [cycle, 1]);
  assert.equal([content(card).isEditable, content(card).value], [false, 2]);
});

test("a group's copies and its members can be pinned", () => {
  const built = stage();
  const { scene, content, set, world, node } = built;
  const { group, model, cycle } = turningRow(built, 3);
  const copies = scene.pin(group);
  set(copies, 0, 7);
  assert.is(content(copies).text, "7");
  assert.is(scene.poses(model).length, 7 * 16);
  const timeline = scene.pin(cycle);
  scrubCycle(world, node(cycle), 0.25);
  scene.advance(1);
  const { progress, isPlaying, text } = content(timeline);
  assert.equal([progress, isPlaying, text], [0.25, false, "1432°"]);
});

test("a matrix follows the notation, with its basis vectors in the axes' colours", () => {
  const { scene, move, content } = stage();
  const card = scene.pin(move);
  assert.is(texts(content(card))[0], "1.00 0.00 0.00 2.00");
  const marks = (row) => row.map(({ axis, isEditable }) => (isEditable ? "edit" : axis));
  assert.equal(marks(content(card).rows[0]), [0, 1, 2, "edit"]);
  scene.show({ matrixSize: 2 });
  scene.setConvention({ vectors: "rows" });
  assert.equal(texts(content(card)), ["1.00 0.00 0.00", "0.00 1.00 0.00", "2.00 0.00 1.00"]);
  assert.equal(marks(content(card).rows[1]), [1, 1, 1]);
  assert.equal(texts(content(scene.pin(move, { setting: "translation" }))), ["2.00 0.00"]);
});

test("a factor that is off leaves the product, in I3T too, and keeps its numbers", async () => {
  const { editor, scene, add, move, turn, sequence, duck, content } = stage();
  const free = add("Free", { value: IDENTITY.with(13, 5) });
  scene.set(sequence, { children: [turn, move, free] });
  assertClose(placeOf(scene, duck), [-5, 2, 0]);
  scene.set(free, { off: true });
  scene.set(turn, { off: true });
  assertClose(placeOf(scene, duck), [2, 0, 0]);
  const { factors } = content(scene.pin(sequence));
  assert.equal(
    factors.flatMap(({ label, isOn }) => [label, isOn]),
    ["Rz", false, "T", true, "A", false],
  );
  scene.track({ node: sequence, progress: 1 });
  assertClose(scene.snapshot().tracked[duck].slice(12, 15), [2, 0, 0]);

  const text = scene.save();
  assertOpensInI3T(text);
  const { framewise, ...forI3T } = JSON.parse(text);
  assertClose(placeOf(await openScene(JSON.stringify(forI3T)), duck), [2, 0, 0]);
  const reopened = await openScene(text);
  assertClose(placeOf(reopened, duck), [2, 0, 0]);
  for (const id of [turn, free]) reopened.set(id, { off: false });
  assertClose(placeOf(reopened, duck), [-5, 2, 0]);
  for (let i = 0; i < 3; i++) editor.undo();
  assertClose(placeOf(scene, duck), [-5, 2, 0]);
});

test("a factor is switched off in every copy of its group", () => {
  const built = stage();
  const { scene, add } = built;
  const { group, child, model } = turningRow(built, 3);
  const lift = add("Translation", { translation: [0, 5, 0], group });
  const last = add("Sequence", { children: [lift], group }, child);
  scene.connect([last, 0], [model, 0]);
  for (const off of [false, true, false]) {
    scene.set(lift, { off });
    scene.advance(0);
    assertClose(poseOf(scene, model, 2).slice(12, 15), [6, off ? 0 : 5, 0]);
  }
});

test("one switch works several things, and outlives some of them", () => {
  const { editor, scene, duck, cube, card, content } = stage();
  const id = scene.pin(duck, { others: [cube] });
  assert.is(content(id).label, "Duck, Cube");
  editor.change("", (edit) => setSwitch(edit, card(id), false));
  assert.equal([scene.get(duck).visible, scene.get(cube).visible], [false, false]);
  scene.remove(duck);
  assert.is(content(id).isOn, false);
  assert.is(JSON.parse(scene.save()).framewise.cards[0].node, cube);
});

test("the card of tracking starts it, and plays again from the end", () => {
  const { world, scene, sequence, card, content } = stage();
  const id = scene.pin(sequence, { show: "tracking" });
  assert.equal(content(id).steps, ["scale", "eulerAngleZ", "translate"]);
  assert.is(content(id).isActive, false);
  moveTracking(world, card(id), 1);
  assert.is(content(id).text, "translate");
  moveTracking(world, card(id));
  scene.advance(0.5);
  assertClose([content(id).progress], [1 / 6]);
});

test("the card of a deleted node drops out, and returns on undo", () => {
  const { editor, scene, slider } = stage();
  const id = scene.pin(slider);
  scene.addStop({ cards: [id] });
  scene.remove(slider);
  assert.equal(scene.cards(), []);
  const { cards, stops } = JSON.parse(scene.save()).framewise;
  assert.equal([cards, stops[0].cards], [undefined, []]);
  editor.undo();
  assert.equal(scene.cards(), [{ id, node: slider, show: "slider", place: "beside" }]);
});

test("a stop does not show a new card that got the id of an unpinned one", () => {
  const { world, scene, slider, cycle } = stage();
  const id = scene.pin(slider);
  scene.addStop({ cards: [id] });
  scene.unpin(id);
  scene.pin(cycle);
  assert.equal(shownCards(world, world.document.stops[0]), []);
});

test("a file keeps cards, and stops with their cards, camera, order and switched factors", () => {
  const { scene, move, turn, grow, sequence, duck, cube } = stage();
  const options = { label: "$\\theta$", min: 0, max: 1, step: 0.1, degrees: false, place: "over" };
  scene.pin(turn, options);
  scene.pin(duck, { others: [cube] });
  const formula = scene.pin(sequence);
  scene.set(grow, { off: true });
  scene.setCamera({ radius: 3, pivot: [1, 2, 3] });
  assert.is(scene.addStop({ caption: "$T R$", cards: [formula], workspace: true }), 0);
  scene.set(grow, { off: false });
  scene.set(sequence, { children: [turn, move, grow] });
  const text = scene.save();
  assert.is(JSON.parse(text).framewise.version, 2);
  const { world, warnings } = loadWorld(text);
  assert.equal(warnings, []);
  assert.equal(world.document.cards, scene.cards());
  const [{ cards, workspace, maths, views, values, orders }] = world.document.stops;
  assert.equal([cards, workspace, maths, views[0].camera.radius], [[formula], true, true, 3]);
  assert.is(values.get(grow).off, true);
  assert.equal(reordered(world, orders)[0].children, [move, turn, grow]);
});

test("a damaged card costs only itself, and unknown keys are kept", async () => {
  const { scene, slider } = stage();
  const file = JSON.parse(scene.save());
  const sound = { id: 1, node: slider, show: "slider", colour: "red" };
  const cards = [{ ...sound, min: "low" }, sound, { id: 2, node: 999, show: "slider" }, 7];
  const opened = await openScene(
    JSON.stringify({ ...file, framewise: { ...file.framewise, cards } }),
  );
  assert.is(opened.warnings.length, 4);
  assert.equal(JSON.parse(opened.save()).framewise.cards, [sound]);
});

test("an appended scene brings its cards", () => {
  const { editor, scene, slider, content } = stage();
  scene.pin(slider, { label: "mine" });
  const other = loadWorld(scene.save()).world;
  editor.change("Append", (edit) => appendScene(edit, other));
  const [first, second] = scene.cards();
  assert.ok(second.id !== first.id && second.node !== first.node);
  assert.equal(content(second.id), content(first.id));
});

test("the export to Lua rebuilds cards and switched factors", async () => {
  const { world, scene, turn, duck, cube } = stage();
  scene.pin(turn, { label: "$\\theta$", max: 2 });
  scene.pin(duck, { others: [cube], place: "over" });
  scene.set(turn, { off: true });
  const lua = await withLua();
  for (let i = 0; i < 2; i++) lua.run(toScript(world));
  assert.equal(lua.scene.cards(), scene.cards());
  assert.is(lua.scene.get(turn).off, true);
});

test("a bad call names its cause and changes nothing", () => {
  const { scene, move, slider, duck, note } = stage();
  const before = scene.save();
  for (const [call, reason] of [
    [() => scene.pin(note, { show: "slider" }), /cannot be a "slider" card. It can be: note/],
    [() => scene.pin(move, { setting: "x" }), /It has: translation.x, translation.y/],
    [() => scene.pin(slider, { min: 2, max: 1 }), /"min" must be less/],
    [() => scene.pin(slider, { lable: "a" }), /no option "lable"/],
    [() => scene.pin(slider, { label: 3 }), /"label" should be text/],
    [() => scene.pin(duck, { others: [slider] }), /no setting "visible"/],
    [() => scene.unpin(1), /no card with the id 1/],
    [() => scene.addStop({ cards: [4] }), /no card with the id 4/],
    [() => scene.removeStop(0), /no stop at index 0/],
    [() => scene.setCamera({ near: 500 }), /"near" must be less/],
  ]) {
    assert.throws(call, reason);
  }
  assert.is(scene.save(), before);
});

test.run();

import { test } from "uvu";
import * as assert from "uvu/assert";
import { chordOf, describeChord, winnerAmong } from "../../../src/ui/keys.ts";
import { search } from "../../../src/ui/ranking.ts";

test("a shortcut is the same on every layout and system", () => {
  const presses = [
    ["Mod+Z", { key: "z", code: "KeyZ", ctrlKey: true }],
    ["Mod+Z", { key: "z", code: "KeyY", ctrlKey: true }], // Czech QWERTZ
    ["Mod+Y", { key: "y", code: "KeyZ", ctrlKey: true }],
    ["Mod+Z", { key: "я", code: "KeyZ", ctrlKey: true }], // Russian
    ["Mod+Shift+Z", { key: "Z", code: "KeyZ", metaKey: true, shiftKey: true }],
    ["Mod+Alt+A", { key: "å", code: "KeyA", metaKey: true, altKey: true }], // Option on a Mac
    ["Mod+Alt+S", { key: "đ", code: "KeyS", ctrlKey: true, altKey: true }], // AltGr in Czech
    ["0", { key: "é", code: "Digit0" }],
    ["+", { key: "+", code: "Digit1" }],
    ["+", { key: "+", code: "Equal", shiftKey: true }],
    ["Mod+;", { key: ";", code: "KeyZ", ctrlKey: true }], // Dvorak
    ["Numpad1", { key: "End", code: "Numpad1" }],
  ];
  for (const [chord, press] of presses) assert.is(chordOf(press), chord);
});

test("a shortcut is shown in the system's own signs", () => {
  assert.is(describeChord("Mod+Shift+Z", false), "Ctrl+Shift+Z");
  assert.is(describeChord("Mod+Shift+Z", true), "⌘⇧Z");
});

test("search ranks names above mentions, and ignores case and accents", () => {
  const entries = [
    { label: "rotate", help: "by an úhel" },
    { label: "quat(Úhel)" },
    { label: "Úhel X" },
    { label: "scale" },
  ];
  assert.equal(search(entries, "uhel"), [entries[2], entries[1], entries[0]]);
});

test("a shared key goes to the selected nodes first, and else to the command added last", () => {
  const forCycle = (isSelected) => ({ id: "cycle", suitsSelection: () => isSelected });
  const others = [{ id: "earlier" }, { id: "scene" }, { id: "off", isAvailable: () => false }];
  assert.is(winnerAmong([forCycle(true), ...others]).id, "cycle");
  assert.is(winnerAmong([forCycle(false), ...others]).id, "scene");
});

test.run();

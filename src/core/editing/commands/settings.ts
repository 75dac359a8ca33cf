/** The commands that kinds declare with their settings. They act on the selected nodes of a kind. */

import { inEnglish, msg, verbatim } from "../../../../components/message.ts";
import type { Settings } from "../../../../components/settings.ts";
import type { World } from "../../../../components/world.ts";
import { selectedNodes } from "../../../../systems/graph/selection.ts";
import { isClose } from "../../../../systems/math/vector.ts";
import { KINDS, kindNamed, kindOf } from "../../../../systems/nodes/catalogue.ts";
import { type NodeKind, settingNamed } from "../../../../systems/nodes/kind.ts";
import type { Choice, MenuEntry, Setting } from "../../../../systems/nodes/setting.ts";
import { valueIn, withValue } from "../../../../systems/nodes/settings.ts";
import { modelNames } from "../../files/models/store.ts";
import { steppedBy } from "../cells.ts";
import type { Action, Command, Slider } from "../commands.ts";
import type { Editor } from "../editor.ts";
import { applySettings, withChanges } from "../settings.ts";
import { type Naming, nodeCommand } from "./for-selection.ts";

/** One setting of one kind. */
interface Subject {
  readonly editor: Editor;
  readonly kind: NodeKind;
  readonly setting: Setting;
}

type SliderEntry = Extract<MenuEntry<unknown, Settings>, { slider: unknown }>;

export function settingCommands(editor: Editor): Action[] {
  return KINDS.flatMap((kind) =>
    kind.settings.flatMap((setting) =>
      (setting.menu ?? []).flatMap((entry) => commandsOf({ editor, kind, setting }, entry)),
    ),
  );
}

/** These come and go with the scene's imported models. */
export function modelChoices(editor: Editor): Command[] {
  const kind = kindNamed("Model");
  const subject = { editor, kind, setting: settingNamed(kind, "model") };
  const naming = { id: "model.change", path: [msg("Change model")] };
  return modelNames(editor.world).map((name) =>
    choice(subject, naming, { id: name, label: verbatim(name), value: name }),
  );
}

/** Moves the track of each selected node that has one. */
export function trackCommands(editor: Editor): Command[] {
  const trackOf = (world: World, node: number): Setting | undefined =>
    kindOf(world, node).settings.find(({ hasTrack }) => hasTrack);
  const stepper = (naming: Naming, steps: number): Command =>
    nodeCommand(editor, {
      ...naming,
      suits: (world, node) => trackOf(world, node) !== undefined,
      apply(edit, node) {
        const track = trackOf(edit.world, node) as Setting;
        edit.configure(node, steppedBy(edit.world, node, track, steps));
      },
    });
  return [
    stepper({ id: "node.decrease", label: msg("Decrease by a step"), keys: ["["] }, -1),
    stepper({ id: "node.increase", label: msg("Increase by a step"), keys: ["]"] }, 1),
  ];
}

function commandsOf(subject: Subject, entry: MenuEntry<unknown, Settings>): Action[] {
  const { keyword } = subject.kind;
  const prefix = keyword[0].toLowerCase() + keyword.slice(1);
  const place = { id: `${prefix}.${entry.id ?? subject.setting.key}`, path: entry.path };
  if ("choices" in entry) return entry.choices.map((option) => choice(subject, place, option));
  if ("slider" in entry) return [slider(subject, place, entry)];
  const toggle = changing(
    subject,
    { ...place, label: entry.toggle },
    (_, turnOn) => turnOn,
    (value) => value === true,
  );
  return [toggle];
}

/** It is ticked while choosing it would change nothing. */
function choice(subject: Subject, place: Omit<Naming, "label">, option: Choice<unknown>): Command {
  const { id, label, swatch, value } = option;
  const chosen = (current: unknown): unknown =>
    typeof value === "function" ? value(current) : value;
  const isChosen = (current: unknown): boolean =>
    // I3T keeps colours in 32 bits.
    Array.isArray(current)
      ? isClose(current, chosen(current) as number[], 1e-3)
      : current === chosen(current);
  return changing(subject, { ...place, id: `${place.id}.${id}`, label, swatch }, chosen, isChosen);
}

function changing(
  { editor, kind, setting }: Subject,
  naming: Naming,
  change: (current: unknown, turnOn: boolean) => unknown,
  isOn: (current: unknown) => boolean,
): Command {
  return nodeCommand(editor, {
    ...naming,
    suits: (world, node) => kindOf(world, node).keyword === kind.keyword,
    isOn: (world, node) => isOn(valueIn(world.Node.settings[node], setting)),
    apply(edit, node, turnOn) {
      const settings = edit.world.Node.settings[node];
      const value = change(valueIn(settings, setting), turnOn);
      const values = new Map([[setting, value]]);
      applySettings(
        edit,
        node,
        withChanges(kind, settings, values, edit.world.document.convention),
      );
    },
  });
}

/** One slide is one undo step. */
function slider(
  { editor, kind, setting }: Subject,
  place: Omit<Naming, "label">,
  entry: SliderEntry,
): Slider {
  const {
    get = (settings) => valueIn(settings, setting) as number,
    set = (settings, value) => withValue(kind.settings, settings, setting, value),
  } = entry;
  const suited = (): number[] =>
    selectedNodes(editor.world).filter(
      (node) => kindOf(editor.world, node).keyword === kind.keyword,
    );
  return {
    ...place,
    label: entry.slider,
    min: 0,
    max: 1,
    step: 0.05,
    suitsSelection: () => suited().length > 0,
    get: () => get(editor.world.Node.settings[suited()[0]]),
    set(value) {
      const edit = editor.pendingEdit ?? editor.begin(inEnglish(entry.slider));
      for (const node of suited()) edit.configure(node, set(edit.world.Node.settings[node], value));
    },
    done: () => editor.commit(),
  };
}

/** Declaring commands that act on each selected node that they suit. */

import { inEnglish, type Message } from "../../../../components/message.ts";
import type { Family, SettingsOf } from "../../../../components/settings.ts";
import type { World } from "../../../../components/world.ts";
import { selectedNodes } from "../../../../systems/graph/selection.ts";
import { isFamily, settingsOf } from "../../../../systems/nodes/settings.ts";
import type { Command, Slider } from "../commands.ts";
import type { Edit } from "../edit.ts";
import type { Editor } from "../editor.ts";

type Naming = Pick<Command, "id" | "label" | "path" | "keys" | "within" | "swatch">;
type NodeTest = (world: World, node: number) => boolean;

export interface NodeCommand extends Naming {
  readonly suits: NodeTest;
  readonly isAvailable?: NodeTest;
  /** The command is ticked while this holds for all the nodes that it suits. */
  readonly isOn?: NodeTest;
  /** `turnOn` is the same for all the nodes, so that a mixed selection ends up alike. */
  readonly apply: (edit: Edit, node: number, turnOn: boolean) => void;
}

export function nodeCommand(editor: Editor, declared: NodeCommand): Command {
  const { suits, isAvailable = () => true, isOn, apply, ...naming } = declared;
  const suited = (): number[] =>
    selectedNodes(editor.world).filter((node) => suits(editor.world, node));
  const isChecked = isOn && (() => suited().every((node) => isOn(editor.world, node)));
  return {
    ...naming,
    suitsSelection: () => suited().length > 0,
    isAvailable: () => suited().some((node) => isAvailable(editor.world, node)),
    isChecked,
    run() {
      const turnOn = !isChecked?.();
      editor.change(inEnglish(naming.path?.at(-1) ?? naming.label), (edit) => {
        for (const node of suited()) if (isAvailable(edit.world, node)) apply(edit, node, turnOn);
      });
    },
  };
}

type KeysOf<S, T> = { [K in keyof S]: S[K] extends T ? K : never }[keyof S];

/** Builders for commands that only change the settings of one family. */
export class SettingsCommands<F extends Family> {
  constructor(
    readonly editor: Editor,
    readonly family: F,
  ) {}

  /** One of several: it is ticked while the settings are as it would make them. */
  choice(naming: Naming, changes: Partial<SettingsOf<F>>): Command {
    const matches = (settings: SettingsOf<F>): boolean =>
      Object.entries(changes).every(
        ([key, value]) => String(settings[key as keyof SettingsOf<F>]) === String(value),
      );
    return this.change(naming, (settings) => ({ ...settings, ...changes }), matches);
  }

  toggle(naming: Naming, key: KeysOf<SettingsOf<F>, boolean>): Command {
    const flip = (settings: SettingsOf<F>, on: boolean): SettingsOf<F> => ({
      ...settings,
      [key]: on,
    });
    return this.change(naming, flip, (settings) => settings[key] === true);
  }

  change(
    naming: Naming,
    change: (settings: SettingsOf<F>, turnOn: boolean) => SettingsOf<F>,
    isOn?: (settings: SettingsOf<F>) => boolean,
  ): Command {
    const { editor, family } = this;
    return nodeCommand(editor, {
      ...naming,
      suits: (world, node) => isFamily(world, node, family),
      isOn: isOn && ((world, node) => isOn(settingsOf(world, node, family))),
      apply: (edit, node, on) =>
        edit.configure(node, change(settingsOf(edit.world, node, family), on)),
    });
  }

  /** A fraction from 0 to 1. One slide is one undo step. */
  slider(
    naming: Naming,
    get: (settings: SettingsOf<F>) => number,
    set: (settings: SettingsOf<F>, value: number) => SettingsOf<F>,
  ): Slider {
    const { editor, family } = this;
    const suited = (): number[] =>
      selectedNodes(editor.world).filter((node) => isFamily(editor.world, node, family));
    return {
      ...naming,
      min: 0,
      max: 1,
      step: 0.05,
      suitsSelection: () => suited().length > 0,
      get: () => get(settingsOf(editor.world, suited()[0], family)),
      set(value) {
        const edit = editor.pendingEdit ?? editor.begin(inEnglish(naming.label));
        for (const node of suited()) {
          edit.configure(node, set(settingsOf(edit.world, node, family), value));
        }
      },
      done: () => editor.commit(),
    };
  }
}

/** "Light Blue" becomes "lightBlue", for use in an id. */
export function idPart(label: Message): string {
  const name = inEnglish(label);
  return name[0].toLowerCase() + name.slice(1).replaceAll(" ", "");
}

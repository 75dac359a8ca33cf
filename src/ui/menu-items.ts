import { isSameMessage, type Message } from "../../components/message.ts";
import type { Action, Commands } from "../core/editing/commands.ts";

export interface Submenu {
  readonly label: Message;
  readonly items: MenuItem[];
}

export const SEPARATOR = "-";

export type MenuItem = Action | Submenu | typeof SEPARATOR;

export function isSubmenu(item: MenuItem): item is Submenu {
  return item !== SEPARATOR && "items" in item;
}

/** Files each action under the submenus of its `path`, in the order of first mention. */
export function nestByPath(actions: readonly (Action | typeof SEPARATOR)[]): MenuItem[] {
  const top: MenuItem[] = [];
  for (const action of actions) {
    let items = top;
    for (const label of action === SEPARATOR ? [] : (action.path ?? [])) {
      let submenu = items.filter(isSubmenu).find((other) => isSameMessage(other.label, label));
      if (!submenu) {
        submenu = { label, items: [] };
        items.push(submenu);
      }
      items = submenu.items;
    }
    items.push(action);
  }
  return top;
}

/** A menu from command ids. One that ends in a dot stands for all that start with it. */
export function menuOf(commands: Commands, ids: readonly string[]): MenuItem[] {
  return nestByPath(
    ids.flatMap((id): (Action | typeof SEPARATOR)[] => {
      if (id === SEPARATOR) return [SEPARATOR];
      return id.endsWith(".")
        ? commands.all().filter((action) => action.id.startsWith(id))
        : [commands.get(id)];
    }),
  );
}

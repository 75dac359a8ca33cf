/** I3T's Tutorial objects. Lua holds numbered handles, and the objects themselves stay here. */

import {
  type Element,
  emptyStep,
  type Header,
  newElement,
  type Step,
  type Tutorial,
} from "./tutorial.ts";

/** What Lua may ask of the player. */
export interface PlayerState {
  readonly tutorial: Tutorial;
  readonly index: number;
  requestStep(index: number): void;
  replaceTutorial(tutorial: Tutorial): void;
  announce(): void;
}

type Held = Tutorial | Header | Step | Element;
type Fields = Record<string, unknown>;

/** They live outside Lua's memory, so its limit does not count them. */
const MOST_OBJECTS = 20_000;
const LONGEST_TEXT = 20_000;
const MOST_ITEMS = 1000;
const ELEMENTS = [
  "explanation",
  "headline",
  "task",
  "hint",
  "choice",
  "multichoice",
  "input",
] as const;

const textOf = (value: unknown): string => String(value).slice(0, LONGEST_TEXT);
const listOf = (value: unknown): unknown[] => Object.values(Object(value)).slice(0, MOST_ITEMS);

function kindOf(held: Held): string {
  if ("type" in held) return held.type;
  return "steps" in held ? "tutorial" : "scripts" in held ? "step" : "header";
}

export function objectFunctions(player: PlayerState) {
  const objects: Held[] = [];
  const handles = new Map<unknown, number>();

  function handleOf(held: Held): number {
    if (handles.has(held)) return handles.get(held) as number;
    if (objects.length >= MOST_OBJECTS) throw new RangeError("The tutorial has too many objects.");
    handles.set(held, objects.push(held));
    return objects.length;
  }

  function objectAt(handle: unknown, kinds?: readonly string[]): Held {
    const held = objects[Number(handle) - 1];
    if (held && (kinds?.includes(kindOf(held)) ?? true)) return held;
    throw new TypeError("This is not the kind of tutorial object that belongs here.");
  }

  /** A value from Lua as the field holds it. */
  function converted(held: Held, field: string, value: unknown): unknown {
    if (field === "steps") return listOf(value).map((each) => objectAt(each, ["step"]));
    if (field === "header") return objectAt(value, ["header"]);
    if (field === "content" && "scripts" in held) {
      return listOf(value).map((each) => objectAt(each, ELEMENTS));
    }
    if (["content", "title", "description"].includes(field)) return textOf(value);
    if (["completed", "expanded"].includes(field)) return value === true;
    if (["choices", "answers"].includes(field)) return listOf(value).map(textOf);
    if (field === "correct") return listOf(value).map(Number);
    throw new TypeError(`The field ${field} cannot be set.`);
  }

  return {
    open: () => handleOf(player.tutorial),
    step: () => handleOf(player.tutorial.steps[player.index]),
    kind: (handle: number) => kindOf(objectAt(handle)),
    create(kind: string): number {
      const type = ELEMENTS.find((name) => name === kind);
      if (type) return handleOf(newElement(type, ""));
      const header = { title: "", description: "" };
      if (kind === "step") return handleOf(emptyStep());
      return handleOf(kind === "header" ? header : { header, steps: [] });
    },
    get(handle: number, field: string): unknown {
      const held = objectAt(handle);
      if (!Object.hasOwn(held, field)) return undefined;
      if ("steps" in held) {
        return field === "steps" ? held.steps.map(handleOf) : handleOf(held.header);
      }
      if ("scripts" in held && field === "content") return held.content.map(handleOf);
      return (held as unknown as Fields)[field];
    },
    set(handle: number, field: string, value: unknown): void {
      const held = objectAt(handle);
      if (!Object.hasOwn(held, field)) throw new TypeError(`The field ${field} cannot be set.`);
      const next = converted(held, field, value);
      if (held === player.tutorial && field === "steps") {
        player.replaceTutorial({ header: held.header, steps: next as Step[] });
      } else Object.assign(held, { [field]: next });
      player.announce();
    },
    set_step: (number: number) => player.requestStep(number - 1),
    set_tutorial: (handle: number) =>
      player.replaceTutorial(objectAt(handle, ["tutorial"]) as Tutorial),
  };
}

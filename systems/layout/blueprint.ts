import { NO_ENTITY } from "../../components/columns.ts";
import type { Blueprint, Item } from "../../components/layout.ts";
import { Display } from "../../components/node.ts";
import type { Settings } from "../../components/settings.ts";
import { Side } from "../../components/wiring.ts";
import type { World } from "../../components/world.ts";
import { isPlugged } from "../graph/pins.ts";
import { PULSE } from "../nodes/animation.ts";
import { type AnnotationSettings, isAnnotation } from "../nodes/annotations.ts";
import { kindOf, titleOf, transformTypeOf } from "../nodes/catalogue.ts";
import { SequenceInput } from "../nodes/sequence.ts";
import { annotationBlueprint, resizeCorner } from "./annotations.ts";
import {
  cameraBody,
  modelBody,
  placeholderBody,
  type ShownChild,
  screenBody,
  sequenceBody,
} from "./container-body.ts";
import { cycleBody } from "./cycle-body.ts";
import { keyframesBody } from "./keyframes-body.ts";
import {
  BADGE_SIZE,
  BUTTON_SIZE,
  HEADER_HEIGHT,
  MAX_TITLE_WIDTH,
  PIN_DIAMETER,
  TITLE_FONT,
} from "./metrics.ts";
import { notationKey, numbersShownBy } from "./notation.ts";
import { boundaryBody, operatorBody, pulseBody, scriptBody } from "./operator-body.ts";
import { optionsCaption, withCaption } from "./options.ts";
import { iconButton } from "./parts.ts";
import { plotBody } from "./plot-body.ts";
import { arrange, column, fixed, growing, type Part, row } from "./stack.ts";
import { textWidth } from "./text.ts";
import { shownTexts, textField } from "./text-field.ts";
import { matrixBody, transformBody } from "./transform-body.ts";

/** Renaming and resizing make blueprints that are never needed again. */
const MOST_CACHED = 4096;

/** A body that is built only if no node with the same `variant` has been measured before. */
interface Body {
  readonly variant: string | boolean;
  readonly build: () => Part | null;
}

export function blueprintOf(world: World, node: number): Blueprint {
  const { Node, layout } = world;
  const title = titleOf(world, node);
  const settings = Node.settings[node];
  if (isAnnotation(settings)) return annotationBlueprint(settings, title, layout.measureMaths);
  const { variant, build } = bodyOf(world, node, settings);
  const look = `${Node.kind[node]} ${Node.display[node]} ${Node.decimals[node]}`;
  const key = `${look} ${notationKey(world, node)} ${variant} ${hasMenuButton(world, node)}\n${title}`;
  let blueprint = layout.blueprints.get(key);
  if (!blueprint) {
    const arranged = arrange(column([header(world, node, title), build()]));
    blueprint = withPinsOnEdges(arranged);
    if (kindOf(world, node).resized) blueprint = withResizeCorner(blueprint);
    if (layout.blueprints.size >= MOST_CACHED) layout.blueprints.clear();
    layout.blueprints.set(key, blueprint);
  }
  return blueprint;
}

function header(world: World, node: number, title: string): Part {
  const kind = kindOf(world, node);
  // A group says that it is one, and whether it is chained and linked.
  const badges = kind.family === "group" ? 4 : 1;
  const width = Math.min(textWidth(title, TITLE_FONT), MAX_TITLE_WIDTH) + badges * BADGE_SIZE;
  return row([
    kind.displays.length > 1 ? iconButton("display", BUTTON_SIZE, HEADER_HEIGHT) : fixed(9, 0),
    growing(fixed(width, HEADER_HEIGHT, { type: "title", text: title })),
    hasMenuButton(world, node) ? iconButton("menu", 20, HEADER_HEIGHT) : fixed(3, 0),
  ]);
}

function hasMenuButton(world: World, node: number): boolean {
  return world.Node.parent[node] === NO_ENTITY && kindOf(world, node).hasMenuButton;
}

function shownChildren(world: World, children: readonly number[]): ShownChild[] {
  return children.flatMap((child, index) =>
    world.Node.hidden[child] ? [] : { index, blueprint: blueprintOf(world, child) },
  );
}

function sizesOf(children: readonly ShownChild[] | null): string {
  return String(children?.map(({ index, blueprint: b }) => `${index}:${b.width}x${b.height}`));
}

function bodyOf(world: World, node: number, settings: Exclude<Settings, AnnotationSettings>): Body {
  const { Node } = world;
  const kind = kindOf(world, node);
  const display = Node.display[node] as Display;
  const decimals = Node.decimals[node];
  const shows = numbersShownBy(world, node);
  const plain = (build: Body["build"]): Body => ({ variant: "", build });
  if (display === Display.Label) return plain(() => null);
  if (kind.keyword === PULSE.keyword) {
    const isRelay = isPlugged(world, node, Side.Input, 0);
    return { variant: isRelay, build: () => pulseBody(isRelay) };
  }
  switch (settings.family) {
    case "operator": {
      const halfAngle = settings.halfAngle === true;
      const texts = shownTexts(kind, settings);
      const caption = optionsCaption(kind, settings);
      const pins = (): Part => withCaption(operatorBody(kind, decimals, shows, halfAngle), caption);
      const build = (): Part => column([...texts.map(textField), pins()]);
      return { variant: texts.length > 0 ? JSON.stringify(texts) : caption || halfAngle, build };
    }
    case "value":
    case "group":
      return plain(() => operatorBody(kind, decimals, shows));
    case "boundary":
      return plain(() => boundaryBody(kind, decimals, shows));
    case "sequence": {
      const isDriven = isPlugged(world, node, Side.Input, SequenceInput.Matrix);
      const children = isDriven ? null : shownChildren(world, Node.children[node]);
      const inCamera = Node.parent[node] !== NO_ENTITY;
      const build = (): Part => sequenceBody({ children, inCamera, decimals, shows });
      return { variant: `${inCamera} ${sizesOf(children)}`, build };
    }
    case "camera": {
      const children = shownChildren(world, kind.factors?.(world, node) ?? []);
      return { variant: sizesOf(children), build: () => cameraBody(children, shows.vectors) };
    }
    case "screen": {
      const variant = `${settings.width}x${settings.height}`;
      return { variant, build: () => screenBody(settings, decimals) };
    }
    case "script":
      return plain(() => scriptBody(kind, decimals, shows));
    case "keyframes": {
      const [key, count] = [world.Keyframes.selected[node], settings.keys.length];
      return {
        variant: `${key} ${count}`,
        build: () => keyframesBody(kind, decimals, shows, key, count),
      };
    }
    case "plot": {
      const [[, formula]] = shownTexts(kind, settings);
      const variant = `${settings.width}x${settings.height} ${settings.fixedRange} ${JSON.stringify(formula)}`;
      return { variant, build: () => plotBody(settings, formula, decimals) };
    }
    case "model":
      return plain(modelBody);
    case "cycle":
      return plain(() => cycleBody(kind, display, decimals));
    case "transform": {
      const caption = optionsCaption(kind, settings);
      const numbers = (): Part =>
        transformBody(transformTypeOf(world, node), display, decimals, shows, settings.order);
      return { variant: caption, build: () => withCaption(numbers(), caption) };
    }
    case "placeholder":
      return plain(kind.fitsSequence ? () => matrixBody(decimals, shows) : placeholderBody);
  }
}

function withPinsOnEdges(blueprint: Blueprint): Blueprint {
  const straddle = (item: Item): Item => {
    if (item.type !== "pin") return item;
    const edge = item.x < blueprint.width / 2 ? 0 : blueprint.width;
    const y = item.y + (item.height - PIN_DIAMETER) / 2;
    return { ...item, x: edge - PIN_DIAMETER / 2, y, width: PIN_DIAMETER, height: PIN_DIAMETER };
  };
  return { ...blueprint, items: blueprint.items.map(straddle) };
}

function withResizeCorner(blueprint: Blueprint): Blueprint {
  const { items } = blueprint;
  const resized = items.find(({ type }) => type === "picture" || type === "plot");
  if (!resized) return blueprint;
  // A chart has numbers in its corner.
  const corner = resizeCorner(resized.type === "plot" ? { ...blueprint, x: 0, y: 0 } : resized);
  return { ...blueprint, items: [...items, corner] };
}

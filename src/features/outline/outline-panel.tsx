import { NO_ENTITY } from "../../../components/columns.ts";
import { nodesOfLevel } from "../../../systems/graph/levels.ts";
import { inWrittenOrder, vectorsOf } from "../../../systems/math/notation.ts";
import { isFamily } from "../../../systems/nodes/settings.ts";
import "./outline.css";
import { ChevronDown, ChevronRight } from "lucide";
import { type JSX, render } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { plural } from "../../../components/message.ts";
import type { World } from "../../../components/world.ts";
import { isSelected, selectedNodes } from "../../../systems/graph/selection.ts";
import { handleOf } from "../../../systems/graph/tree.ts";
import { t, translate } from "../../base/language/translate.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { ChangeDetector } from "../../ui/change-detector.ts";
import { Icon } from "../../ui/icon.tsx";
import { captionOf } from "../../ui/node-caption.ts";
import { search } from "../../ui/ranking.ts";
import { NodeValues } from "./node-values.tsx";

const MOST_ROWS = 300;
const LONGEST_LABEL = 80;

/** Returns the function that brings it up to date, which does nothing while nothing has changed. */
export function showOutline(element: HTMLElement, editor: Editor): () => void {
  const shown = new ChangeDetector();
  const update = (): void => {
    if (!element.isConnected) return;
    const { world, preferences } = editor;
    const { authored, selection, values } = world.revisions;
    const showsValues = selectedNodes(world).length === 1;
    if (!shown.update([world, preferences, authored, selection, showsValues && values])) return;
    render(<Outline editor={editor} />, element);
  };
  editor.events.on("edited", update);
  editor.events.on("worldReplaced", update);
  update();
  return update;
}

interface Row {
  readonly node: number;
  readonly level: number;
  readonly label: string;
  readonly detail: string;
  /** Only a group has this. */
  readonly isOpen?: boolean;
}

/** `folded` holds the ids of the groups whose members are left out. */
function rowsOf(world: World, folded: ReadonlySet<number>): Row[] {
  const { Node } = world;
  const within = (node: number, level: number): Row[] => {
    const { label, what } = captionOf(world, node, LONGEST_LABEL);
    const row = { node, level, label, detail: what };
    if (isFamily(world, node, "group")) {
      const isOpen = !folded.has(Node.id[node]);
      return [{ ...row, isOpen }, ...(isOpen ? membersOf(node, level + 1) : [])];
    }
    const children = isFamily(world, node, "sequence")
      ? inWrittenOrder(vectorsOf(world), Node.children[node])
      : Node.children[node];
    return [row, ...children.flatMap((child) => within(child, level + 1))];
  };
  // From left to right, as values flow.
  const membersOf = (group: number, level: number): Row[] =>
    nodesOfLevel(world, group)
      .sort((a, b) => Node.x[a] - Node.x[b] || Node.y[a] - Node.y[b])
      .flatMap((root) => within(root, level));
  return membersOf(NO_ENTITY, 1);
}

function Outline({ editor }: { editor: Editor }): JSX.Element {
  const { world } = editor;
  const [filter, setFilter] = useState("");
  const [folded, setFolded] = useState<ReadonlySet<number>>(new Set());
  const rows = useMemo(
    () => search(rowsOf(world, filter ? new Set() : folded), filter),
    [world, world.revisions.authored, filter, folded],
  );
  const toggle = (group: number): void => {
    const ids = new Set(folded);
    if (!ids.delete(world.Node.id[group])) ids.add(world.Node.id[group]);
    setFolded(ids);
  };
  const selection = selectedNodes(world);
  const tree = useMemo(
    () => <Tree editor={editor} rows={rows.slice(0, MOST_ROWS)} toggle={toggle} />,
    [rows, world.revisions.selection, editor.preferences],
  );
  return (
    <div class="side-panel outline">
      <input
        type="search"
        aria-label={t("Filter the nodes")}
        placeholder={t("Filter the nodes")}
        onInput={({ currentTarget }) => setFilter(currentTarget.value)}
      />
      {rows.length > 0 ? (
        tree
      ) : (
        <p>{t("No node to show. Add one in the workspace, or clear the filter.")}</p>
      )}
      {rows.length > MOST_ROWS && (
        <p>
          {translate(
            plural(
              MOST_ROWS,
              "Only the first is listed. Filter to find the others.",
              "Only the first {count} are listed. Filter to find the others.",
            ),
          )}
        </p>
      )}
      {selection.length === 1 && (
        <NodeValues key={world.Node.id[selection[0]]} editor={editor} node={selection[0]} />
      )}
    </div>
  );
}

interface TreeProps {
  readonly editor: Editor;
  readonly rows: readonly Row[];
  /** Shows or hides the members of a group. */
  toggle(group: number): void;
}

function Tree({ editor, rows, toggle }: TreeProps): JSX.Element {
  const { world } = editor;
  const list = useRef<HTMLDivElement>(null);
  const [cursor, setCursor] = useState(0);
  const isCursorSelected =
    cursor < rows.length && isSelected(world, handleOf(world, rows[cursor].node));
  const active = isCursorSelected ? cursor : rows.findIndex(({ node }) => isSelected(world, node));
  useLayoutEffect(() => {
    list.current?.children[active]?.scrollIntoView({ block: "nearest" });
  }, [active]);

  const choose = (index: number): void => {
    const at = Math.min(Math.max(index, 0), rows.length - 1);
    setCursor(at);
    editor.change("Select in the outline", (edit) => edit.select([handleOf(world, rows[at].node)]));
    void editor.commands.run("view.zoomToSelection");
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const isOpen = rows[active]?.isOpen;
    if (isOpen !== undefined && event.key === (isOpen ? "ArrowLeft" : "ArrowRight")) {
      event.preventDefault();
      toggle(rows[active].node);
    }
    const targets: Partial<Record<string, number>> = {
      ArrowDown: active + 1,
      ArrowUp: active - 1,
      Home: 0,
      End: rows.length - 1,
    };
    const target = targets[event.key];
    if (target === undefined) return;
    event.preventDefault();
    choose(target);
  };

  return (
    <div
      ref={list}
      class="outline-tree"
      role="tree"
      tabIndex={0}
      aria-label={t("Nodes")}
      aria-activedescendant={active < 0 ? undefined : `outline-${active}`}
      onKeyDown={onKeyDown}
      onClick={({ target, currentTarget }) => {
        const index = [...currentTarget.children].findIndex((row) => row.contains(target as Node));
        if (index < 0) return;
        if ((target as Element).closest(".outline-fold")) toggle(rows[index].node);
        else choose(index);
      }}
    >
      {rows.map(({ node, level, label, detail, isOpen }, index) => (
        <div
          key={world.Node.id[node]}
          id={`outline-${index}`}
          role="treeitem"
          tabIndex={-1}
          aria-level={level}
          aria-expanded={isOpen}
          aria-selected={isSelected(world, node)}
          style={{ paddingLeft: `${level - 0.5}em` }}
        >
          {isOpen !== undefined && (
            <span class="outline-fold">
              <Icon of={isOpen ? ChevronDown : ChevronRight} />
            </span>
          )}
          {label} <small>{detail}</small>{" "}
          {world.Node.hidden[node] === 1 && <small>{t("(hidden)")}</small>}
        </div>
      ))}
    </div>
  );
}

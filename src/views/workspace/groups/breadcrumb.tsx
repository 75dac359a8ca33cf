import "./breadcrumb.css";
import { ChevronLeft, ChevronRight, Link } from "lucide";
import { type JSX, render } from "preact";
import { NO_ENTITY } from "../../../../components/columns.ts";
import type { World } from "../../../../components/world.ts";
import {
  chooseCopy,
  chosenCopy,
  copyCount,
  linkedGroups,
} from "../../../../systems/graph/groups.ts";
import { titleOf } from "../../../../systems/nodes/catalogue.ts";
import { t } from "../../../base/language/translate.ts";
import { openGroups, selectedGroup, stepCopy } from "../../../core/editing/commands/groups.ts";
import type { Editor } from "../../../core/editing/editor.ts";
import { goToLevel } from "../../../core/editing/levels.ts";
import { useLanguage } from "../../../ui/hooks.ts";
import { Icon } from "../../../ui/icon.tsx";

/** Returns the function that brings it up to date, which does nothing while nothing has changed. */
export function showBreadcrumb(host: HTMLElement, editor: Editor): () => void {
  const element = host.appendChild(document.createElement("div"));
  const canvas = host.querySelector("canvas");
  let [shownWorld, shownLevel, shownRevision] = [editor.world, NO_ENTITY, -1];
  return () => {
    const { world } = editor;
    const { authored, selection, copies } = world.revisions;
    const [level, revision] = [world.layout.openGroup, authored + selection + copies];
    if (world === shownWorld && level === shownLevel && revision === shownRevision) return;
    [shownWorld, shownLevel, shownRevision] = [world, level, revision];
    render(<Breadcrumb editor={editor} done={() => canvas?.focus()} />, element);
  };
}

interface Props {
  readonly editor: Editor;
  /** Gives the keys back to the workspace. */
  done(): void;
}

/** The way from the top level to the open group, and on to a selected group that has copies. */
function Breadcrumb({ editor, done }: Props): JSX.Element | null {
  useLanguage();
  const { world } = editor;
  const selected = selectedGroup(world);
  const groups = [...openGroups(world), ...(copyCount(world, selected) > 1 ? [selected] : [])];
  if (groups.length === 0) return null;
  const crumb = (level: number, name: string): JSX.Element => (
    <button
      type="button"
      class="plain"
      aria-current={level === world.layout.openGroup ? "location" : undefined}
      onClick={() => {
        goToLevel(editor, level);
        done();
      }}
    >
      {name}
    </button>
  );
  const linked = t("Linked: an edit inside changes its duplicates too.");
  return (
    <nav class="breadcrumb" aria-label={t("Groups")}>
      <ol>
        <li>{crumb(NO_ENTITY, t("Whole scene"))}</li>
        {groups.map((group) => (
          <li key={world.Node.id[group]}>
            {crumb(group, titleOf(world, group))}
            {linkedGroups(world, group).length > 0 && (
              <span role="img" title={linked} aria-label={linked}>
                <Icon of={Link} />
              </span>
            )}
            {copyCount(world, group) > 1 && <CopyStepper world={world} group={group} done={done} />}
          </li>
        ))}
      </ol>
    </nav>
  );
}

function CopyStepper(props: { world: World; group: number; done(): void }): JSX.Element {
  const { world, group, done } = props;
  const last = copyCount(world, group) - 1;
  const step = (label: string, by: number): JSX.Element => (
    <button
      type="button"
      class="plain icon-button"
      title={label}
      aria-label={label}
      onMouseDown={(event) => event.preventDefault()}
      onClick={() => stepCopy(world, group, by)}
    >
      <Icon of={by < 0 ? ChevronLeft : ChevronRight} />
    </button>
  );
  const accept = (field: HTMLInputElement): void => {
    const typed = Math.round(field.valueAsNumber);
    if (Number.isFinite(typed)) chooseCopy(world, group, Math.min(Math.max(typed, 0), last));
    field.value = String(chosenCopy(world, group));
  };
  return (
    <span class="copy-stepper">
      {t("copy")}
      {step(t("Previous copy"), -1)}
      <input
        type="number"
        aria-label={t("Chosen copy of {name}", { name: titleOf(world, group) })}
        min={0}
        max={last}
        value={chosenCopy(world, group)}
        style={{ width: `${String(last).length + 2}ch` }}
        onChange={({ currentTarget }) => accept(currentTarget)}
        onKeyDown={({ key, currentTarget }) => {
          if (key === "Escape") currentTarget.value = String(chosenCopy(world, group));
          if (key === "Escape" || key === "Enter") done();
        }}
      />
      {step(t("Next copy"), 1)}
      {`0…${last}`}
    </span>
  );
}

import type { JSX } from "preact";
import type { Editor } from "../editing/editor.ts";
import { download, pickFiles } from "../files/dialogs.ts";
import { saveWorld } from "../files/scene/world-codec.ts";
import { useEditorEvents } from "./hooks.ts";

interface Props {
  readonly editor: Editor;
  readonly onFiles: (files: File[]) => void;
}

export function TopBar({ editor, onFiles }: Props): JSX.Element {
  useEditorEvents(editor, "opened");
  const open = async (): Promise<void> => {
    const files = await pickFiles(".scene");
    if (files.length > 0) onFiles(files);
  };
  const save = (): void => download(`${editor.name}.scene`, new Blob([saveWorld(editor.world)]));
  return (
    <header class="top-bar">
      <Logo />
      <button type="button" class="plain" onClick={open}>
        Open…
      </button>
      <button type="button" class="plain" onClick={save}>
        Save
      </button>
      <span class="scene-name">{editor.name}</span>
    </header>
  );
}

function Logo(): JSX.Element {
  return (
    <h1 class="logo">
      <svg viewBox="0 0 24 24" aria-hidden="true">
        <path d="M10 14h12" stroke="var(--axis-x)" />
        <path d="M10 14V2" stroke="var(--axis-y)" />
        <path d="M10 14l-8 8" stroke="var(--axis-z)" />
      </svg>
      Framewise
    </h1>
  );
}

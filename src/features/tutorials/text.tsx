/** Markup as elements. */

import { type ComponentChild, createContext, type JSX } from "preact";
import { useContext, useEffect, useMemo, useState } from "preact/hooks";
import type { Message } from "../../../components/message.ts";
import { messageOf } from "../../base/errors.ts";
import { translate } from "../../base/language/translate.ts";
import { type Folder, NO_FILES } from "../../core/files/folder.ts";
import { checkPicture } from "../../core/files/picture-size.ts";
import { Typeset } from "../../ui/typeset/text.tsx";
import { type Inline, type Line, parseMarkup } from "./markup.ts";

/** The tutorial's own files, the only ones that a picture can come from. */
export const OwnFiles = createContext<Folder>(NO_FILES);
/** Whether the tutorial's header asks for maths. */
export const HasMaths = createContext(false);

async function addressOf(folder: Folder, path: string): Promise<string | undefined> {
  const bytes = await folder(path);
  if (!bytes) return undefined;
  checkPicture(bytes);
  // Under this type a browser shows any bitmap format, and never an SVG or a page.
  return URL.createObjectURL(new Blob([bytes.slice()], { type: "image/png" }));
}

function Picture({ path, description }: { path: string; description: string }): JSX.Element {
  const folder = useContext(OwnFiles);
  const [address, setAddress] = useState<string>();
  const [fault, setFault] = useState<Message>();
  useEffect(() => {
    const made = addressOf(folder, path).catch((error) => void setFault(messageOf(error)));
    void made.then(setAddress);
    return () => void made.then((old) => old && URL.revokeObjectURL(old));
  }, [folder, path]);
  if (!address) {
    return (
      <span class="no-picture">
        {description || path}
        {fault && ` (${translate(fault)})`}
      </span>
    );
  }
  return <img src={address} alt={description} title={description} />;
}

function inline(part: Inline): ComponentChild {
  if (typeof part === "string") return part;
  if ("tex" in part) return <Typeset maths={part} />;
  if (part.type === "picture") return <Picture key={part.path} {...part} />;
  const children = part.children.map(inline);
  if (part.type !== "link") return <strong class={part.type}>{children}</strong>;
  return (
    <a href={part.address} title={part.address} target="_blank" rel="noopener noreferrer">
      {children}
    </a>
  );
}

function line({ type, level, children }: Line): JSX.Element {
  const heading = type === "heading" && { role: "heading" as const, "aria-level": level + 3 };
  return (
    <span class={`line ${type}`} style={{ "--level": level }} {...heading}>
      {children.map(inline)}
    </span>
  );
}

/** Phrasing content only, so that it fits into a heading or a label. */
export function Text({ of }: { of: string }): JSX.Element {
  const hasMaths = useContext(HasMaths);
  return <>{useMemo(() => parseMarkup(of, hasMaths), [of, hasMaths]).map(line)}</>;
}

import type { Message } from "../../components/message.ts";
import { translate } from "../base/language/translate.ts";

/** Says what is being done, and how much of it is done, from 0 to 1, if that is known. */
export type Report = (text: Message, fraction?: number) => void;

/** Shows a bar until `work` settles. Its style keeps it unseen for the first moment. */
export async function withProgress<Result>(
  text: Message,
  work: (report: Report) => Promise<Result>,
): Promise<Result> {
  const box = document.body.appendChild(document.createElement("div"));
  const label = box.appendChild(document.createElement("label"));
  const caption = label.appendChild(new Text(translate(text)));
  const bar = label.appendChild(document.createElement("progress"));
  box.className = "progress";
  box.setAttribute("role", "status");
  // A popover lies above modal dialogs too. Without popovers, it is placed as one would be.
  if (typeof box.showPopover === "function")
    Object.assign(box, { popover: "manual" }).showPopover();
  else Object.assign(box.style, { position: "fixed", margin: "0 auto", zIndex: "1000" });
  try {
    return await work((text, fraction) => {
      caption.data = translate(text);
      if (fraction) bar.value = fraction;
      else bar.removeAttribute("value");
    });
  } finally {
    box.remove();
  }
}

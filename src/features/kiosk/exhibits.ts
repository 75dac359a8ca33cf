import { inEnglish } from "../../../components/message.ts";
import { messageOf } from "../../base/errors.ts";
import { LIST_FILE, readSceneList, scenePath } from "../../core/files/scene-list.ts";
import { EXAMPLES } from "../examples/index.ts";
import type { PlayerContext } from "../visitors/index.ts";
import { log } from "./log.ts";
import type { Exhibit } from "./playlist.ts";

/** The scene in the address, or else the site's scenes, or else the examples. */
export function exhibitsOf({
  openAddressed,
  openExample,
  openUrl,
}: PlayerContext): () => Promise<Exhibit[]> {
  let names: string[] = [];
  return async () => {
    if (openAddressed) return [{ name: "The scene in the address", open: openAddressed }];
    try {
      names = await readSceneList(await fetch(LIST_FILE, { cache: "no-cache" }));
    } catch (error) {
      log(
        `${LIST_FILE} could not be read, so the list stays as it was. ${inEnglish(messageOf(error))}`,
      );
    }
    return names.length > 0
      ? names.map((name) => ({ name, open: () => openUrl(scenePath(name)) }))
      : EXAMPLES.map(({ id, title }) => ({ name: inEnglish(title), open: () => openExample(id) }));
  };
}

import type { Framewise } from "./page-api.ts";

export type Start = (root: HTMLElement) => Framewise;

/** Starts the page with code that is still on its way, and gives it `window.framewise` at once. */
export function launch(loading: Promise<Start>): void {
  /** What Framewise needs. The page shows it for as long as nothing has started. */
  const requirements = document.getElementById("requirements") as HTMLElement;
  let page: Framewise | undefined;

  function showFailure(error: unknown): never {
    // A failure of the graphics has its own message, and a kiosk that is playing recovers by itself.
    if (!document.querySelector(".failure, .kiosk .player-bar")) {
      const heading = requirements.querySelector("h1") as HTMLElement;
      heading.textContent = "Framewise could not start";
      heading.after(Object.assign(document.createElement("p"), { textContent: String(error) }));
      requirements.style.animation = "none";
      document.body.append(requirements);
    }
    throw error;
  }

  const started = loading.then(
    (start) => (page = start(document.getElementById("app") as HTMLElement)),
  );
  requirements.remove();
  window.framewise = {
    ready: started.then(({ ready }) => ready).catch(showFailure),
    get scene() {
      if (!page) throw new Error("There is no scene yet. Wait for framewise.ready.");
      return page.scene;
    },
    open: (source) => started.then((page) => page.open(source)),
    importModel: (files) => started.then((page) => page.importModel(files)),
    run: (id, value) => (page ? page.run(id, value) : started.then((page) => page.run(id, value))),
    locate: (id, part) => page?.locate(id, part) ?? null,
    frame: (seconds) => page?.frame(seconds),
  };
}

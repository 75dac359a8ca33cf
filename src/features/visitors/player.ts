import type { BarePage } from "../../shell/page.ts";
import type { Presenter } from "../presenting/index.ts";
import type { Views } from "./views.tsx";

export interface PlayerContext extends BarePage {
  readonly views: Views;
  readonly presenter: Presenter;
  /** Opens what the page's address names. It is absent if that names nothing. */
  readonly openAddressed?: () => Promise<void>;
  /** Each of these resolves once the scene has the views that it needs. */
  readonly openExample: (id: string) => Promise<void>;
  readonly openUrl: (url: string) => Promise<void>;
}

/** What runs the page for visitors: the kiosk or the embedded player. */
export interface Player {
  /** Call once the clock runs. Resolves when the first scene is open, or none will be. */
  start(): Promise<void>;
  /** A program has opened another scene, and its views are there. */
  sceneOpened?(): void;
  /** Hears of the page's failure, and passes it on. */
  failedToStart?(error: unknown): never;
  /** Nobody can see it, so the clock need not run frames. */
  readonly isSuspended?: boolean;
  frame(seconds: number): void;
}

import { NO_ENTITY } from "../../../components/columns.ts";
import type { WorkArea } from "../../../components/document.ts";
import type { Rect } from "../../../components/layout.ts";
import type { Moment } from "../../../components/stops.ts";
import { setShownArea, shownArea } from "../../../systems/graph/levels.ts";
import { openGroup } from "../../../systems/graph/membership.ts";
import { isFamily } from "../../../systems/nodes/settings.ts";
import { capture } from "../../core/editing/capture.ts";
import type { Editor } from "../../core/editing/editor.ts";
import type { Dock } from "../../shell/dock.ts";
import type { Move } from "./glide.ts";
import { areaShowing, type ClientSize, regionBetween, regionOf } from "./region.ts";

/** The author's tools, which no stop shows or hides. */
export const STOPS_PANEL = "stops";
const STAGE_PANEL = "stage";

/** The side of a stop that the page holds: which panels show, and how much the workspace can. */
export class Windows {
  /**
   * The region to keep in view, until someone moves the workspace away from `area`. The size is
   * the one that `area` was fitted to, so a width of 0 has it fitted again.
   */
  #held: { region: Rect; area: WorkArea; width: number; height: number } | null = null;

  constructor(
    readonly editor: Editor,
    readonly dock?: () => Dock | undefined,
    readonly workspaceHost?: () => HTMLElement | undefined,
  ) {}

  capture(): Moment {
    const { world } = this.editor;
    const moment = capture(world, this.#region(), this.#panels());
    const level = world.layout.openGroup;
    return level === NO_ENTITY ? moment : { ...moment, group: world.Node.id[level] };
  }

  /** Ids that this version has no panel for are passed over. */
  show(ids: readonly string[]): void {
    const dock = this.dock?.();
    const commands = new Set(this.editor.commands.all().map(({ id }) => id));
    const wanted = ids.filter((id) => commands.has(`window.${id}`));
    if (!dock || wanted.length === 0) return;
    for (const id of wanted) if (!dock.shown().includes(id)) dock.open(id);
    // Closing one may uncover the tab behind it. A detached one could not be opened again.
    const unwanted = (): string | undefined =>
      this.#panels().find((id) => !wanted.includes(id) && !dock.isDetached(id));
    for (let id = unwanted(); id; id = unwanted()) dock.close(id);
  }

  /** Opens the level that `next` shows. There is no gliding between two levels. */
  moveRegion(last: Moment, next: Moment): Move {
    const { world } = this.editor;
    const group = world.nodeById.get(next.group ?? -1);
    openGroup(world, group !== undefined && isFamily(world, group, "group") ? group : NO_ENTITY);
    const [from, to] = [last.group === next.group ? last.region : null, next.region];
    const area = shownArea(world);
    this.#held = to && { region: to, area, width: 0, height: 0 };
    return (t) => {
      if (!this.#held || !to) return;
      Object.assign(this.#held, { region: regionBetween(from ?? to, to, t), width: 0 });
    };
  }

  /** Call every frame: full screen and the tracking timeline resize the workspace late. */
  keepRegion(): void {
    const { world } = this.editor;
    if (this.#held?.area !== shownArea(world)) this.release();
    const held = this.#held;
    const size = held && this.#workspace();
    if (!size || (size.clientWidth === held.width && size.clientHeight === held.height)) return;
    held.area = areaShowing(held.region, size);
    setShownArea(world, held.area);
    [held.width, held.height] = [size.clientWidth, size.clientHeight];
  }

  release(): void {
    this.#held = null;
  }

  #panels(): string[] {
    return (
      this.dock?.()
        ?.shown()
        .filter((id) => id !== STOPS_PANEL && id !== STAGE_PANEL) ?? []
    );
  }

  /** As the scene's zoom counts it, which is without the UI scale. */
  #workspace(): ClientSize | null {
    const host = this.workspaceHost?.();
    if (!host?.clientWidth || !host.clientHeight) return null;
    const { uiScale } = this.editor.preferences;
    return { clientWidth: host.clientWidth / uiScale, clientHeight: host.clientHeight / uiScale };
  }

  /** A held region is given back as it came, or it would grow with each update of its stop. */
  #region(): Rect | null {
    const workArea = shownArea(this.editor.world);
    const size = this.#workspace();
    if (!size) return null;
    return this.#held?.area === workArea ? this.#held.region : regionOf(workArea, size);
  }
}

import type { World } from "../../../components/world.ts";

const [WIDTH, HEIGHT] = [320, 180];
/** The least time between two pictures of one scene, in milliseconds. */
const INTERVAL = 4000;

interface Shot {
  readonly canvas: HTMLCanvasElement;
  readonly revision: number;
  readonly time: number;
  url?: string;
}

/** Small pictures of scenes, copied from the Scene View when it has drawn anyway. */
export class Thumbnails {
  readonly #shots = new WeakMap<World, Shot>();

  /** Call in the task in which `source` was drawn. Tells if this is the first. */
  take(world: World, source: HTMLCanvasElement | undefined): boolean {
    const last = this.#shots.get(world);
    const revision = world.revisions.scene;
    if (last && (last.revision === revision || performance.now() < last.time + INTERVAL))
      return false;
    if (!source?.width || !source.height) return false;
    const canvas = Object.assign(document.createElement("canvas"), {
      width: WIDTH,
      height: HEIGHT,
    });
    const context = canvas.getContext("2d");
    if (!context) return false;
    const scale = Math.max(WIDTH / source.width, HEIGHT / source.height);
    const [width, height] = [source.width * scale, source.height * scale];
    context.imageSmoothingQuality = "high";
    context.drawImage(source, (WIDTH - width) / 2, (HEIGHT - height) / 2, width, height);
    this.#shots.set(world, { canvas, revision, time: performance.now() });
    return !last;
  }

  /** A data URL, if the scene has been drawn. */
  of(world: World): string | undefined {
    const shot = this.#shots.get(world);
    if (shot) shot.url ??= shot.canvas.toDataURL("image/jpeg", 0.85);
    return shot?.url;
  }
}

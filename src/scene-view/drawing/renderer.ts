import type { World } from "../../../components/world.ts";
import type { Preferences } from "../../editing/preferences.ts";
import type { Theme } from "../../look/theme.ts";
import type { View } from "../view.ts";
import type { Mesh } from "./babylon.ts";
import { createGrid } from "./grid.ts";
import { Models } from "./models.ts";
import { Stage } from "./stage.ts";

const WHOLE_PICTURE = { x: 0, y: 0, width: 1, height: 1 };

/** Draws views of a world on one canvas. It lasts as long as that canvas's WebGL context. */
export class Renderer {
  readonly #stage: Stage;
  readonly #models: Models;
  readonly #grid: Mesh;
  #theme: Theme | null = null;

  constructor(canvas: HTMLCanvasElement) {
    this.#stage = new Stage(canvas);
    this.#models = new Models(this.#stage);
    this.#grid = createGrid(this.#stage);
  }

  /** Once a frame, before any `draw`. Tells whether the pictures drawn so far are out of date. */
  follow(world: World, theme: Theme, _preferences?: Preferences): boolean {
    const recoloured = theme !== this.#theme;
    if (recoloured) this.#stage.uniforms.setTheme(theme);
    this.#theme = theme;
    return this.#models.follow(world) || recoloured;
  }

  draw(view: View): void {
    const stage = this.#stage;
    const models = this.#models;
    const [r, g, b] = view.background;
    stage.uniforms.setView(view);
    stage.engine.setViewport(WHOLE_PICTURE, view.width, view.height);

    stage.setBlending(false);
    stage.engine.clear({ r, g, b, a: 1 }, true, true);
    for (const batch of models.opaque) batch.draw();
    models.axes.draw();

    stage.setBlending(true);
    stage.draw(this.#grid);
    for (const batch of models.translucent) batch.draw();
  }

  dispose(): void {
    this.#stage.dispose();
  }
}

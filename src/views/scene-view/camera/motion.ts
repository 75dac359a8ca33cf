import type { SceneViewState } from "../../../../components/document.ts";
import type { Point } from "../../../../components/layout.ts";
import type { ViewCamera } from "../../../../components/view.ts";
import { eased, isMotionReduced } from "../../../base/motion.ts";
import { zoomFlat } from "./flat.ts";
import { zoom } from "./moves.ts";
import { between } from "./poses.ts";

const FLIGHT_SECONDS = 0.4;
/** Seconds in which smooth scrolling covers all but 1/e of the zoom that is left. */
const ZOOM_TIME = 0.07;

const MIDDLE: Point = { x: 0, y: 0 };

interface Flight {
  readonly from: ViewCamera;
  readonly to: ViewCamera;
  elapsed: number;
}

/** The moves of a camera that take time. */
export class CameraMotion {
  #flight: Flight | null = null;
  /** The logarithm of the zoom still to come. */
  #zoomLeft = 0;
  #anchor = MIDDLE;

  constructor(readonly view: () => SceneViewState) {}

  /** The camera, for the user to move. Asking for it ends a flight. */
  take(): ViewCamera {
    this.#flight = null;
    return this.view().camera;
  }

  /** Where the camera will be when it comes to rest, so that quick commands add up. */
  get destination(): ViewCamera {
    return this.#flight?.to ?? this.view().camera;
  }

  flyTo(to: ViewCamera): void {
    this.#zoomLeft = 0;
    this.#flight = { from: { ...this.view().camera }, to, elapsed: 0 };
    if (isMotionReduced()) this.advance(Infinity);
  }

  /** A flat view zooms about `anchor`, which is as for `zoomFlat`, and any other about its pivot. */
  zoom(factor: number, anchor = MIDDLE): void {
    if (this.view().layers.flat) zoomFlat(this.take(), factor, anchor);
    else zoom(this.take(), factor);
  }

  zoomSmoothly(factor: number, anchor = MIDDLE): void {
    this.#anchor = anchor;
    this.#zoomLeft += Math.log(factor);
    this.#flight = null;
    // The first step is taken now, so that the view answers within the same frame.
    this.advance(isMotionReduced() ? Infinity : 1 / 60);
  }

  stop(): void {
    this.#flight = null;
    this.#zoomLeft = 0;
  }

  advance(seconds: number): void {
    if (this.#zoomLeft !== 0) {
      const rest = this.#zoomLeft * Math.exp(-seconds / ZOOM_TIME);
      const kept = Math.abs(rest) < 1e-3 ? 0 : rest;
      this.zoom(Math.exp(this.#zoomLeft - kept), this.#anchor);
      this.#zoomLeft = kept;
    }
    const flight = this.#flight;
    if (!flight) return;
    flight.elapsed += seconds;
    const t = Math.min(flight.elapsed / FLIGHT_SECONDS, 1);
    this.view().camera = t < 1 ? between(flight.from, flight.to, eased(t)) : { ...flight.to };
    if (t === 1) this.#flight = null;
  }
}

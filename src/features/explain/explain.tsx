import { vectorsOf } from "../../../systems/math/notation.ts";
import { t } from "../../base/language/translate.ts";
import "./explain.css";
import { query } from "bitecs";
import { type JSX, render } from "preact";
import { NO_ENTITY } from "../../../components/columns.ts";
import { isPlanar } from "../../../components/notation.ts";
import type { Numbers } from "../../../components/settings.ts";
import { handleOf } from "../../../systems/graph/tree.ts";
import { sizeHolding } from "../../../systems/math/two-dimensions.ts";
import { titleOf } from "../../../systems/nodes/catalogue.ts";
import { isFamily } from "../../../systems/nodes/settings.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { ChangeDetector } from "../../ui/change-detector.ts";
import type { CreateLayer } from "../../views/scene-view/pane-context.ts";
import type { Picked } from "../../views/scene-view/picking.ts";
import { copyCommands } from "./copying.ts";
import { Formula } from "./formula.tsx";
import { IntrinsicsSection } from "./intrinsics-section.tsx";
import { createMarker } from "./marker.ts";
import { Moves } from "./moves-section.tsx";
import { carrierOf, type Journey, journeyOf, ownCamera } from "./probe.ts";
import { JourneyTable, ProbeFields } from "./probe-section.tsx";
import { currentProduct, type Product } from "./product.ts";
import { CopyButtons, EmptyState, Meaning, Section } from "./sections.tsx";

export interface Explain {
  /** Fills the box that it is put in. */
  readonly element: HTMLElement;
  /** The probe's marker, for each Scene View. */
  readonly layer: CreateLayer;
  /** Call after the world's tick and before the Scene View's frame. */
  frame(): void;
}

const FIRST_PROBE: Numbers = [1, 1, 1];
const FIRST_FLAT_PROBE: Numbers = [1, 1, 0];

export function createExplain(editor: Editor): Explain {
  const element = Object.assign(document.createElement("div"), { className: "explain" });
  const copying = copyCommands(editor);
  let probe = FIRST_PROBE;
  let chosenCameraId = -1;
  let journey: Journey | null = null;
  let isShown = false;
  const seen = new ChangeDetector();

  editor.commands.add(...copying);
  editor.events.on("opened", () => {
    probe = FIRST_PROBE;
    chosenCameraId = -1;
  });

  function select(node: number): void {
    editor.change("Select a factor", (edit) => edit.select([handleOf(edit.world, node)]));
  }

  function onPick({ node, point }: Picked): void {
    const { world } = editor;
    const product = currentProduct(world);
    const isCarrier = product && carrierOf(world, product) === node;
    if (isCarrier && isFamily(world, node, "model")) probe = point;
  }

  function cameraChoice(cameras: readonly number[], camera: number): JSX.Element {
    const { world } = editor;
    return (
      <label class="camera-choice">
        {t("Seen by")}
        <select
          value={world.Node.id[camera]}
          onChange={({ currentTarget }) => (chosenCameraId = Number(currentTarget.value))}
        >
          {cameras.map((node, i) => (
            <option key={node} value={world.Node.id[node]}>
              {world.Node.label[node] || t("camera {number}", { number: i + 1 })}
            </option>
          ))}
        </select>
      </label>
    );
  }

  function explanation(product: Product): JSX.Element {
    const { world, preferences } = editor;
    const own = ownCamera(world, product);
    const cameras = own === NO_ENTITY ? Array.from(query(world, [world.Camera])) : [own];
    const camera =
      cameras.find((node) => world.Node.id[node] === chosenCameraId) ?? cameras[0] ?? NO_ENTITY;
    const carrier = carrierOf(world, product);
    const isPlaced = isFamily(world, carrier, "model") || isFamily(world, carrier, "sequence");
    const probeTitle = isPlaced
      ? t("Probe point on {node}", { node: titleOf(world, carrier) })
      : t("Probe point");
    const { matrixSize } = world.document;
    const vectors = vectorsOf(world);
    const size = sizeHolding(matrixSize, [product.matrix]);
    const point = probe === FIRST_PROBE && isPlanar(matrixSize) ? FIRST_FLAT_PROBE : probe;
    journey = journeyOf(world, product, point, camera);
    return (
      <>
        <h2>
          {product.tracking && <span class="dim">{t("Tracking")} </span>}
          {product.title}
        </h2>
        <Formula key={product.node} product={product} vectors={vectors} onSelect={select} />
        <Meaning
          product={product}
          size={size}
          vectors={vectors}
          angleUnit={preferences.angleUnit}
        />
        <Moves product={product} angleUnit={preferences.angleUnit} />
        <IntrinsicsSection world={world} node={product.node} camera={camera} />
        <Section title={probeTitle}>
          <ProbeFields
            point={point}
            size={size}
            angleUnit={editor.preferences.angleUnit}
            onChange={(point) => (probe = point)}
          />
          <p class="aside">{t("Type it, or click a model in the Scene View.")}</p>
          {cameras.length > 1 && journey.marker && cameraChoice(cameras, camera)}
          <JourneyTable journey={journey} size={size} />
        </Section>
        <Section title={t("Copy as")}>
          <CopyButtons commands={copying} />
        </Section>
      </>
    );
  }

  function frame(): void {
    isShown = element.getClientRects().length > 0;
    if (!isShown) {
      journey = null;
      seen.forget();
      return;
    }
    const { world, preferences } = editor;
    const { authored, selection, values } = world.revisions;
    const scene = [world, authored, selection, values, world.tracking.result];
    if (!seen.update([...scene, preferences, probe, chosenCameraId])) return;
    journey = null;
    const product = currentProduct(world);
    render(product ? explanation(product) : <EmptyState vectors={vectorsOf(world)} />, element);
  }

  const marked = {
    isShown: () => isShown,
    position: () => journey?.marker ?? null,
    onPick,
  };
  return { element, layer: (pane) => createMarker(pane, marked), frame };
}

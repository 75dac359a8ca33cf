import type { JSX } from "preact";
import { NO_ENTITY } from "../../../components/columns.ts";
import type { World } from "../../../components/world.ts";
import { vectorsOf } from "../../../systems/math/notation.ts";
import { CameraSequence } from "../../../systems/nodes/camera.ts";
import { kindOf } from "../../../systems/nodes/catalogue.ts";
import { settingsOf } from "../../../systems/nodes/settings.ts";
import { LOOK_AT } from "../../../systems/nodes/transforms/affine.ts";
import { intrinsicsOf, isPinhole, lensOf } from "../../../systems/optics/lens.ts";
import { t } from "../../base/language/translate.ts";
import { MatrixTable } from "../../ui/matrix-table.tsx";
import { Section } from "./sections.tsx";

interface Props {
  readonly world: World;
  /** What is being explained, and the camera that sees the probe, if any. */
  readonly node: number;
  readonly camera: number;
}

/** Its view is one lookAt, whose axes are not those that K expects. */
function isMismatched(world: World, camera: number): boolean {
  const { children } = world.Node;
  const view = children[children[camera][CameraSequence.View]];
  const isLookAt = view.length === 1 && kindOf(world, view[0]).keyword === LOOK_AT.keyword;
  return isLookAt && !settingsOf(world, view[0], "transform").vision;
}

/** The matrix K of the node, or else of the camera. Nothing if neither has one. */
export function IntrinsicsSection({ world, node, camera }: Props): JSX.Element | null {
  const ofCamera = camera === NO_ENTITY ? NO_ENTITY : lensOf(world, camera).pinhole;
  const pinhole = isPinhole(world, node) ? node : ofCamera;
  if (pinhole === NO_ENTITY) return null;
  const [fx, fy, cx, cy] = intrinsicsOf(world, pinhole);
  // A 3×3 is kept in the rows and columns x, y and w.
  const k = [fx, 0, 0, 0, 0, fy, 0, 0, 0, 0, 1, 0, cx, cy, 0, 1];
  const title = t("Intrinsic matrix K");
  return (
    <Section title={title}>
      <div class="intrinsics">
        <MatrixTable matrix={k} size={3} vectors={vectorsOf(world)} label={title} />
      </div>
      <p class="aside centred">u = fx · x / z + cx, v = fy · y / z + cy</p>
      {pinhole === ofCamera && isMismatched(world, camera) && (
        <p class="outside">
          {t("K expects z forward and y down. Tick that in the menu of the camera's lookAt.")}
        </p>
      )}
    </Section>
  );
}

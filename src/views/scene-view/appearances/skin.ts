import type { Layers } from "../../../../components/view.ts";
import type { World } from "../../../../components/world.ts";
import { chosenLane, laneCount } from "../../../../systems/graph/groups.ts";
import { isSelected } from "../../../../systems/graph/selection.ts";
import { isClose } from "../../../../systems/math/vector.ts";
import { membersOf } from "../../../../systems/nodes/settings.ts";
import {
  boneCount,
  readSkeleton,
  Skeleton,
  type SkinSettings,
} from "../../../../systems/nodes/skin.ts";
import { trackedBone } from "../../../../systems/tracking/bones.ts";
import type { Body } from "../bodies.ts";
import type { Batch } from "../drawing/batch.ts";
import { type GpuContext, SQUARE } from "../drawing/gpu-context.ts";
import { MARKS } from "../drawing/outline.ts";
import { variantOf } from "../drawing/surface-variants.ts";
import { Surfaces } from "../drawing/surfaces.ts";
import { drawBones } from "../figures/bones.ts";
import { Marks } from "../figures/marks.ts";
import { Pen } from "../figures/pen.ts";
import { STROKE } from "../figures/programs.ts";
import { RowMesh } from "../figures/row-mesh.ts";
import { atRest, SkinMesh } from "../skin-mesh.ts";
import type { View } from "../view.ts";
import type { AppearanceView, Drawer, Pass, Purpose } from "./appearance.ts";

const WHITE = [1, 1, 1];
const BIND_POSE_OPACITY = 0.3;
/** Each is a mesh and a draw call of its own. Of more, only the chosen one is drawn. */
const MOST_COPIES = 500;

const settingsOfSkin = (world: World, node: number): SkinSettings =>
  membersOf(world.Node.settings[node]);

/** False if the skin has nothing true to show. */
function readSound(out: Skeleton, world: World, node: number, isTracked: boolean): boolean {
  const instead = isTracked ? trackedBone : undefined;
  return !world.problems.get(node)?.fatal && readSkeleton(out, world, node, instead);
}

/** The lane of each copy that is drawn, with the arena holding its values. */
function forEachCopy(
  world: World,
  node: number,
  visit: (lane: number, isChosen: boolean) => void,
): void {
  const chosen = chosenLane(world, node);
  const replay = laneCount(world, node) <= MOST_COPIES && world.copies.replays.get(node);
  if (replay) replay((lane) => visit(lane, lane === chosen));
  else visit(chosen, true);
}

export const SKIN_VIEW: AppearanceView = {
  bodiesOf(world, node, layers) {
    const settings = settingsOfSkin(world, node);
    if (!layers.objects || !settings.visible) return [];
    const skeleton = new Skeleton();
    const bodies: Body[] = [];
    forEachCopy(world, node, (lane, isChosen) => {
      if (!readSound(skeleton, world, node, isChosen)) return;
      const hasBindPose = settings.showBindPose && isChosen;
      for (const pose of hasBindPose ? [skeleton, atRest(new Skeleton(), skeleton)] : [skeleton]) {
        const mesh = new SkinMesh(pose.count);
        mesh.bend(pose, settings);
        bodies.push({
          node,
          lane,
          parts: [mesh.part],
          worldFromLocal: Array.from(mesh.worldFromLocal),
        });
      }
    });
    return bodies;
  },
  createDrawer: (gpu, purpose) => new SkinDrawer(gpu, purpose),
};

/** One copy of a skin, as it was last bent. */
interface Shown {
  readonly mesh: SkinMesh;
  /** Only while the bind pose is shown. */
  bindPose: SkinMesh | null;
  skeleton: Skeleton;
  /** Null while it is not drawn, or has yet to be bent. */
  settings: SkinSettings | null;
  /** Of the mesh's matrix, which the bind pose's follows. */
  address: number;
}

const BLOCK = 32;

function isSamePose(a: Skeleton, b: Skeleton): boolean {
  const isSameSize = a.length === b.length && a.radius === b.radius && a.blend === b.blend;
  return isSameSize && isClose(a.matrices, b.matrices, 0);
}

class SkinDrawer implements Drawer {
  readonly #skins: Surfaces;
  readonly #bindPoses: Surfaces;
  readonly #silhouettes: Surfaces;
  readonly #marks = new Marks();
  readonly #strokes: readonly RowMesh[];
  readonly #rest = new Skeleton();
  #spare = new Skeleton();
  /** By node, then by lane. */
  #shown = new Map<number, Map<number, Shown>>();
  #values = new Float64Array(0);
  #hasNewBones = false;

  constructor(
    private readonly gpu: GpuContext,
    private readonly purpose: Purpose,
  ) {
    this.#skins = new Surfaces(gpu, { isDynamic: true });
    this.#bindPoses = new Surfaces(gpu, { isDynamic: true, yields: true });
    this.#silhouettes = new Surfaces(gpu, { isDynamic: true });
    const { lines, dots } = this.#marks;
    this.#strokes = [lines, dots].map((rows) => new RowMesh(gpu, rows, SQUARE, STROKE));
  }

  gather(world: World, nodes: readonly number[]): void {
    const before = this.#shown;
    this.#shown = new Map();
    this.#skins.clear();
    this.#bindPoses.clear();
    this.#hasNewBones = true;
    let address = 0;
    for (const node of nodes) {
      const settings = settingsOfSkin(world, node);
      if (!settings.visible) continue;
      const count = boneCount(world, node);
      const copies = new Map<number, Shown>();
      this.#shown.set(node, copies);
      forEachCopy(world, node, (lane, isChosen) => {
        let shown = before.get(node)?.get(lane);
        if (shown?.mesh.boneCount !== count) {
          const mesh = new SkinMesh(count);
          shown = { mesh, bindPose: null, skeleton: new Skeleton(), settings: null, address: 0 };
        }
        // All copies have their bind pose in one place.
        const hasBindPose = settings.showBindPose && this.purpose === "view" && isChosen;
        if (hasBindPose && !shown.bindPose) shown.settings = null;
        shown.bindPose = hasBindPose ? (shown.bindPose ?? new SkinMesh(count)) : null;
        shown.address = address;
        address += BLOCK;
        copies.set(lane, shown);
        // Mirrored bones turn a skin inside out, so it has two sides.
        this.#skins.add(shown.mesh.part, shown.address, WHITE, 1, false, variantOf(settings));
        if (!shown.bindPose) return;
        this.#bindPoses.add(
          shown.bindPose.part,
          shown.address + 16,
          WHITE,
          BIND_POSE_OPACITY,
          true,
        );
      });
    }
    this.#values = new Float64Array(address);
  }

  outline(world: World, nodes: readonly number[]): void {
    this.#silhouettes.clear();
    for (const node of nodes) {
      const shown = this.#shown.get(node)?.get(chosenLane(world, node));
      const mark = isSelected(world, node) ? MARKS.selected : MARKS.affected;
      if (shown) this.#silhouettes.add(shown.mesh.part, shown.address, mark, 1, false);
    }
  }

  pose(world: World): boolean {
    let changed = false;
    for (const [node, copies] of this.#shown) {
      forEachCopy(world, node, (lane, isChosen) => {
        const shown = copies.get(lane);
        if (!shown) return;
        // As with models, a Screen does not show tracking.
        changed = this.#bend(world, node, shown, isChosen && this.purpose === "view") || changed;
        const { settings, mesh, bindPose, address } = shown;
        this.#values.set(mesh.worldFromLocal, address);
        if (bindPose) this.#values.set(bindPose.worldFromLocal, address + 16);
        if (!settings) this.#values.fill(Number.NaN, address, address + BLOCK);
      });
    }
    this.#hasNewBones ||= changed;
    changed = this.#skins.pose(this.#values) || changed;
    changed = this.#bindPoses.pose(this.#values) || changed;
    return this.#silhouettes.pose(this.#values) || changed;
  }

  batches(pass: Pass, { objects }: Layers): readonly Batch[] {
    if (!objects || pass === "guides") return [];
    if (pass === "opaque") return this.#skins.batches;
    return pass === "translucent" ? this.#bindPoses.batches : this.#silhouettes.batches;
  }

  /** Bones lie inside the skin, so they show through everything. */
  drawMarks({ layers }: View): null {
    if (this.purpose !== "view" || !layers.objects || this.#shown.size === 0) return null;
    if (this.#hasNewBones) this.#sketchBones();
    const { engine, uniforms } = this.gpu;
    uniforms.place(false);
    engine.setDepthBuffer(false);
    for (const mesh of this.#strokes) mesh.draw((effect) => effect.setFloat("fading", 1));
    engine.setDepthBuffer(true);
    return null;
  }

  /** Tells whether the skin looks different. */
  #bend(world: World, node: number, shown: Shown, isTracked: boolean): boolean {
    const skeleton = this.#spare;
    const settings = readSound(skeleton, world, node, isTracked)
      ? settingsOfSkin(world, node)
      : null;
    if (settings === shown.settings && (!settings || isSamePose(skeleton, shown.skeleton)))
      return false;
    this.#spare = shown.skeleton;
    shown.skeleton = skeleton;
    shown.settings = settings;
    if (!settings) return true;
    shown.mesh.bend(skeleton, settings);
    this.#skins.refresh(shown.mesh.part);
    this.#silhouettes.refresh(shown.mesh.part);
    if (shown.bindPose) {
      shown.bindPose.bend(atRest(this.#rest, skeleton), settings);
      this.#bindPoses.refresh(shown.bindPose.part);
    }
    return true;
  }

  #sketchBones(): void {
    const pen = new Pen(this.#marks);
    this.#marks.clear();
    const all = [...this.#shown.values()].flatMap((copies) => [...copies.values()]);
    for (const { settings, skeleton, bindPose } of all) {
      if (!settings?.showBones) continue;
      pen.opacity = BIND_POSE_OPACITY;
      if (bindPose) drawBones(pen, atRest(this.#rest, skeleton));
      pen.opacity = 1;
      drawBones(pen, skeleton);
    }
    for (const mesh of this.#strokes) mesh.isStale = true;
    this.#hasNewBones = false;
  }
}

import { mat4 } from "gl-matrix";
import { type Axes, uprightAxis, uprightFromScene } from "../upright.ts";
import { box, type Region, SIDES, type Side } from "./kit/flat.ts";
import { type Mesh, WHITE } from "./kit/mesh.ts";

const AXIS_COLORS: Record<string, string> = { X: "#d9605a", Y: "#58b062", Z: "#5c86dd" };

/** A face is painted in a square of this many units, whatever the size of the texture. */
const FACE = 100;
const TILE = FACE / 4;

/** The faces lie in a three-by-two grid, with gaps so that mipmaps do not mix them. */
function regionOf(side: Side): Region {
  const index = SIDES.indexOf(side);
  return [(index % 3) / 3 + 0.01, Math.floor(index / 3) / 3 + 0.01, 1 / 3 - 0.02, 1 / 3 - 0.02];
}

/** Each face names the axis that it will face once the cube stands in a scene with these axes. */
export function cube(axes: Axes): Mesh {
  const sceneFromUpright = mat4.transpose([], uprightFromScene(axes));
  return box(WHITE, [1, 1, 1], (side) => {
    const { axis, sign } = uprightAxis(sceneFromUpright, "XYZ".indexOf(side[0]));
    const isPositive = sign > 0 === side.endsWith("+");
    return regionOf(`${"XYZ"[axis]}${isPositive ? "+" : "-"}` as Side);
  });
}

export function paintCube(context: CanvasRenderingContext2D, size: number): void {
  context.fillStyle = "#b4b4b4";
  context.fillRect(0, 0, size, size);
  for (const side of SIDES) {
    const [left, top, width, height] = regionOf(side).map((fraction) => fraction * size);
    context.save();
    context.transform(width / FACE, 0, 0, height / FACE, left, top);
    paintTiles(context);
    paintLabel(context, side);
    context.restore();
  }
}

function paintTiles(context: CanvasRenderingContext2D): void {
  context.fillStyle = "#ababab";
  for (let row = 0; row * TILE < FACE; row++) {
    for (let column = row % 2; column * TILE < FACE; column += 2) {
      context.fillRect(column * TILE, row * TILE, TILE, TILE);
    }
  }
}

function paintLabel(context: CanvasRenderingContext2D, side: Side): void {
  context.strokeStyle = AXIS_COLORS[side[0]];
  context.lineWidth = 3;
  context.beginPath();
  context.roundRect(6, 6, FACE - 12, FACE - 12, 7);
  context.stroke();

  // A true minus sign is as wide as the plus, so it reads from as far away.
  const label = side.replace("-", "−");
  context.font = "500 52px Roboto, sans-serif";
  context.textAlign = "center";
  context.lineJoin = "round";
  context.lineWidth = 4.5;
  context.strokeStyle = "#1e1e22";
  context.fillStyle = "#fff";
  const baseline = (FACE + context.measureText(side[0]).actualBoundingBoxAscent) / 2;
  context.strokeText(label, FACE / 2, baseline);
  context.fillText(label, FACE / 2, baseline);
}

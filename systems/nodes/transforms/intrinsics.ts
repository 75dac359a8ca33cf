import { msg } from "../../../components/message.ts";
import { AT_INFINITY, pinhole } from "../../math/projection.ts";
import { converging, depthObjection, depthRange, scalars } from "./projective.ts";
import type { TransformType } from "./types.ts";

export const INTRINSICS: TransformType = {
  keyword: "Intrinsics",
  title: "intrinsics",
  aliases: ["pinhole camera", "calibration matrix K", "focal length", "OpenCV"],
  submenu: msg("projection"),
  help: msg(
    "The pinhole camera of computer vision, in pixels. It needs a view with z forward and y down, which lookAt has in its menu.",
  ),
  mask: "x.x. .xx. ..xx ....",
  opensOnParameters: true,
  ...converging(
    scalars({ fx: 400, fy: 400, cx: 320, cy: 240, width: 640, height: 480, near: 1, far: 10 }),
    {
      build: pinhole,
      recover(m, current) {
        // The matrix knows only shares of the image's size.
        const [width, height] = current.slice(4);
        return [
          ...[(m[0] * width) / 2, (-m[5] * height) / 2],
          ...[((1 + m[8]) * width) / 2, ((1 - m[9]) * height) / 2],
          ...[width, height, ...depthRange(m.with(10, -m[10]))],
        ];
      },
      objection([fx, fy, , , width, height, near, far]) {
        if (width < 0 || height < 0) return msg("The width and the height must not be negative.");
        if (fx < 0 || fy < 0) return msg("A focal length is negative, so the picture is mirrored.");
        return depthObjection(near, far);
      },
    },
    (v, out, fx, fy, cx, cy, width, height, near) =>
      pinhole(v, out, fx, fy, cx, cy, width, height, near, AT_INFINITY),
  ),
  stage: "pinhole",
};

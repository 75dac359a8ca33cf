/** Weighted blended transparency, after McGuire and Bavoil (2013): the part in each surface. */

import { Pass } from "./uniforms.ts";

/** GLSL for the fragment shader of anything translucent. `point` is homogeneous, in the frame. */
export const OUTPUT_FOR_PASS = `
// About 1 in the middle of the scene, so that the weights suit a scene of any size.
float nearness(vec4 point) {
  bool isParallel = vec3(clipFromFrame[0].w, clipFromFrame[1].w, clipFromFrame[2].w) == vec3(0.0);
  if (isParallel) return exp2(1.0 - 2.0 * gl_FragCoord.z);
  return max(length(eye), 1.0) * abs(point.w) / max(length(eye * point.w - point.xyz), 1e-12);
}

vec4 outputForPass(vec4 color, vec4 point) {
  if (pass != ${Pass.Weighted}) return color;
  float byDepth = pow(clamp(nearness(point), 1e-3, 1e3), 8.0 * weighting.x);
  float byOpacity = pow(max(color.a, 1e-3), 2.0 * weighting.y);
  // The limits keep the sums within the range of a 16-bit float.
  return vec4(color.rgb, 1.0) * color.a * clamp(8.0 * byDepth * byOpacity, 0.01, 500.0);
}
`;

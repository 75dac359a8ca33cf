/** GLSL that moves normals, for a vertex shader. */
export const MOVE_NORMALS = `
// 1 for a matrix that keeps handedness, -1 for a mirror, 0 for one that flattens.
float handedness(mat4 m) {
  float rounding = 1e-6 * length(m[0].xyz) * length(m[1].xyz) * length(m[2].xyz) * abs(m[3].w);
  float volume = determinant(m);
  return abs(volume) <= rounding ? 0.0 : sign(volume);
}

mat3 cofactors(mat3 a) {
  return mat3(cross(a[1], a[2]), cross(a[2], a[0]), cross(a[0], a[1]));
}

vec3 unitOrZero(vec3 v) {
  float largest = max(abs(v.x), max(abs(v.y), abs(v.z)));
  return largest > 0.0 ? normalize(v / largest) : v;
}

// The cross product of two transformed tangents, turned outwards. Unlike the inverse transpose, it
// exists for a singular matrix, and its second term follows the division by w.
vec3 transformNormal(mat4 m, vec3 n, vec4 before) {
  mat3 a = mat3(m);
  vec4 point = m * before;
  vec3 bottomRow = vec3(m[0].w, m[1].w, m[2].w);
  vec3 result = unitOrZero(point.w * (cofactors(a) * n) + cross(a * cross(n, bottomRow), point.xyz));
  return handedness(m) < 0.0 ? -result : result;
}
`;

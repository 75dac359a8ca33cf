import { BEAM, CORNER, PANEL } from "./crate-textures.ts";
import { box } from "./kit/flat.ts";
import { fit, join, type Mesh, place, WHITE } from "./kit/mesh.ts";

export function woodenCrate(): Mesh {
  return fit(crate(0.12), { min: [-0.99, -1.014, -0.986], max: [1.012, 0.989, 1.014] });
}

export function metalCrate(): Mesh {
  const bar = box(WHITE, [1.2, 0.085, 0.02], () => BEAM);
  const brace = place(bar, { turn: [0, 0, 45], at: [0, 0, 0.945] });
  const whole = join(crate(0.1), fourTimesAboutY(brace));
  return fit(whole, { min: [-1, -1.011, -1], max: [1, 0.989, 1] });
}

/** Sunken panels in a frame of twelve beams and eight corner blocks of half-width `half`. */
function crate(half: number): Mesh {
  const edge = 1 - half;
  const panels = box(WHITE, [0.93, 0.93, 0.93], () => PANEL);
  const beam = box(WHITE, [edge - half, half - 0.01, half - 0.01], () => BEAM);
  const corner = box(WHITE, [half, half, half], () => CORNER);
  const post = place(beam, { turn: [0, 0, 90], at: [edge, 0, edge] });
  const rails = [-edge, edge].flatMap((y) => [
    place(beam, { at: [0, y, edge] }),
    place(corner, { at: [edge, y, edge] }),
  ]);
  return join(panels, fourTimesAboutY(join(post, ...rails)));
}

function fourTimesAboutY(part: Mesh): Mesh {
  return join(...[0, 90, 180, 270].map((angle) => place(part, { turn: [0, angle, 0] })));
}

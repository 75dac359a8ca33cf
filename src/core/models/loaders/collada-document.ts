/** A COLLADA document, put in the forms that three.js reads rightly. */

import { msg } from "../../../../components/message.ts";
import { UserError } from "../../../base/errors.ts";

const UNUSED = [
  "library_animations, library_animation_clips, library_cameras, library_lights",
  "library_joints, library_kinematics_models, library_kinematics_scenes, library_physics_models",
  "instance_camera, instance_light, instance_kinematics_scene, lines, linestrips",
].join();

const NUMBERS = "float_array, float, color, matrix, translate, rotate, scale, bind_shape_matrix";

export function simplifiedCollada(text: string): string {
  const xml = new DOMParser().parseFromString(text.trimStart(), "application/xml");
  const all = (selector: string): Element[] => [...xml.querySelectorAll(selector)];
  const root = xml.documentElement;
  if (root.localName !== "COLLADA" || all("parsererror").length > 0) {
    throw new UserError(msg("It is not a COLLADA file, or it is cut short."));
  }
  const create = (name: string): Element => xml.createElementNS(root.namespaceURI, name);

  for (const element of all(UNUSED)) element.remove();
  for (const image of all("image")) if (!image.querySelector("init_from")) image.remove();
  if (all("COLLADA > asset").length === 0) root.append(create("asset"));
  // Some exporters write numbers with the decimal comma of their user's language.
  for (const numbers of all(NUMBERS)) {
    const text = numbers.textContent ?? "";
    if (text.includes(",")) numbers.textContent = text.replaceAll(",", ".");
  }
  for (const unit of all("unit[meter]")) {
    unit.setAttribute("meter", String(unit.getAttribute("meter")).replace(",", "."));
  }
  // A geometry may be a curve, and the loader fails on one without a mesh.
  for (const geometry of all("geometry")) {
    if (!geometry.querySelector("mesh")) geometry.append(create("mesh"));
  }
  for (const primitive of all("polygons, trifans, tristrips")) toPolylist(primitive, create);
  // The loader rebuilds named transforms for animation, and loses any shear on the way.
  for (const part of all("node > :not(node)[sid]")) part.removeAttribute("sid");
  // It overwrites the matrix of an instanced node that is an only child.
  for (const instance of all("instance_node")) instance.after(create("node"));
  // It takes the first set of coordinates and colours to be number 0, and 3ds Max counts from 1.
  for (const primitive of all("triangles, polylist")) {
    for (const semantic of ["TEXCOORD", "COLOR"]) {
      const [first, ...others] = primitive.querySelectorAll(`input[semantic=${semantic}]`);
      first?.removeAttribute("set");
      for (const other of others) other.setAttribute("semantic", "UNUSED");
    }
  }
  return new XMLSerializer().serializeToString(root);
}

/** The loader reads only the last face of `polygons`, and neither fans nor strips. */
function toPolylist(primitive: Element, create: (name: string) => Element): void {
  const inputs = [...primitive.querySelectorAll("input")];
  const stride = 1 + Math.max(0, ...inputs.map((input) => Number(input.getAttribute("offset"))));
  const faces = [...primitive.querySelectorAll("p")].flatMap(({ textContent }) => {
    const numbers = textContent?.match(/\S+/g) ?? [];
    const corners = Array.from({ length: Math.floor(numbers.length / stride) }, (_, corner) =>
      numbers.slice(stride * corner, stride * (corner + 1)).join(" "),
    );
    if (primitive.localName === "polygons") return [corners];
    return corners.slice(2).map((last, index) => {
      const odd = index % 2;
      return primitive.localName === "trifans"
        ? [corners[0], corners[index + 1], last]
        : [corners[index + odd], corners[index + 1 - odd], last];
    });
  });
  const [list, counts, indices] = ["polylist", "vcount", "p"].map(create);
  counts.textContent = faces.map(({ length }) => length).join(" ");
  indices.textContent = faces.flat().join(" ");
  list.setAttribute("material", primitive.getAttribute("material") ?? "");
  list.append(...inputs, counts, indices);
  primitive.replaceWith(list);
}

// Run by size-limits.test.js under a cap on memory. Prints the refusals and its peak memory.

import { checkGltfSize } from "../../../../src/core/files/model-size.ts";
import { readObj } from "../../../../src/core/models/loaders/obj.ts";
import { embedImage } from "../../../../src/ui/files/images.ts";
import { bytesOf, squareObj } from "../../../support/models.js";
import { bmpClaiming, gltfClaiming, pngClaiming } from "../../../support/oversized.js";

function objWith(obj, picture) {
  const files = { "m.obj": bytesOf(obj), "m.mtl": bytesOf("newmtl paint\nmap_Kd p"), p: picture };
  return readObj({ main: "m.obj", files: new Map(Object.entries(files)) });
}

const gltf = (claims) => checkGltfSize(gltfClaiming(claims));

const ATTEMPTS = {
  claimed: () => gltf({ vertices: 3e9 }),
  instanced: () => gltf({ vertices: 30_000, nodes: 501 }),
  strip: () => gltf({ vertices: 5_000_003, mode: 5 }),
  points: () => gltf({ vertices: 3e9, mode: 0 }),
  parts: () => gltf({ vertices: 3, nodes: 1000, primitives: 1000 }),
  obj: () => objWith(`v 0 0 0\n${`f${" 1".repeat(1002)}\n`.repeat(5001)}`),
  texture: () => objWith(squareObj("m.mtl"), pngClaiming(30_000, 30_000)),
  bmp: () => objWith(squareObj("m.mtl"), bmpClaiming(30_000, -30_000)),
  pasted: () => embedImage(new Blob([pngClaiming(16_384, 8193)])),
};

const refusals = {};
for (const [name, attempt] of Object.entries(ATTEMPTS)) {
  try {
    await attempt();
  } catch (error) {
    refusals[name] = error.message;
  }
}
console.log(JSON.stringify({ refusals, megabytes: process.resourceUsage().maxRSS / 1024 }));

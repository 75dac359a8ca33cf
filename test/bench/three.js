/** The animation of `buildCopies`, as one would write it by hand with three.js. */

import {
  BoxGeometry,
  DynamicDrawUsage,
  HemisphereLight,
  InstancedMesh,
  MeshLambertMaterial,
  Object3D,
  PerspectiveCamera,
  Scene,
  WebGLRenderer,
} from "three";

export function turningCubes(count, { width, height }) {
  const renderer = new WebGLRenderer({ antialias: true });
  renderer.setSize(width, height);
  document.body.append(renderer.domElement);
  const camera = new PerspectiveCamera(60, width / height, 0.2, 270);
  camera.position.set(6, 4, 6);
  camera.lookAt(0, 0, 0);
  const cubes = new InstancedMesh(new BoxGeometry(2, 2, 2), new MeshLambertMaterial(), count);
  cubes.instanceMatrix.setUsage(DynamicDrawUsage);
  cubes.frustumCulled = false;
  const scene = new Scene().add(cubes, new HemisphereLight());

  const side = Math.ceil(Math.sqrt(count));
  const middle = (side - 1) / 2;
  const cube = new Object3D();
  let time = 0;
  return {
    frame(seconds) {
      time += seconds;
      for (let i = 0; i < count; i++) {
        cube.position.set(3 * ((i % side) - middle), 0, 3 * (Math.floor(i / side) - middle));
        cube.rotation.y = ((0.5 + 0.1 * (i % 10)) * time) % (2 * Math.PI);
        cube.updateMatrix();
        cubes.setMatrixAt(i, cube.matrix);
      }
      cubes.instanceMatrix.needsUpdate = true;
      renderer.render(scene, camera);
    },
    dispose() {
      renderer.dispose();
      renderer.forceContextLoss();
      renderer.domElement.remove();
    },
  };
}

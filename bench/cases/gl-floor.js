import * as THREE from 'three';
import { BOX_SIDE, boxPosition, colorOf, SIZE, turnAt } from './scenery.js';

let renderer;

export function mount(box, count) {
  renderer = new THREE.WebGLRenderer({ antialias: true, alpha: true });
  renderer.toneMapping = THREE.ACESFilmicToneMapping;
  renderer.setSize(SIZE, SIZE);
  box.append(renderer.domElement);
  const camera = new THREE.PerspectiveCamera(75, 1, 0.1, 1000).translateZ(5);
  const geometry = new THREE.BoxGeometry(BOX_SIDE, BOX_SIDE, BOX_SIDE);
  const boxes = new THREE.InstancedMesh(geometry, new THREE.MeshStandardMaterial(), count);
  const scene = new THREE.Scene().add(new THREE.AmbientLight('white', 2), boxes);
  const matrix = new THREE.Matrix4();
  for (let index = 0; index < count; index++)
    boxes.setColorAt(index, new THREE.Color(colorOf(index)));

  function change(frame) {
    for (let index = 0; index < count; index++)
      boxes.setMatrixAt(
        index,
        matrix.makeRotationY(turnAt(index, frame)).setPosition(...boxPosition(index)),
      );
    boxes.instanceMatrix.needsUpdate = true;
    renderer.render(scene, camera);
  }
  change(0);
  return change;
}

export const note = () => ({ 'draw calls': renderer.info.render.calls });

import '../../dist/elements/gl/index.js';
import { add, BOX_SIDE, boxPosition, colorOf, FILLING, range, turnAt } from './scenery.js';

let scene;

export async function mount(box, count) {
  scene = add(box, 'gl-scene', { style: FILLING });
  add(scene, 'gl-ambient-light', { intensity: 2 });
  const meshes = range(count).map((index) => {
    const mesh = add(scene, 'gl-mesh', {
      position: boxPosition(index),
      rotation: [0, turnAt(index, 0), 0],
    });
    add(mesh, 'gl-box-geometry', { args: [BOX_SIDE, BOX_SIDE, BOX_SIDE] });
    add(mesh, 'gl-mesh-standard-material', { color: colorOf(index) });
    return mesh;
  });
  await scene.updateComplete;
  return (frame) => meshes.forEach((mesh, index) => (mesh.rotation = [0, turnAt(index, frame), 0]));
}

export const note = () => ({ 'draw calls': scene.state.gl.info.render.calls });

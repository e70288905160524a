import { Canvas } from '@react-three/fiber';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { BOX_SIDE, boxPosition, colorOf, range, turnAt } from './scenery.js';

let state;

// Meshes are turned through refs, as its manual advises, and not by rendering again.
export async function mount(box, count) {
  const meshes = [];
  const boxes = range(count).map((index) =>
    createElement(
      'mesh',
      {
        key: index,
        ref: (mesh) => void (meshes[index] = mesh),
        position: boxPosition(index),
        rotation: [0, turnAt(index, 0), 0],
      },
      createElement('boxGeometry', { args: [BOX_SIDE, BOX_SIDE, BOX_SIDE] }),
      createElement('meshStandardMaterial', { color: colorOf(index) }),
    ),
  );
  const light = createElement('ambientLight', { intensity: 2 });
  state = await new Promise((onCreated) =>
    createRoot(box).render(createElement(Canvas, { frameloop: 'demand', onCreated }, light, boxes)),
  );
  return (frame) => {
    meshes.forEach((mesh, index) => mesh.rotation.set(0, turnAt(index, frame), 0));
    state.invalidate();
  };
}

export const note = () => ({ 'draw calls': state.gl.info.render.calls });

// What each JavaScript example of the docs takes for granted, in their order, and what it must come to.
// An element's id is a global. `result` runs after the example, where it sees the example's names.
/* eslint-disable no-undef -- the names are those of the examples */

const GL = `import 'shapley-elements/gl'`;
const MESH =
  '<gl-scene id="scene"><gl-mesh id="mesh"><gl-box-geometry></gl-box-geometry></gl-mesh></gl-scene>';

export const SCRIPT_EXAMPLES = {
  'docs/3d-drawing.md': [
    {
      before: 'const points = [[-1, 0, 0], [1, 0, 0]]',
      result: () =>
        new THREE.Raycaster(
          new THREE.Vector3(0, 0, 5),
          new THREE.Vector3(0, 0, -1),
        ).intersectObject(mesh).length,
      expected: 1,
    },
    {
      markup: '<gl-scene id="scene"><gl-camera></gl-camera></gl-scene>',
      result: async () => (await scene.updateComplete, stop(), scene.state.camera.position.z),
      expected: 8,
    },
  ],
  'docs/3d-worlds.md': [
    {
      markup: '<p id="ball"></p><p id="target"></p>',
      before: 'const blasts = [], explodeAt = (point) => blasts.push(point)',
      result: () => {
        for (const speed of [1, 4])
          ball.dispatchEvent(
            new CustomEvent('shapley-collide', { detail: { other: target, point: speed, speed } }),
          );
        return blasts;
      },
      expected: [4],
    },
  ],
  'docs/3d.md': [
    {
      markup: MESH,
      result: () => [mesh.object.geometry.type, customElements.get('gl-sphere-geometry') ?? null],
      expected: ['BoxGeometry', null],
    },
    {
      markup: MESH,
      before: GL,
      result: async () => {
        await scene.updateComplete;
        const { x, y, width, height } = scene.getBoundingClientRect();
        for (const [type, shift] of [
          ['pointerdown', 0],
          ['pointermove', 100],
        ]) {
          const at = { clientX: x + width / 2 + shift, clientY: y + height / 2 };
          scene.state.surface.dispatchEvent(new PointerEvent(type, at));
        }
        return mesh.position[0] > 1;
      },
      expected: true,
    },
    {
      markup: MESH.replace('id="scene"', 'id="scene" frameloop="never"'),
      before: GL,
      result: () => (scene.advance(0), scene.advance(2), stop(), mesh.object.rotation.y),
      expected: 2,
    },
  ],
  'docs/data.md': [
    {
      before: `const file = new Blob(['day,n\\n03/04/2024,5'])`,
      result: () => rows.map(({ day, n }) => [day.toJSON().slice(0, 10), n]),
      expected: [['2024-04-03', 5]],
    },
  ],
  'docs/formulas.md': [{ result: () => evaluateFormula('double(r)', { r: 3 }), expected: 6 }],
  'docs/geometry.md': [
    {
      markup: '<geometry-board id="board"></geometry-board>',
      before: `import 'shapley-elements/geometry'`,
      result: () => [B.result, board.lastChild.result.radius],
      expected: [{ x: -4, y: 3 }, 3],
    },
  ],
  'docs/motion.md': [
    {
      markup: '<p id="panel">Panel</p>',
      result: () => (unbind(), getComputedStyle(panel).color),
      expected: 'rgb(0, 128, 128)',
    },
    {
      result: () => {
        const given = [];
        animated({ setAttrs: (props) => given.push(props) }, { x: 1 });
        return given;
      },
      expected: [{ x: 1 }],
    },
  ],
  'docs/paths.md': [
    {
      result: () => {
        document.body.innerHTML = svg;
        return Math.round(document.querySelector('svg').viewBox.baseVal.width);
      },
      // A hexagon of radius 50 is 86.6 across its flats, and has a margin on each side.
      expected: 91,
    },
    {
      before: `import { D } from 'shapley-elements/core'`,
      result: () => Math.round(blend(0).length),
      expected: 40,
    },
    { before: `import { D } from 'shapley-elements/core'`, result: () => 'It did not throw.' },
  ],
  'docs/patterns.md': [
    {
      markup: '<shape-pattern id="pattern" width="100" height="40" spacing="20"></shape-pattern>',
      before: `import 'shapley-elements/pattern'; const plain = pattern.toSVG()`,
      result: () => pattern.toSVG() !== plain,
      expected: true,
    },
  ],
};

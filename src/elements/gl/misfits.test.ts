import { errorsFrom, expect } from '../../testing/index.js';
import { middleOf, mountScene } from './testing/scenes.js';

describe('a material that cannot draw its object', () => {
  const mesh = (inner = '', attributes = '') =>
    `<mesh ${attributes}><box-geometry />${inner}</mesh>`;
  for (const [kind, fix] of [
    ['sprite', 'works only in a <gl-sprite>'],
    ['mesh-distance', 'attach="custom-distance-material"'],
  ]) {
    for (const [place, markup] of Object.entries({
      'in the scene': `<${kind}-material />${mesh()}`,
      'in a mesh': mesh(`<${kind}-material />`),
      'by its name': `<${kind}-material name="m" />${mesh('', 'material="m"')}`,
    })) {
      it(`is an error, and the mesh is drawn: a ${kind} material ${place}`, async () => {
        let scene;
        const errors = await errorsFrom(async () => (scene = await mountScene(markup)));
        expect(errors).to.have.length(1);
        expect(errors[0].message).to.include(fix);
        expect(await middleOf(scene)).not.to.equal('#ffffff');
      });
    }
  }
});

import { VERTEX_COUNTS } from '../../core/gl/vertex-counts.js';
import { drawn, errorsFrom, expect } from '../../testing/index.js';
import { box, middleOf, mountScene } from './testing/scenes.js';

const messagesOf = async (action) => (await errorsFrom(action)).map(({ message }) => message);
const zigzag = Array.from({ length: 5000 }, (_, at) => `${at / 50} ${at % 2}`).join(' ');
const objectsOf = (node) => [...node.instances].filter(({ object }) => object).length;

async function refusedIn(markup) {
  let scene;
  const messages = await messagesOf(
    async () => (scene = await mountScene(`<group hidden>${markup}</group>${box('red')}`, 'flat')),
  );
  return { scene, messages, node: scene.querySelector('#it') };
}

describe('the work of a scene', () => {
  it('is counted as three.js makes it', async () => {
    const kinds = `box capsule circle cone cylinder dodecahedron icosahedron lathe octahedron plane
      polyhedron ring sphere tetrahedron torus torus-knot tube`.split(/\s+/);
    expect(kinds).to.have.length(VERTEX_COUNTS.size);
    const scene = await mountScene(
      kinds.map((kind) => `<${kind}-geometry name="${kind.replace('-', '')}" />`).join(''),
    );
    for (const node of scene.children) {
      const counts = node.constructor.parameters.filter((name) => /segments|detail/i.test(name));
      for (const name of [undefined, ...counts]) {
        if (name) node[name] = 9;
        const made = node.object.attributes.position.count;
        const { vertices } = node.footprintOf(node.firstInstance);
        expect(vertices, `${node.localName} ${name}`).to.be.within(made, 1.6 * made);
      }
    }
  });

  for (const geometry of [
    'box-geometry args="1 1 1 1000 1000 1000"',
    'box-geometry width-segments="1000" height-segments="1000" depth-segments="1000"',
    'torus-geometry radial-segments="100000"',
    `extrude-geometry steps="1000" d="M${zigzag}V9H0Z"`,
  ]) {
    it(`refuses <${geometry.slice(0, 60)}>`, async () => {
      const { messages, node } = await refusedIn(`<mesh><${geometry} id="it" /></mesh>`);
      expect(messages.join()).to.match(/vertices.*Give fewer segments/);
      expect(node.object).to.equal(undefined);
    });
  }

  for (const [name, template] of Object.entries({
    'spheres of their own size':
      '<mesh><sphere-geometry id="it" args="1 + index, 256, 256" /></mesh>',
    'geometries that cannot be shared':
      '<points><sphere-geometry id="it" args="1 256 256" /></points>',
    lines: '<mesh-line id="it" curve="p, index, 0" segments="10000" />',
    texts: `<text id="it" text="${'word '.repeat(1000)}" />`,
    'instanced meshes': '<instanced-mesh id="it" count="100000" />',
    attributes:
      '<points><buffer-geometry><buffer-attribute id="it" formula="i, i, i" count="10000" /></buffer-geometry></points>',
    grids: '<grid-helper id="it" divisions="10000" />',
    'render targets': '<render-target id="it" hidden name="t" width="1024" />',
  })) {
    it(`refuses 1,000 large ${name} before it makes one, draws the rest, and recovers`, async () => {
      const { scene, messages, node } = await refusedIn(
        `<repeat count="1000">${template}</repeat>`,
      );
      expect(messages).to.have.length(1);
      expect(messages[0]).to.match(/12000000 vertices.*Give fewer/);
      expect([objectsOf(node), await middleOf(scene)]).to.deep.equal([0, '#ff0000']);
      scene.querySelector('gl-repeat').count = 2;
      await drawn();
      expect(objectsOf(node)).to.equal(2);
    });
  }

  it('counts a shared geometry once, in a repeat and among tags', async () => {
    const sphere = (radius) => `<mesh><sphere-geometry args="${radius}, 256, 256" /></mesh>`;
    const { scene, messages } = await refusedIn(
      `<repeat count="1000">${sphere('1 + index % 2')}</repeat>${sphere(1).repeat(200)}`,
    );
    expect(messages).to.deep.equal([]);
    const spheres = [...scene.querySelectorAll('gl-sphere-geometry')];
    expect(spheres.reduce((sum, node) => sum + objectsOf(node), 0)).to.equal(1200);
  });

  it('sums its tags, and makes a refused one once another has made room', async () => {
    const { scene, messages } = await refusedIn(
      '<cube-camera hidden resolution="2048" />'.repeat(8),
    );
    const cameras = [...scene.querySelectorAll('gl-cube-camera')];
    expect([messages.length, objectsOf(cameras[7])]).to.deep.equal([1, 0]);
    cameras[0].remove();
    await drawn();
    expect(objectsOf(cameras[7])).to.equal(1);
  });

  it('refuses nested repeats before it makes a copy, and recovers', async () => {
    const { scene, messages, node } = await refusedIn(
      '<repeat count="1000"><repeat count="1000"><group id="it" /></repeat></repeat>',
    );
    expect([messages.length, objectsOf(node)]).to.deep.equal([1, 0]);
    scene.querySelector('gl-repeat gl-repeat').count = 1;
    await drawn();
    expect(objectsOf(node)).to.equal(1000);
  });
});

import { errorsFrom, expect, framesRequested } from '../../testing/index.js';
import { box, gl, middleOf, mountScene, pictureOf, resourcesOf, SIZE } from './testing/scenes.js';

const isRed = (r, g, b) => r > 200 && g < 60 && b < 60;
const PLANE = '<plane-geometry args="6 6" />';
const BEHIND = box('red', 'position-z="12" layers="11"', 12);
const cubeMirror = (attributes = '', material = 'basic-material') =>
  `<mesh>${PLANE}<mesh-${material} env-map="view" /></mesh>
  <cube-camera name="view" resolution="16" ${attributes} />`;

describe('<gl-cube-camera>', () => {
  it('lets a mirror show an object that the camera does not', async () => {
    const title = box('red', 'position-z="3" layers="11"');
    const scene = await mountScene(cubeMirror('layers="11"') + title, 'flat background="blue"');
    expect(await middleOf(scene)).to.equal('#ff0000');
    scene.querySelector('gl-cube-camera').layers = 12;
    expect(await middleOf(scene)).to.equal('#0000ff');
    scene.querySelector('gl-mesh').hidden = true;
    expect((await pictureOf(scene)).count(isRed)).to.equal(0);
  });

  it('leaves out what reflects it, and follows changes without asking for frames', async () => {
    const scene = await mountScene(
      cubeMirror('position-z="-1"') + box('red', 'position-z="12"', 12),
      'flat',
    );
    expect(await middleOf(scene)).to.equal('#ff0000');
    scene.lastElementChild.lastElementChild.color = 'lime';
    expect(await middleOf(scene)).to.equal('#00ff00');
    expect(await framesRequested()).to.equal(0);
  });

  it('stops after its frames, until it is refreshed or the context changes', async () => {
    const scene = await mountScene(cubeMirror('layers="11" frames="1"') + BEHIND, 'flat');
    const material = scene.lastElementChild.lastElementChild;
    material.color = 'lime';
    expect(await middleOf(scene)).to.equal('#ff0000');
    scene.querySelector('gl-cube-camera').refresh();
    expect(await middleOf(scene)).to.equal('#00ff00');
    material.color = 'blue';
    scene.ownContext = true;
    expect(await middleOf(scene)).to.equal('#0000ff');
  });

  it('serves metal, which a thin film colours, and frees all that it took', async () => {
    const metal = 'physical-material metalness="1" roughness="0" color="#888"';
    const markup = cubeMirror('layers="11"', metal) + BEHIND.replace('red', 'white');
    const scene = await mountScene(markup, 'flat');
    const spread = async () => {
      const [r, g, b] = (await pictureOf(scene)).at(SIZE / 2, SIZE / 2);
      expect(r + g + b).to.be.above(100);
      return Math.max(r, g, b) - Math.min(r, g, b);
    };
    expect(await spread()).to.be.below(2);
    scene.querySelector('gl-mesh-physical-material').iridescence = 1;
    expect(await spread()).to.be.above(10);
    scene.lastElementChild.lastElementChild.color = 'black';
    expect(await middleOf(scene)).to.equal('#000000');

    const { textures } = resourcesOf(scene.state.gl);
    for (const resolution of [32, 16]) {
      scene.querySelector('gl-cube-camera').resolution = resolution;
      await pictureOf(scene);
    }
    expect(resourcesOf(scene.state.gl).textures).to.equal(textures);
  });

  it('is blurred by roughness', async () => {
    const spot = box('white', 'position-z="6" layers="11"', 2);
    const scene = await mountScene(
      cubeMirror('layers="11"', 'standard-material metalness="1" roughness="0"') + spot,
      'flat',
    );
    const lit = async () => (await pictureOf(scene)).count((r) => r > 20);
    const sharp = await lit();
    expect(await middleOf(scene)).to.equal('#ffffff');
    scene.querySelector('gl-mesh-standard-material').roughness = 0.6;
    expect(await lit()).to.be.above(1.5 * sharp);
    expect(await middleOf(scene)).not.to.equal('#ffffff');
  });

  it('refuses a near beyond far', async () => {
    const scene = await mountScene(BEHIND, 'frameloop="never"');
    const add = (attributes) =>
      errorsFrom(() => scene.insertAdjacentHTML('beforeend', gl(`<cube-camera ${attributes} />`)));
    expect((await add('near="5" far="2"'))[0].attribute).to.equal('near');
  });
});

describe('<gl-reflector>', () => {
  const MIRROR = '<reflector scale="20" />';

  for (const view of ['', 'orthographic zoom="8" camera-position="3 0 5"']) {
    it(`shows what a twin behind the glass would ${view}`, async () => {
      const thing = (z, more = '') => box('orange', `position="1 1 ${z}" ${more}`, 1.5);
      const attributes = `background="teal" ${view}`;
      const mirror = MIRROR.replace('/>', 'reflect-layers="3" />');
      const hiddenBehind = box('red', 'position-z="-3" layers="0 3"');
      const mirrored = await mountScene(mirror + thing(2, 'layers="3"') + hiddenBehind, attributes);
      const [ours, twin] = [
        await pictureOf(mirrored),
        await pictureOf(await mountScene(thing(-2), attributes)),
      ];
      expect(twin.count((r) => r > 200)).to.be.above(50);
      expect(ours.differenceFrom(twin, 40)).to.be.below(0.01);
      expect(ours.hex(4, 60)).to.equal(twin.hex(4, 60));
    });
  }

  it('tints, fades and takes a geometry', async () => {
    const scene = await mountScene(
      `<reflector color="lime"><circle-geometry radius="2" /></reflector>
      ${box('white', 'position-z="12"', 12)}${box('red', 'position-z="-9"', 16)}`,
      'flat',
    );
    expect(await middleOf(scene)).to.equal('#00ff00');
    expect((await pictureOf(scene)).hex(SIZE / 2 + 15, SIZE / 2 + 15)).to.equal('#ff0000');
    scene.firstElementChild.opacity = 0.5;
    const [r, g] = (await pictureOf(scene)).at(SIZE / 2, SIZE / 2);
    expect([r, g].map((part) => Math.round(part / 8))).to.deep.equal([16, 16]);
  });

  it('follows the size of the scene, up to its resolution', async () => {
    const scene = await mountScene(MIRROR);
    const mirror = scene.firstElementChild;
    const sizeOf = async () => {
      await pictureOf(scene);
      const { width, height } = mirror.object.getRenderTarget();
      return [width, height];
    };
    expect(await sizeOf()).to.deep.equal([SIZE, SIZE]);
    scene.style.width = '128px';
    expect(await sizeOf()).to.deep.equal([128, SIZE]);
    mirror.resolution = 32;
    expect(await sizeOf()).to.deep.equal([32, 16]);
  });

  it('draws the scene once for each mirror, however many face each other', async () => {
    const scene = await mountScene(
      '<repeat count="6"><reflector position="2 sin(index), 0, 2 cos(index) - 3" look-at="0 0 9" scale="9" /></repeat><reflector position-z="6" rotation-y="180deg" scale="9" />',
    );
    const { info } = scene.state.gl;
    const before = info.render.frame;
    scene.advance(0);
    expect(info.render.frame - before).to.be.within(2, 8);
  });
});

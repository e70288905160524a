import { errorsFrom, expect } from '../../testing/index.js';
import { checkCells } from './gl-geometry.js';
import { mountScene } from './testing/scenes.js';

const messagesOf = async (action) => (await errorsFrom(action)).map(({ message }) => message);

describe('the limits of a scene', () => {
  it('stamps 300,000 objects, and refuses one more', async () => {
    // A primitive with no object is the cheapest thing to stamp.
    const scene = await mountScene(
      `<repeat count="100000">${'<primitive />'.repeat(3)}</repeat><repeat><group /></repeat>`,
      'hidden',
    );
    expect(scene.stage.stampCount).to.equal(300_000);
    const [message] = await messagesOf(() => (scene.lastChild.count = 1));
    expect(message).to.include('300000 objects');
  });

  it('divides a geometry into 2,000,000 cells, and no more', async () => {
    expect(() => checkCells([2000, 3, 1000])).not.to.throw();
    const [product] = await messagesOf(() =>
      mountScene('<box-geometry name="g" width-segments="2001" depth-segments="1000" />'),
    );
    expect(product).to.include('over 2000000 cells');
  });

  it('has a pixel for each px up to 8,192 a side, and then fewer', async () => {
    const scene = await mountScene('', 'dpr="1"');
    for (const width of [8191, 8192, 8193]) {
      Object.assign(scene.style, { width: `${width}px`, maxWidth: 'none', height: '4px' });
      await scene.updateComplete;
      expect(scene.stage.root.resolution.across).to.equal(Math.min(width, 8192));
      const outcome = await scene.toBlob({ scale: 1 }).catch((error) => error);
      expect(outcome).to.be.instanceOf(width > 8192 ? RangeError : Blob);
    }
  });
});

describe('the limits of the tags that load on first use', () => {
  const geometry = (attribute) =>
    `<buffer-geometry name="g"><buffer-attribute id="it" attach="size" item-size="1" ${attribute} /></buffer-geometry>`;
  const body = '<physics><body id="it"><mesh><box-geometry /></mesh></body></physics>';

  for (const [markup, property, most, valueOf = (size) => size] of [
    ['<text id="it" />', 'text', 20_000, (size) => 'a'.repeat(size)],
    [
      '<mesh-line id="it" />',
      'points',
      1_000_000,
      (size) => new Float32Array(3 * size).map((_, index) => index),
    ],
    ['<mesh-line id="it" curve="p, 0, 0" />', 'segments', 100_000],
    [geometry('formula="i" count="1"'), 'count', 262_144],
    [geometry('array="1"'), 'array', 67_108_864, (size) => new Uint8Array(size)],
    ['<data-texture id="it" name="t" formula="u" width="1" height="1" />', 'width', 4096],
    ['<render-target id="it" name="t" height="1" />', 'width', 4096],
    ['<cube-camera id="it" name="c" />', 'resolution', 2048],
    ['<effects><outline-pass id="it" /></effects>', 'width', 32],
    [body, 'velocity', 1_000_000, (size) => [size, 0, 0]],
  ]) {
    it(`takes ${most} for ${property} in ${markup}, and refuses one more`, async () => {
      const element = (await mountScene(markup, 'hidden')).querySelector('#it');
      const messagesAt = (size) => messagesOf(() => (element[property] = valueOf(size)));
      expect(await messagesAt(most)).to.deep.equal([]);
      expect((await messagesAt(most + 1)).join()).to.include(String(most));
    });
  }
});

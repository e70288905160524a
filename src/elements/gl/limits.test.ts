import { errorsFrom, expect } from '../../testing/index.js';
import { mountScene } from './testing/scenes.js';

const messagesOf = async (action) => (await errorsFrom(action)).map(({ message }) => message);

describe('the limits of a scene', () => {
  const problemsOf = async (inner) => (await messagesOf(() => mountScene(inner))).join();
  const squares = (count) =>
    Array.from({ length: count }, (_, index) => `M${2 * index} 0h1v99h-1z`).join('');
  const profile = (count) => Array.from({ length: count }, (_, index) => `1 ${index}`).join();
  const LIMITS = {
    'copies of a repeat': [100_000, (count) => `<repeat count="${count}" />`],
    'data of a repeat': [100_000, (count) => `<repeat data="[${Array(count).fill(0)}]" />`],
    'instances of a mesh': [1_000_000, (count) => `<instanced-mesh hidden count="${count}" />`],
    'segments by name': [100_000, (count) => `<circle-geometry name="g" segments="${count}" />`],
    'segments in args': [125_000, (count) => `<circle-geometry name="g" args="1 ${count}" />`],
    'segments beside 1,000 others': [
      2000,
      (count) => `<plane-geometry name="g" width-segments="${count}" height-segments="1000" />`,
    ],
    'points of a profile in 1,000 segments': [
      2001,
      (count) => `<lathe-geometry name="g" points="${profile(count)}" segments="1000" />`,
    ],
    'subpaths of a shape': [1000, (count) => `<shape-geometry name="g" d="${squares(count)}" />`],
  };
  for (const [name, [limit, markupOf]] of Object.entries(LIMITS)) {
    it(`takes ${limit} ${name}, and refuses one more`, async () => {
      expect(await problemsOf(markupOf(limit))).to.equal('');
      expect(await problemsOf(markupOf(limit + 1))).to.match(/Give|Split/);
    });
  }

  it('refuses a repeat that would repeat too many objects before it repeats any', async () => {
    const scene = await mountScene(`<repeat>${'<group />'.repeat(4)}</repeat>`);
    const [message] = await messagesOf(() => (scene.firstChild.count = 75_001));
    expect(message).to.include('300000 objects');
    expect(scene.firstChild.object.children).to.have.length(0);
  });

  it('repeats 300,000 objects, and refuses one more', async () => {
    // A primitive with no object is the cheapest thing to repeat.
    const scene = await mountScene(
      `<repeat count="100000">${'<primitive />'.repeat(3)}</repeat><repeat><group /></repeat>`,
      'hidden',
    );
    expect([...scene.firstChild.children].map(({ copies }) => copies.size)).to.deep.equal([
      1e5, 1e5, 1e5,
    ]);
    const [message] = await messagesOf(() => (scene.lastChild.count = 1));
    expect(message).to.include('300000 objects');
  });

  it('has a pixel for each px up to 8,192 a side, and then fewer', async () => {
    const scene = await mountScene('', 'dpr="1"');
    for (const width of [8191, 8192, 8193]) {
      Object.assign(scene.style, { width: `${width}px`, maxWidth: 'none', height: '4px' });
      await scene.updateComplete;
      expect(scene.runtime.root.resolution.across).to.equal(Math.min(width, 8192));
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
    ['<data-texture id="it" name="t" formula="u" width="1" height="1" />', 'height', 4096],
    ['<render-target id="it" name="t" height="1" />', 'width', 4096],
    ['<render-target id="it" name="t" width="1" />', 'height', 4096],
    ['<cube-camera id="it" name="c" />', 'resolution', 2048],
    ['<effects><outline-pass id="it" /></effects>', 'width', 32],
    [body, 'velocity', 1_000_000, (size) => [size, 0, 0]],
    [body, 'angularVelocity', 1_000_000, (size) => [0, -size, 0]],
    [body, 'clickImpulse', 1_000_000, (size) => [0, 0, size]],
    ['<physics id="it" />', 'gravity', 1_000_000, (size) => [0, -size, 0]],
  ]) {
    it(`takes ${most} for ${property} in ${markup}, and refuses one more`, async () => {
      const element = (await mountScene(markup, 'hidden')).querySelector('#it');
      const messagesAt = (size) => messagesOf(() => (element[property] = valueOf(size)));
      expect(await messagesAt(most)).to.deep.equal([]);
      expect((await messagesAt(most + 1)).join()).to.include(String(most));
    });
  }

  it('works out 262,144 pixels from a formula, and refuses one more', async () => {
    const texture = (await mountScene('<data-texture name="t" formula="u" />')).firstChild;
    const messagesAt = (width, height) =>
      messagesOf(() => Object.assign(texture, { width, height }));
    expect(await messagesAt(512, 512)).to.deep.equal([]);
    expect((await messagesAt(481, 545)).join()).to.include('run 262145 times');
  });

  it('takes an impulse of 1,000,000 each way, and throws for one more', async () => {
    const element = (await mountScene(body, 'hidden')).querySelector('#it');
    for (const method of ['applyImpulse', 'applyTorqueImpulse', 'setVelocity']) {
      expect(() => element[method]([1e6, -1e6, 1e6])).not.to.throw();
      expect(() => element[method]([0, -1e6 - 1, 0])).to.throw(RangeError, 'at most 1000000');
    }
  });
});

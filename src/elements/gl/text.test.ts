import { Raycaster, Vector3 } from 'three';
import { MAX_MESH_LETTERS, TextMesh } from '../../core/gl/text/text-mesh.js';
import { Typeface } from '../../core/gl/text/typeface.js';
import { typeset } from '../../core/gl/text/typeset.js';
import { at, errorsFrom, expect, framesRequested, mount, mouse } from '../../testing/index.js';
import { Picture, record, seeded } from '../../testing/index.js';
import { gl, pictureOf, resourcesOf, mountScene } from './testing/scenes.js';

const FILES = '/node_modules/@fontsource/inter/files';
const BLACK = `${FILES}/inter-latin-900-normal.woff2`;
document.fonts.add(
  await new FontFace('Oracle', `url(${FILES}/inter-latin-400-normal.woff2)`).load(),
);

/** A unit is a px, and the origin is at 150, 100. */
const flat = (inner, attributes = '') =>
  mount(
    gl(
      `<gl-scene orthographic flat style="width: 300px; height: 200px" ${attributes}>${inner}</gl-scene>`,
    ),
  );
const text = (attributes, inner = '') => `<text font-size="40" ${attributes}>${inner}</text>`;

function inkOf(picture) {
  const box = { left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity };
  for (let y = 0; y < picture.height; y++)
    for (let x = 0; x < picture.width; x++) {
      if (picture.image.data[(y * picture.width + x) * 4 + 3] < 128) continue;
      [box.left, box.right] = [Math.min(box.left, x), Math.max(box.right, x + 1)];
      [box.top, box.bottom] = [Math.min(box.top, y), Math.max(box.bottom, y + 1)];
    }
  return box;
}

function byBrowser(words, font) {
  const context = Object.assign(document.createElement('canvas'), {
    width: 300,
    height: 200,
  }).getContext('2d');
  Object.assign(context, {
    font,
    textAlign: 'center',
    textRendering: 'geometricPrecision',
  }).fillText(words, 150, 100);
  return Picture.of(context.canvas, 'white');
}

describe('<gl-text>', () => {
  for (const [words, attributes, font] of [
    ['AVATAR To é', '', '40px Oracle'],
    ['Waltz, jig', 'font-family="serif" font-weight="bold"', 'bold 40px serif'],
    ['Ωж שלום 12 עם', '', '40px Oracle, sans-serif'],
    ['a שלום (עם)', '', '40px Oracle, sans-serif'],
    ['a سلام عليكم', '', '40px Oracle, sans-serif'],
  ])
    it(`draws "${words}" as the browser does, and asks no server`, async () => {
      const scene = await flat(text(`anchor-y="baseline" ${attributes}`, words));
      const [ours, theirs] = [await pictureOf(scene, 'white'), await byBrowser(words, font)];
      expect(theirs.count((red) => red < 128)).to.be.above(500);
      expect(ours.differenceFrom(theirs, 128)).to.be.below(0.001);
      const hosts = performance.getEntriesByType('resource').map(({ name }) => new URL(name).host);
      expect([...new Set(hosts)]).to.deep.equal([location.host]);
    });

  it('has an edge of about one pixel, however near it is', async () => {
    for (const size of [60, 600, 6000]) {
      const scene = await flat(
        `<text font-size="${size}" anchor-y="baseline" position-x="${size / 24}">I</text>`,
      );
      const picture = await pictureOf(scene, 'white');
      const row = Array.from({ length: 300 }, (_, x) => picture.image.data[(80 * 300 + x) * 4]);
      expect(row).to.include(0).and.include(255);
      expect(row.filter((red) => red > 10 && red < 245).length).to.be.at.most(2);
      scene.remove();
    }
  });

  it('wraps, aligns and anchors', async () => {
    const scene = await flat(text('anchor-x="left" anchor-y="top" max-width="140"', 'HHH HHH'));
    const node = scene.firstElementChild;
    const ink = inkOf(await pictureOf(scene));
    expect(ink.left).to.be.within(150, 156);
    expect(ink.right).to.be.below(250);
    expect(ink.bottom - ink.top).to.be.closeTo(48 + 29, 2);
    Object.assign(node, { anchorX: 'right', anchorY: 'bottom' });
    const moved = inkOf(await pictureOf(scene));
    expect(moved.right).to.be.within(144, 150);
    expect(moved.top).to.equal(ink.top - 96);
  });

  it('follows its content, its formula and the colour of the page, then rests', async () => {
    const scene = await flat(text('', 'one') + text('hidden text="two"'), 'id="words"');
    const [node, other] = scene.children;
    node.firstChild.data = ' two\n ';
    const written = await pictureOf(scene);
    [node.hidden, other.hidden] = [true, false];
    expect((await pictureOf(scene)).differenceFrom(written)).to.equal(0);
    Object.assign(other, { text: 'no', formula: "'t' + 'wo'" });
    expect((await pictureOf(scene)).differenceFrom(written)).to.equal(0);
    expect(await framesRequested()).to.equal(0);
    scene.remove();
    const tinted = await mount(
      gl(`<div style="color: #ff8000"><gl-scene>${'<text>H</text>'}</gl-scene></div>`),
    );
    const picture = await pictureOf(tinted.firstElementChild);
    expect(picture.count((r, g, b, a) => r === 255 && g === 128 && a === 255)).to.be.above(30);
  });

  it('loads a font, reports one that fails, and recovers', async () => {
    const scene = await flat(text('', 'Font'));
    const node = scene.firstElementChild;
    const loads = record(scene, 'shapley-load');
    const plain = await pictureOf(scene);
    for (const font of ['/missing.woff', '/package.json']) {
      const errors = await errorsFrom(() => (node.font = font));
      expect(errors.map(({ attribute }) => attribute)).to.deep.equal(['font']);
      expect(errors[0].message).to.include(font);
      expect((await pictureOf(scene)).differenceFrom(plain)).to.equal(0);
    }
    node.font = BLACK;
    const inked = (picture) => picture.count((r, g, b, a) => a > 128);
    expect(inked(await pictureOf(scene))).to.be.above(1.5 * inked(plain));
    expect(loads.map(({ detail }) => detail.src)).to.deep.equal([BLACK]);
  });

  it("waits for a font of the page's", async () => {
    document.fonts.add(new FontFace('Later', `url(${BLACK})`));
    const scene = await flat(text('font-family="Later" anchor-y="baseline"', 'Late'));
    const ours = await pictureOf(scene, 'white');
    expect(ours.differenceFrom(await byBrowser('Late', '40px Later'), 128)).to.be.below(0.001);
  });

  it('takes a material, follows it, and has an outline', async () => {
    const scene = await flat(
      text('outline-width="0.1" outline-color="blue"', 'Hi<mesh-basic-material color="red" />'),
    );
    const has = async (r, g, b) =>
      (await pictureOf(scene)).count((...p) => `${p}` === `${[r, g, b, 255]}`);
    const red = await has(255, 0, 0);
    expect(red).to.be.within(100, 500);
    expect(await has(0, 0, 255)).to.be.above(red);
    const material = scene.querySelector('gl-mesh-basic-material');
    material.color = 'lime';
    expect(await has(0, 255, 0)).to.equal(red);
    material.remove();
    expect(await has(0, 0, 0)).to.equal(red);
  });

  it('casts the shadow of its letters', async () => {
    const scene = await mount(
      gl(`<gl-scene shadows flat style="width: 100px; height: 100px">
      <directional-light position="0 0 5" intensity="3.2" cast-shadow />
      <text font-size="6" opacity="0" position-z="1" cast-shadow>O</text>
      <mesh receive-shadow><plane-geometry args="9 9" /><mesh-lambert-material /></mesh></gl-scene>`),
    );
    const picture = await pictureOf(scene);
    expect(picture.hex(50, 50)).to.equal('#ffffff');
    expect(picture.count((red) => red < 50)).to.be.within(400, 1600);
  });

  it('is clicked anywhere in its box, and repeated by a repeat', async () => {
    const scene = await flat(
      `<repeat data='["a  b", "c  d"]'>${text('formula="datum" position-y="50 - 100 index"')}</repeat>`,
    );
    const clicks = record(scene, 'click');
    await mouse.click(at(scene, 150, 150));
    expect(clicks.map(({ datum }) => datum)).to.deep.equal(['c  d']);
    const ray = new Raycaster(new Vector3(60, 50, 5), new Vector3(0, 0, -1));
    expect(ray.intersectObject(scene.state.scene)).to.deep.equal([]);
  });

  it('keeps its letters as the atlas grows, and frees it', async () => {
    const scene = await flat('');
    await pictureOf(scene);
    const before = resourcesOf(scene.state.gl);
    scene.innerHTML = gl(text('font-style="italic"', 'abc'));
    const first = await pictureOf(scene);
    const many = String.fromCharCode(...Array.from({ length: 90 }, (_, n) => 0xa1 + n));
    scene.insertAdjacentHTML('beforeend', gl(text('font-style="italic" position-y="900"', many)));
    expect((await pictureOf(scene)).differenceFrom(first, 2)).to.equal(0);
    scene.replaceChildren();
    await pictureOf(scene);
    expect(resourcesOf(scene.state.gl)).to.deep.equal(before);
  });

  it('takes as many letters as it says, and no more', async () => {
    const scene = await flat('<text max-width="200" />');
    const node = scene.firstElementChild;
    expect(await errorsFrom(() => (node.text = 'abc '.repeat(MAX_MESH_LETTERS / 4)))).to.deep.equal(
      [],
    );
    expect(node.object.geometry.index.count).to.equal(MAX_MESH_LETTERS * 4.5);
    const [error] = await errorsFrom(() => (node.text += 'a'));
    expect(error.message).to.include(`${MAX_MESH_LETTERS} letters`);
    expect(node.object.bounds.isEmpty()).to.equal(true);
  });
});

const SETTING = {
  maxWidth: Infinity,
  lineHeight: 1,
  letterSpacing: 0,
  textAlign: 'left',
  anchorX: 'left',
  anchorY: 'top',
};

describe('the atlas of a typeface', () => {
  const LETTERING = { ...SETTING, fontSize: 1, outlineWidth: 0 };
  const ideographs = (count, first = 0) =>
    String.fromCharCode(...Array.from({ length: count }, (_, n) => 0x4e00 + first + n));

  /** Each letter fills a whole font size, as an ideograph does, whatever fonts the machine has. */
  function squareTypeface() {
    const side = 64 + 2 * 11;
    const field = new Uint8Array(side * side);
    return Object.assign(new Typeface('normal', 'Oracle'), {
      glyphOf: (letter) => {
        field.fill(letter.charCodeAt(0) % 256);
        return { field, width: side, height: side, left: 0, top: 0 };
      },
    });
  }

  function written(words, typeface) {
    const mesh = new TextMesh();
    mesh.write(words, typeface, LETTERING);
    const shader = { uniforms: {}, vertexShader: '', fragmentShader: '' };
    mesh.material.onBeforeCompile(shader);
    const atlas = shader.uniforms.letters.value;
    const { letter } = mesh.geometry.attributes;
    const sampleAt = (corner) =>
      atlas.image.data[
        Math.floor(letter.getY(corner)) * atlas.image.width + Math.floor(letter.getX(corner))
      ];
    const isWhole = () =>
      [...words].every((sign, at) =>
        [4 * at, 4 * at + 3].every((corner) => sampleAt(corner) === sign.charCodeAt(0) % 256),
      );
    return { atlas, isWhole };
  }

  it('holds 2,185 different letters of one text, and refuses one more', () => {
    expect(written(ideographs(2185), squareTypeface()).isWhole()).to.equal(true);
    expect(() => written(ideographs(2186), squareTypeface())).to.throw('too many different');
  });

  it('is followed by another when it is full, and stays with the texts that use it', () => {
    const typeface = squareTypeface();
    const [first, second, third, fourth] = [
      ideographs(2000),
      ideographs(185, 2000),
      ideographs(2, 2184),
      ideographs(3),
    ].map((words) => written(words, typeface));
    const all = [first, second, third, fourth];
    expect(all.map(({ atlas }) => atlas === first.atlas)).to.deep.equal([true, true, false, false]);
    expect(fourth.atlas === third.atlas).to.equal(true);
    expect(all.map(({ isWhole }) => isWhole())).to.deep.equal([true, true, true, true]);
  });

  it('draws a piece of 30 font sizes, and refuses one of 31', () => {
    const typeface = new Typeface('normal', 'Oracle');
    const piece = (width) => 'l'.repeat(Math.ceil(width / typeface.widthOf('l')));
    expect(typeface.glyphOf(piece(30)).width).to.be.within(30 * 64, 2000);
    expect(() => typeface.glyphOf(piece(31.2))).to.throw('Put a space in it');
  });
});

describe('typeset', () => {
  const metrics = { ascent: 0.8, descent: 0.2, widthOf: (words) => [...words].length };
  const set = (words, setting) => typeset(words, metrics, { ...SETTING, ...setting });
  const rowsOf = (...given) =>
    Object.values(Object.groupBy(set(...given).letters, ({ y }) => y)).map((row) =>
      row.reduce((line, { text, x }) => line.padEnd(x) + text, ''),
    );

  it('breaks at spaces, after hyphens and between ideographs', () => {
    expect(rowsOf('a bb well-known enormously', { maxWidth: 5 })).to.deep.equal([
      'a bb',
      'well-',
      'known',
      'enormously',
    ]);
    expect(rowsOf('日本語。です', { maxWidth: 3 })).to.deep.equal(['日本', '語。で', 'す']);
    expect(rowsOf('a b cccc d e', { maxWidth: 5, textAlign: 'justify' })).to.deep.equal([
      'a   b',
      'cccc',
      'd e',
    ]);
  });

  it('keeps every letter of any text, at a finite place', () => {
    const random = seeded(8);
    const signs = [...'ab  \n\t-1.(אב سل日😀\u0301\u200d'];
    for (let round = 0; round < 400; round++) {
      const words = Array.from({ length: round % 40 }, () => random.pick(signs)).join('');
      const { letters } = set(words, {
        maxWidth: round % 9,
        textAlign: random.pick(['justify', 'right']),
      });
      expect(letters.every(({ x, y }) => Number.isFinite(x + y))).to.equal(true);
      const kept = (all) => [...all.replace(/[\s\u0301]/g, '').replaceAll(')', '(')].sort();
      expect(kept(letters.map(({ text }) => text).join(''))).to.deep.equal(kept(words));
    }
  });
});

describe('the words inside a text', () => {
  it('are not shown as HTML beside a label that is', async () => {
    const scene = await mountScene('<text>Words</text><html><b>Label</b></html>');
    const isSeen = (element) => {
      const range = new Range();
      range.selectNodeContents(element.firstChild);
      return range.getClientRects().length > 0;
    };
    expect([...scene.children].map(isSeen)).to.deep.equal([false, true]);
  });
});

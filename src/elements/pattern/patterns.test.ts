import { clock } from '../../core/motion/clock.js';
import { defineShape, makePlus } from '../../core/shapes/index.js';
import {
  at,
  drawn,
  errorsFrom,
  expect,
  framesRequested,
  mount,
  mouse,
  Picture,
  record,
  rendered,
  screenshot,
  stage,
  takeWarnings,
} from '../../testing/index.js';
import '../input/index.js';
import './index.js';

const BOX = 'style="width: 100px; height: 100px"';
const patternWith = (attributes) => mount(`<shape-pattern ${attributes} ${BOX}></shape-pattern>`);
const sizeOf = (element) => [element.offsetWidth, element.offsetHeight];
const isInk = (r, g, b) => r + g + b < 750;
const messagesOf = async (action) => (await errorsFrom(action)).map(({ message }) => message);

async function change(element, values) {
  Object.assign(element, values);
  await element.updateComplete;
  return screenshot(element);
}

describe('<shape-pattern>', () => {
  it('lists its centres row by row, past all four edges', async () => {
    const pattern = await patternWith('');
    const steps = [-10, 10, 30, 50, 70, 90, 110];
    expect(pattern.centers).to.deep.equal(steps.flatMap((y) => steps.map((x) => [x, y])));
    Object.assign(pattern, { spacing: 50, stagger: 7, start: [1, 2] });
    expect(pattern.centers).to.deep.include.members([
      [1, 2],
      [51, 2],
      [8, 52],
      [15, 102],
      [-6, -48],
    ]);
  });

  it('lies behind its content, takes its height from it, and follows resizes', async () => {
    const pattern =
      await mount(`<shape-pattern shape="square" element-color="red" style="width: 90px; padding: 10px">
      <button style="display: block; width: 40px; height: 30px; border: 0; background: blue"></button>
    </shape-pattern>`);
    expect(sizeOf(pattern)).to.deep.equal([110, 50]);
    const picture = await screenshot(pattern);
    expect([picture.hex(3, 3), picture.hex(30, 25)]).to.deep.equal(['#ff0000', '#0000ff']);
    const clicks = record(pattern.firstElementChild, 'click');
    await mouse.click(at(pattern, 30, 25));
    expect(clicks).to.have.length(1);
    pattern.style.width = '300px';
    await rendered();
    expect((await screenshot(pattern)).hex(315, 45)).to.equal('#ff0000');
    pattern.replaceChildren();
    await drawn();
    expect(sizeOf(pattern)).to.deep.equal([320, 170]);
  });

  it('takes width and height as a size that CSS overrides', async () => {
    const pattern = await mount('<shape-pattern width="80" height="60"></shape-pattern>');
    expect(sizeOf(pattern)).to.deep.equal([80, 60]);
    pattern.style.height = '30px';
    expect(sizeOf(pattern)).to.deep.equal([80, 30]);
  });

  it('gives formulas the index, row, column and place of each shape', async () => {
    const pattern = await patternWith(`shape="square" element-width="18" spacing="20"
      element-color="=rgb(index, 100 + 10 row + column, x + y)"`);
    expect((await screenshot(pattern)).at(50, 30)).to.deep.equal([17, 112, 80, 255]);
  });

  it('stays one tile while its formulas ask nothing about a shape', async () => {
    const input = await mount(`<shapley-input name="n" value="5"></shapley-input>
      <shape-pattern element-width="n > 9 ? 2 + mod(index, 9) : 2n" ${BOX}></shape-pattern>`);
    const pattern = input.nextElementSibling;
    expect(pattern.shadowRoot.querySelector('pattern')).to.exist;
    expect(pattern.centers).to.deep.include([5, 5]);
    input.value = 10;
    await drawn();
    expect(pattern.shadowRoot.querySelector('pattern')).to.equal(null);
  });

  it('draws the large shapes whose centres lie far outside', async () => {
    const pattern = await patternWith('spacing="20" element-width="x == -50 && y == 50 ? 140 : 0"');
    expect((await screenshot(pattern)).count(isInk)).to.equal(0);
    const picture = await change(pattern, { elementWidth: 140, opacity: 'x == -50 && y == 50' });
    expect([picture.hex(15, 50), picture.hex(25, 50)]).to.deep.equal(['#000000', '#ffffff']);
  });

  it('gives the same picture for the same seed, its own or that of its background', async () => {
    const random = 'element-width="18 random(index)"';
    const [a, b, c] = await Promise.all(
      [3, 3, 4].map((seed) => patternWith(`${random} seed="${seed}"`)),
    );
    const background = await mount(
      `<pattern-background seed="3" ${BOX}><shape-pattern ${random}></shape-pattern></pattern-background>`,
    );
    expect(b.toSVG()).to.equal(a.toSVG());
    expect(background.toSVG()).to.equal(a.toSVG());
    expect(c.toSVG()).not.to.equal(a.toSVG());
  });

  it('takes elementProps as an object, which keeps the tile, or as a function', async () => {
    const pattern = await patternWith('');
    expect(
      (await change(pattern, { elementProps: { fill: 'red', 'stroke-width': 0 } })).hex(10, 10),
    ).to.equal('#ff0000');
    expect(pattern.shadowRoot.querySelector('pattern')).to.exist;
    const seen = [];
    const elementProps = ({ center, index }) => (
      (seen[index] = center),
      { fill: center[0] < 50 ? 'lime' : 'blue' }
    );
    const picture = await change(pattern, { elementProps });
    expect([picture.hex(10, 10), picture.hex(90, 10)]).to.deep.equal(['#00ff00', '#0000ff']);
    expect(seen).to.deep.equal(pattern.centers);
  });

  it('takes a custom shape as a function, a D, a path or a name that comes late', async () => {
    const plus = await screenshot(await patternWith('shape="plus"'));
    const pattern = await patternWith('');
    const data = 'M1 0H2V1H3V2H2V3H1V2H0V1H1Z';
    for (const shape of [() => data, makePlus(), ({ index }) => (index % 2 ? 'plus' : makePlus())])
      expect((await change(pattern, { shape })).differenceFrom(plus, 24)).to.equal(0);
    expect((await change(pattern, { shape: 'star', d: data })).differenceFrom(plus)).to.equal(0);
    await errorsFrom(() => Object.assign(pattern, { shape: 'late', d: null }));
    const undo = defineShape('late', data);
    expect((await change(pattern, {})).differenceFrom(plus)).to.equal(0);
    pattern.remove();
    undo();
  });

  it('follows currentColor and variables', async () => {
    const pattern = await patternWith('stroke="var(--line, red)" stroke-width="6" spacing="40"');
    Object.assign(pattern.style, { color: 'blue' });
    pattern.style.setProperty('--line', 'lime');
    await rendered();
    await rendered();
    const picture = await change(pattern, {});
    expect([picture.hex(20, 20), picture.hex(30, 20)]).to.deep.equal(['#0000ff', '#00ff00']);
  });

  describe('in motion', () => {
    beforeEach(() => (clock.manual = true));
    afterEach(() => (clock.manual = false));

    it('reads the time of its background, and holds it while paused', async () => {
      const background = await mount(`<pattern-background ${BOX}>
        <shape-pattern spacing="100" start="10 time, 0"></shape-pattern></pattern-background>`);
      const pattern = background.firstElementChild;
      const left = () => pattern.centers.find(([x, y]) => x >= 0 && y === 0)[0];
      const steps = () => [0.05, 0.05].forEach((seconds) => clock.step(seconds));
      steps();
      expect(left()).to.be.closeTo(1, 1e-6);
      await change(background, {});
      pattern.paused = true;
      left();
      steps();
      expect(left()).to.be.closeTo(1, 1e-6);
    });

    it('moves each shape to its new value, and then rests', async () => {
      const pattern = await patternWith(
        'spacing="50" element-width="10 + 0 index" update-duration="1s" update-ease="linear"',
      );
      await change(pattern, { elementWidth: '30 + 0 index' });
      clock.step(0.5);
      const picture = await screenshot(pattern);
      expect([picture.hex(33, 25), picture.hex(37, 25)]).to.deep.equal(['#000000', '#ffffff']);
      clock.step(0.6);
      clock.manual = false;
      expect(await framesRequested()).to.equal(0);
    });
  });
});

describe('a pattern with bad input', () => {
  it('refuses a spacing of zero or less', async () => {
    for (const attributes of [
      'spacing="0"',
      'spacing="-4"',
      'spacing-between-rows="0"',
      'spacing="1e-9"',
      'element-width="0"',
    ]) {
      const messages = await messagesOf(() => patternWith(attributes));
      expect(messages, attributes).to.have.length(1);
      expect(messages[0]).to.match(/^<shape-pattern.*Give (more than 0|a spacing of 0.01 or more)/);
    }
  });

  it('draws 20,000 varying shapes, refuses more, and recovers', async () => {
    const pattern = await mount(
      '<shape-pattern spacing="4" element-width="2 + 0 index" width="792" height="392"></shape-pattern>',
    );
    expect(pattern.centers).to.have.length(20_000);
    const [message] = await messagesOf(() => (pattern.height = 396));
    expect(message).to.match(
      /^<shape-pattern spacing="4">: It takes 20200 shapes, and the limit is 20000/,
    );
    expect([pattern.centers, (await screenshot(pattern)).count(isInk)]).to.deep.equal([[], 0]);
    expect((await change(pattern, { spacing: 8 })).count(isInk)).to.be.above(0);
  });

  it('refuses more than 2,500 shapes around one cell', async () => {
    const pattern = await patternWith('spacing="2" element-width="96"');
    expect(pattern.shadowRoot.querySelector('pattern')).to.exist;
    expect((await messagesOf(() => (pattern.elementWidth = 97)))[0]).to.match(/limit is 2500/);
  });

  for (const [name, good, bad] of [
    ['spacing', 0.01, 0.0099],
    ['spacing-between-rows', 0.01, 0.0099],
    ['width', 0.01, 0.0099],
    ['height', 0.01, 0.0099],
    ...['spacing', 'spacing-between-rows', 'stagger', 'corner-radius', 'stroke-width'].map(
      (name) => [name, 1e6, 1e6 + 1],
    ),
  ]) {
    it(`takes a ${name} of ${good}, and not of ${bad}`, async () => {
      const messagesAt = (value) =>
        messagesOf(() => patternWith(`${name}="${value}" element-width="0.02"`));
      expect(await messagesAt(good)).to.deep.equal([]);
      expect(await messagesAt(bad)).to.have.length(1);
    });
  }

  it('takes a million segments in shapes that vary, and no more', async () => {
    const pattern = await mount(
      '<shape-pattern spacing="10" element-width="2 + 0 index" width="80" height="80"></shape-pattern>',
    );
    const messagesAt = (segments) =>
      messagesOf(() => (pattern.d = `M0 0V1${'h1'.repeat(segments - 2)}`));
    expect(await messagesAt(10_000)).to.deep.equal([]);
    expect(pattern.centers).to.have.length(100);
    expect(await messagesAt(10_001)).to.have.length(1);
  });

  it('takes back the error of one shape, also while another shape has no value', async () => {
    const pattern = await patternWith('');
    const errors = record(pattern, 'shapley-error');
    const scale = await mount('<shapley-input name="k" label="k" value="1"></shapley-input>');
    pattern.rotate = ({ index }) => (index ? 0 : undefined);
    pattern.opacity = 'index == 3 ? k : 1';
    for (const value of [2, 1, 2]) {
      scale.value = value;
      await drawn();
    }
    expect([errors.length, takeWarnings().length]).to.deep.equal([2, 1]);
  });

  it('refuses a long path many times over', async () => {
    const d = `M0 0${'l1 1 1-1'.repeat(20_000)}`;
    const pattern = await patternWith('spacing="10"');
    for (const values of [
      { d, rotate: 'index' },
      { d: null, elementProps: () => ({ d }) },
    ])
      expect(
        (
          await messagesOf(() => Object.assign(pattern, values, { spacing: pattern.spacing + 1 }))
        )[0],
      ).to.match(/wider spacing/);
  });

  it('leaves out only the shapes whose formula fails, and says so once', async () => {
    let pattern;
    const messages = await messagesOf(
      async () => (pattern = await patternWith('element-width="x - 40"')),
    );
    expect(messages).to.have.length(1);
    const picture = await screenshot(pattern);
    expect([picture.hex(10, 10), picture.hex(90, 10)]).to.deep.equal(['#ffffff', '#000000']);
  });

  it('finds no error in a formula that only fails where there is no shape', async () => {
    expect(await messagesOf(() => patternWith('element-width="abs(100 / x)"'))).to.deep.equal([]);
  });

  it('tells of an error of its shapes again if it comes back', async () => {
    const input = await mount(`<shapley-input name="n" value="90"></shapley-input>
      <shape-pattern spacing="20" element-width="n / 2 + x / 9" ${BOX}></shape-pattern>`);
    const errors = record(input.parentElement, 'shapley-error');
    for (const value of [0, 90, 0]) {
      input.value = value;
      await drawn();
    }
    expect([errors.length, takeWarnings().length]).to.deep.equal([2, 1]);
  });

  it('suggests the names of a shape only where they can be read', async () => {
    expect((await messagesOf(() => patternWith('rotate="indx"'))).join()).to.match(
      /Did you mean "index"/,
    );
    expect((await messagesOf(() => patternWith('stagger="index"'))).join()).to.match(
      /Use one of: time/,
    );
  });

  it('names a bad key, value or throw of elementProps', async () => {
    const pattern = await patternWith('');
    for (const [elementProps, expected] of [
      [{ fil: 'red' }, /no "fil". Did you mean "fill"/],
      [() => ({ fill: 'url(x)' }), /"fill" is wrong/],
      [() => JSON.parse('{'), /JSON/],
      [3, /an object or a function/],
    ])
      expect((await messagesOf(() => (pattern.elementProps = elementProps))).join()).to.match(
        expected,
      );
  });

  it('lets no size or seed read itself', async () => {
    for (const tag of ['shape-pattern', 'pattern-background']) {
      const messages = await messagesOf(() => mount(`<${tag} height="height + 1"></${tag}>`));
      expect(messages.join()).to.match(/Unknown name "height"/);
    }
    const messages = await messagesOf(() => patternWith('seed="seed" rotate="random(index)"'));
    expect(messages.join()).to.match(/Unknown name "seed"/);
  });

  it('refuses to export what has no size', async () => {
    const pattern = await patternWith('hidden');
    expect(() => pattern.toSVG()).to.throw(/no size/);
  });
});

describe('<pattern-background>', () => {
  const solid = (color, more = '') =>
    `<shape-pattern shape="square" element-color="${color}" ${more}></shape-pattern>`;
  const middleOf = async (element) => (await change(element, {})).hex(50, 50);

  it('stacks, blends, hides and reorders its layers in one SVG', async () => {
    const background = await mount(`<pattern-background background-color="white" ${BOX}>
      ${solid('yellow')}<div>${solid('cyan')}</div></pattern-background>`);
    const [yellow, cyan] = background.querySelectorAll('shape-pattern');
    expect(await middleOf(background)).to.equal('#00ffff');
    expect(cyan.shadowRoot.querySelector('path')).to.equal(null);
    cyan.blendMode = 'multiply';
    expect(await middleOf(background)).to.equal('#00ff00');
    background.append(yellow);
    expect(await middleOf(background)).to.equal('#ffff00');
    yellow.hidden = true;
    expect(await middleOf(background)).to.equal('#00ffff');
    expect((await Picture.of(cyan.toSVG())).hex(99, 99)).to.equal('#00ffff');
  });

  it('gives a layer back when it leaves', async () => {
    const background = await mount(
      `<pattern-background ${BOX}>${solid('red', BOX)}</pattern-background>`,
    );
    const pattern = stage().appendChild(background.firstElementChild);
    expect([await middleOf(pattern), await middleOf(background)]).to.deep.equal([
      '#ff0000',
      '#ffffff',
    ]);
  });

  it('finds layers in shadow roots and slots', async () => {
    const wrapper = stage().appendChild(document.createElement('div'));
    wrapper.innerHTML = solid('red');
    wrapper.attachShadow({ mode: 'open' }).innerHTML =
      `<pattern-background ${BOX}><slot></slot></pattern-background>`;
    await drawn();
    const background = wrapper.shadowRoot.firstChild;
    expect((await Picture.of(background.toSVG())).hex(50, 50)).to.equal('#ff0000');
  });

  it('scales a picture of a given size to cover its box', async () => {
    const background = await mount(`<pattern-background width="50" height="25">
      <pattern-shape shape="square" width="10" fill="red"></pattern-shape></pattern-background>`);
    expect(sizeOf(background)).to.deep.equal([50, 25]);
    background.style.width = '200px';
    expect(sizeOf(background)).to.deep.equal([200, 100]);
    background.style.height = '200px';
    const picture = await change(background, {});
    expect([picture.hex(62, 62), picture.hex(58, 100), picture.hex(138, 138)]).to.deep.equal([
      '#ff0000',
      '#ffffff',
      '#ff0000',
    ]);
  });

  it('hands clicks to single shapes, which formulas know by name', async () => {
    const background = await mount(`<pattern-background ${BOX}>
      <pattern-shape name="sun" center="30 30" width="40"></pattern-shape>
      <shape-pattern start="sun.x + sun.width, sun.y" spacing="200"></shape-pattern></pattern-background>`);
    const clicks = record(background, 'click');
    await mouse.click(at(background, 35, 30));
    await mouse.click(at(background, 90, 90));
    expect(clicks.map(({ target }) => target.localName)).to.deep.equal([
      'pattern-shape',
      'pattern-background',
    ]);
    expect(clicks[0].hit.x).to.be.closeTo(35, 1);
    expect(background.lastElementChild.centers).to.deep.include([70, 30]);
  });

  it('hits a stroke as it is drawn, with its joins', async () => {
    const background = await mount(`<pattern-background ${BOX}><pattern-shape shape="square"
      center="50 50" width="40" stroke="red" stroke-width="40"></pattern-shape></pattern-background>`);
    const shape = background.firstElementChild;
    const clicks = record(shape, 'click');
    await mouse.click(at(background, 13, 13));
    expect(clicks).to.have.length(1);
    shape.strokeLinejoin = 'round';
    await drawn();
    await mouse.click(at(background, 13, 13));
    expect(clicks).to.have.length(1);
  });

  it('reports a mistyped layer, and a shape outside it', async () => {
    const messages = await messagesOf(async () => {
      await mount('<pattern-background><shape-patern></shape-patern></pattern-background>');
      await mount('<pattern-shape></pattern-shape>');
    });
    expect(messages.join()).to.match(
      /Did you mean <shape-pattern>.*Put it inside <pattern-background>/,
    );
  });
});

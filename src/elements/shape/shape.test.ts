import { clock } from '../../core/motion/clock.js';
import {
  at,
  drawn,
  errorsFrom,
  expect,
  mount,
  mouse,
  nextEvent,
  Picture,
  press,
  record,
  rendered,
  screenshot,
  spoken,
  stage,
  takeWarnings,
} from '../../testing/index.js';
import { D, shapeNames } from './index.js';

const [RED, BLUE, WHITE] = ['#ff0000', '#0000ff', '#ffffff'];

const shapeWith = (attributes, style = '', content = '') =>
  mount(`<shapley-shape ${attributes} style="margin: 30px; ${style}">${content}</shapley-shape>`);
const sizeOf = (element) => [element.offsetWidth, element.offsetHeight];
const outlineOf = (shape) => shape.shadowRoot.querySelector('path');
const isRed = (r, g, b) => r > 250 && g < 128 && b < 128;

describe('the box of <shapley-shape>', () => {
  for (const [style, size] of Object.entries({
    'width: 200px': [200, 100],
    'height: 20px': [40, 20],
    'width: 16px': [16, 8],
    'width: 60px; height: 90px': [60, 90],
    'width: 90px; --shapley-aspect-ratio: 3 / 1': [90, 30],
    '': [100, 50],
  })) {
    it(`is ${size.join(' by ')} for a capsule with "${style}", in any parent`, async () => {
      for (const display of ['block', 'flex', 'flex; flex-direction: column', 'grid']) {
        const parent = await mount(
          `<div style="height: 300px; display: ${display}"><shapley-shape shape="capsule" style="${style}">.</shapley-shape></div>`,
        );
        expect(sizeOf(parent.firstChild), display).to.deep.equal(size);
      }
    });
  }

  it('grows to its content where no size is given', async () => {
    const content = '<div style="width: 200px; height: 10px"></div>';
    const shape = await shapeWith('shape="capsule"', '', content);
    expect(sizeOf(shape)).to.deep.equal([232, 116]);
    shape.style.setProperty('--shapley-aspect-ratio', 'auto');
    expect(sizeOf(shape)).to.deep.equal([232, 26]);
  });

  it('fits every named shape to its box exactly', async () => {
    const shape = await shapeWith('', 'width: 150px; height: 70px');
    for (const name of shapeNames()) {
      shape.shape = name;
      await shape.updateComplete;
      const { x, y, width, height } = outlineOf(shape).getBBox();
      for (const miss of [x, y, width - 150, height - 70]) expect(miss, name).to.be.closeTo(0, 0.1);
    }
  });

  it('takes d before sides before shape, and sref for shape', async () => {
    const shape = await shapeWith('sref="capsule"', 'width: 120px');
    const heights = [shape.offsetHeight];
    for (const [name, value] of Object.entries({
      shape: 'square',
      sides: 6,
      d: new D('M0 0H4V1Z'),
      rotate: '0.25turn',
    })) {
      shape[name] = value;
      await shape.updateComplete;
      heights.push(shape.offsetHeight);
    }
    expect(heights).to.deep.equal([60, 120, 104, 30, 480]);
    expect(takeWarnings().join()).to.include('shape is ignored');
  });

  it('follows a resize before it is painted, also where the size decides the shape', async () => {
    const errors = record(window, 'error');
    const shape = await shapeWith('sides="width / 20"', 'width: 80px');
    shape.style.width = '120px';
    await rendered();
    await rendered();
    expect(sizeOf(shape)).to.deep.equal([120, 104]);
    expect(outlineOf(shape).getBBox().height).to.be.closeTo(103.9, 0.1);
    expect(errors).to.deep.equal([]);
  });
});

describe('what <shapley-shape> paints', () => {
  it('clips the background and the content, with any padding', async () => {
    const content = '<div style="height: 100%; background: blue"></div>';
    const shape = await shapeWith(
      'shape="diamond"',
      'width: 100px; padding-left: 50px; background: red',
      content,
    );
    let picture = await screenshot(shape);
    const colours = (...points) => points.map(([x, y]) => picture.hex(x, y));
    expect(colours([5, 50], [95, 50], [20, 20], [80, 80], [72, 72])).to.deep.equal([
      RED,
      BLUE,
      WHITE,
      WHITE,
      BLUE,
    ]);
    shape.style.padding = '50px 0 0';
    await rendered();
    picture = await screenshot(shape);
    expect(colours([50, 5], [50, 95], [20, 80], [28, 72])).to.deep.equal([RED, BLUE, WHITE, BLUE]);
  });

  it('shows no background through text that is clipped away', async () => {
    const shape = await shapeWith(
      'shape="diamond"',
      'width: 100px; background: red; color: transparent',
      '████████ '.repeat(6),
    );
    expect((await screenshot(shape)).count(isRed)).to.be.closeTo(5000, 110);
  });

  it('draws the whole stroke over the content, as wide on every side of a stretched shape', async () => {
    const image = '<div slot="background" style="background: blue"></div>';
    const shape = await shapeWith(
      'shape="circle" stroke="red" stroke-width="10"',
      'width: 300px; height: 60px',
      image,
    );
    const picture = await screenshot(shape, 10);
    const redIn = (pixelAt) =>
      Array.from({ length: 30 }, (_, step) => pixelAt(step)).filter((pixel) => isRed(...pixel))
        .length;
    expect([redIn((x) => picture.at(x, 40)), redIn((y) => picture.at(160, y))]).to.deep.equal([
      10, 10,
    ]);
    expect(picture.hex(160, 40)).to.equal(BLUE);
  });

  it('rounds corners in px', async () => {
    const shape = await shapeWith('corner-radius="20" fill="red"', 'width: 200px; height: 60px');
    const twin = await mount(
      '<div style="width: 200px; height: 60px; border-radius: 20px; background: red"></div>',
    );
    expect((await screenshot(shape)).differenceFrom(await screenshot(twin), 100)).to.equal(0);
  });

  it('is tinted until it has a fill or a background', async () => {
    const middles = [];
    for (const [attributes, style] of [
      [''],
      ['fill="none"'],
      ['', '--shapley-bg-color: #00f0'],
      ['', 'background: none'],
    ])
      middles.push((await screenshot(await shapeWith(attributes, style))).hex(50, 50));
    expect(middles[0]).not.to.equal(WHITE);
    expect(middles.slice(1)).to.deep.equal([WHITE, WHITE, WHITE]);
  });

  it('takes variables, which attributes and parts override', async () => {
    const variables =
      '--shapley-bg-color: red; --shapley-stroke-color: blue; --shapley-stroke-width: 20; --shapley-stroke-linejoin: miter';
    const shape = await shapeWith('', variables);
    const seen = async () => {
      await shape.updateComplete;
      const picture = await screenshot(shape, 10);
      return [picture.hex(60, 60), picture.hex(1, 1)];
    };
    expect(await seen()).to.deep.equal([RED, BLUE]);
    await mount('<style>shapley-shape::part(path) { fill: lime; stroke: black }</style>');
    expect(await seen()).to.deep.equal(['#00ff00', '#000000']);
    shape.parentElement.nextElementSibling.remove();
    Object.assign(shape, { fill: 'blue', stroke: 'red' });
    expect(await seen()).to.deep.equal([BLUE, RED]);
  });

  it('casts a shadow of the outline, and takes a filter', async () => {
    const shape = await shapeWith('shape="diamond" fill="blue"', '--shapley-shadow: 20px 0 0 red');
    const picture = await screenshot(shape, 30);
    expect([picture.hex(140, 80), picture.hex(140, 40)]).to.deep.equal([RED, WHITE]);
    shape.style.setProperty('--shapley-filter', 'invert(1)');
    expect((await screenshot(shape)).hex(50, 50)).to.equal('#ffff00');
  });

  it('is clipped by --shapley-clip in place of its outline', async () => {
    await mount(
      '<shapley-cache><shapley-def name="wedge" d="M0 0H1L0 1Z"></shapley-def></shapley-cache>',
    );
    for (const clip of ['polygon(0 0, 100% 0, 0 100%)', 'url(#wedge-clip)']) {
      const shape = await shapeWith('shape="diamond"', `background: red; --shapley-clip: ${clip}`);
      const picture = await screenshot(shape);
      expect([picture.hex(5, 5), picture.hex(60, 60)], clip).to.deep.equal([RED, WHITE]);
    }
  });

  it('exports its background colour and its whole stroke', async () => {
    const shape = await shapeWith(
      'shape="star" stroke="blue" stroke-width="12"',
      'width: 100px; height: 100px; background: red',
    );
    const screen = await screenshot(shape, 6);
    for (const file of [shape.toSVG(), await shape.toBlob({ scale: 1 })])
      expect((await Picture.of(file, 'white')).differenceFrom(screen, 64)).to.be.below(0.002);
  });

  it('draws bad path data up to the error, and says where that is', async () => {
    let shape;
    const [error] = await errorsFrom(
      async () => (shape = await shapeWith('d="M0 0H2V1H0 oops" fill="red"')),
    );
    expect(error.message).to.match(/^<shapley-shape d="M0 0H2V1H0 oops">: .*11/);
    expect(sizeOf(shape)).to.deep.equal([100, 50]);
    expect((await screenshot(shape)).hex(50, 25)).to.equal(RED);
  });

  it('morphs from one shape to the next', async () => {
    const shape = await shapeWith(
      'shape="diamond" fill="red" update-duration="1s" update-ease="linear"',
    );
    clock.manual = true;
    shape.shape = 'square';
    await shape.updateComplete;
    const areas = [];
    for (const seconds of [0, 0.5, 0.5]) {
      clock.step(seconds);
      areas.push((await screenshot(shape)).count(isRed));
    }
    clock.manual = false;
    expect(areas[0]).to.be.closeTo(5000, 110);
    expect(areas[1]).to.be.within(5500, 9500);
    expect(areas[2]).to.equal(10_000);
  });

  for (const [name, style] of [
    ['circle', ''],
    ['triangle', 'padding: 10px 30px 0 0'],
    ['heart', ''],
  ]) {
    it(`wraps text inside a ${name} with flow`, async () => {
      const words = '<span>so</span> <span>many</span> <span>words</span> '.repeat(
        name === 'circle' ? 26 : 7,
      );
      const shape = await shapeWith(
        `shape="${name}" flow`,
        `width: 340px; font-size: 14px; ${style}`,
        words,
      );
      const origin = shape.getBoundingClientRect();
      const isInside = (word) => {
        const { left, right, top, bottom } = word.getBoundingClientRect();
        return [left, right].every((x) =>
          [top, bottom].every((y) =>
            outlineOf(shape).isPointInFill(new DOMPoint(x - origin.x, y - origin.y)),
          ),
        );
      };
      expect([...shape.children].every(isInside)).to.equal(true);
      shape.flow = false;
      await shape.updateComplete;
      expect([...shape.children].every(isInside)).to.equal(false);
    });
  }
});

describe('using <shapley-shape>', () => {
  it('is hit inside the outline only, in its padding too', async () => {
    const shape = await shapeWith(
      'shape="diamond" as="button"',
      'padding: 30px; width: 100px',
      'Go',
    );
    const clicks = record(shape.parentElement, 'click');
    await mouse.click(at(shape, 10, 10));
    await mouse.click(at(shape, 50, 5));
    expect(clicks.map(({ target }) => target)).to.deep.equal([shape.parentElement, shape]);
    expect(shape.shadowRoot.activeElement.localName).to.equal('button');
  });

  it('is a button for the keyboard, with a ring outside its outline', async () => {
    const style =
      '--shapley-focus-color: red; --shapley-stroke-width: 6px; --shapley-stroke-color: blue';
    const shape = await shapeWith('shape="circle" as="button" fill="none"', style, 'Go');
    const clicks = record(shape, 'click');
    await press('Tab', 'Enter', 'Space');
    await shape.updateComplete;
    expect(clicks).to.have.length(2);
    const picture = await screenshot(shape, 10);
    expect([0, 3, 6, 10, 16].map((x) => picture.hex(x, 60))).to.deep.equal([
      WHITE,
      RED,
      WHITE,
      BLUE,
      WHITE,
    ]);
    expect(picture.hex(9, 9)).to.equal(WHITE);
    shape.blur();
    await shape.updateComplete;
    expect((await screenshot(shape, 10)).count(isRed)).to.equal(0);
  });

  it('tells a screen reader what it is', async () => {
    await mount(`
      <shapley-shape as="h3">Title</shapley-shape>
      <shapley-shape as="button" label="Close">×</shapley-shape>
      <shapley-shape href="#more">More</shapley-shape>
      <shapley-shape label="A square"></shapley-shape>
      <shapley-shape label="A card">Text</shapley-shape>`);
    expect(await spoken()).to.deep.include.members([
      { role: 'heading', name: 'Title' },
      { role: 'button', name: 'Close' },
      { role: 'link', name: 'More' },
      { role: 'image', name: 'A square' },
      { role: 'group', name: 'A card' },
    ]);
  });

  it('follows a link, but never one that is a script', async () => {
    const shape = await shapeWith('href="#shaped"', '', 'More');
    const followed = nextEvent(window, 'hashchange');
    await mouse.click(at(shape));
    expect((await followed).newURL).to.match(/#shaped$/);
    const [error] = await errorsFrom(() => (shape.href = ' java\nscript:fail()'));
    expect(error.message).to.include('cannot hold a script');
    expect(shape.shadowRoot.querySelector('[href]')).to.equal(null);
  });

  it('submits its form, unless it is disabled', async () => {
    const form = await mount(
      '<form><shapley-shape as="button" type="submit" disabled>Send</shapley-shape></form>',
    );
    const clicks = record(form, 'click');
    await mouse.click(at(form.firstChild));
    expect(clicks).to.have.length(0);
    form.firstChild.disabled = false;
    await drawn(form);
    const submitted = new Promise(
      (resolve) => (form.onsubmit = (event) => (event.preventDefault(), resolve(event))),
    );
    await mouse.click(at(form.firstChild));
    expect((await submitted).target).to.equal(form);
  });

  it('can be focused as soon as it is added', () => {
    const block = stage();
    block.innerHTML = '<shapley-shape as="button">Go</shapley-shape>';
    block.firstChild.focus();
    expect(document.activeElement).to.equal(block.firstChild);
  });
});

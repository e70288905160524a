import { clock } from '../../core/motion/clock.js';
import {
  at,
  drawn,
  errorsFrom,
  expect,
  framesRequested,
  mount,
  mouse,
  nextEvent,
  record,
  rendered,
  touch,
} from '../../testing/index.js';
import './testing/probes.js';

const sheetWith = (attributes, style = '') =>
  mount(
    `<probe-sheet style="${style}"><probe-dot name="A" ${attributes}></probe-dot></probe-sheet>`,
  );

describe('a host', () => {
  it('draws once for many changes', async () => {
    const sheet = await sheetWith('');
    const { draws } = sheet;
    for (let x = 1; x <= 50; x++) {
      sheet.firstChild.x = x;
      await Promise.resolve();
    }
    await sheet.updateComplete;
    expect(sheet.draws).to.equal(draws + 1);
  });

  it('follows a resize without being asked', async () => {
    const sheet = await sheetWith('x="width"');
    sheet.style.width = '150.5px';
    await rendered();
    expect(sheet.firstChild.circle.getAttribute('cx')).to.equal('150.5');
  });

  it('refuses an export with no size, a bad scale or too many pixels', async () => {
    const sheet = await sheetWith('');
    const refusal = (options) => sheet.toBlob(options).catch(({ message }) => message);
    expect(await refusal({ scale: NaN })).to.contain('above 0');
    expect(await refusal({ scale: 1000 })).to.contain('smaller scale');
    sheet.hidden = true;
    expect(await refusal()).to.contain('no size');
    expect(() => sheet.toSVG()).to.throw('toSVG: the element has no size');
    sheet.remove();
    expect(await refusal()).to.contain('toBlob: the element is not in a page');
  });

  it('exports up to 16,384 pixels a side and 2²⁷ in all', async () => {
    const sheet = await sheetWith('');
    function exportAt(width, height) {
      sheet.style.cssText = `width: ${width}px; height: ${height}px`;
      return sheet.toBlob({ scale: 1 }).then(
        async (png) => {
          const header = new DataView(await png.arrayBuffer());
          return [header.getUint32(16), header.getUint32(20)];
        },
        ({ message }) => message,
      );
    }
    expect(await exportAt(16_384, 8192)).to.deep.equal([16_384, 8192]);
    expect(await exportAt(16_384, 8193)).to.contain('too many');
    expect(await exportAt(16_385, 1)).to.contain('too many');
  });

  it('forgets the page colours that nothing reads any more, and follows the one in use', async () => {
    const sheet = await sheetWith('', '--ink: red');
    for (let alpha = 1; alpha <= 200; alpha++) {
      sheet.tint = `rgb(from var(--ink) r g b / ${alpha / 200})`;
      sheet.drawQueue.flush();
    }
    expect(sheet.shadowRoot.querySelectorAll('i').length).to.be.below(40);
    sheet.style.setProperty('--ink', 'blue');
    await sheet.updateComplete;
    expect(sheet.tintValue).to.deep.equal([0, 0, 255, 1]);
  });
});

describe('time', () => {
  afterEach(() => (clock.manual = false));

  it('follows the clock, and stands still while paused', async () => {
    clock.manual = true;
    const sheet = await sheetWith('x="time"');
    const seen = [];
    for (const paused of [false, true, false]) {
      sheet.paused = paused;
      await sheet.updateComplete;
      clock.step(2);
      seen.push(sheet.firstChild.circle.cx.baseVal.value);
    }
    expect(seen).to.deep.equal([2, 2, 4]);
  });

  for (const [reason, stop, resume] of [
    ['paused', (sheet) => (sheet.paused = true), (sheet) => (sheet.paused = false)],
    ['hidden', (sheet) => (sheet.hidden = true), (sheet) => (sheet.hidden = false)],
    [
      'scrolled away',
      (sheet) => (sheet.style.marginTop = '5000px'),
      (sheet) => sheet.scrollIntoView(),
    ],
    ['unread', (sheet) => (sheet.firstChild.x = 1), (sheet) => (sheet.firstChild.x = 'time')],
  ]) {
    it(`asks for no frame while ${reason}, and goes on afterwards`, async () => {
      const sheet = await sheetWith('x="time"');
      expect(await framesRequested()).to.be.above(0);
      stop(sheet);
      await sheet.updateComplete;
      expect(await framesRequested()).to.equal(0);
      resume(sheet);
      await sheet.updateComplete;
      expect(await framesRequested()).to.be.above(0);
    });
  }

  it('draws a change off screen without a frame', async () => {
    const sheet = await sheetWith('', 'margin-top: 5000px');
    await rendered();
    sheet.firstChild.x = 4;
    expect(sheet.firstChild.result.x).to.equal(4);
    expect(clock.isAsleep).to.equal(true);
    await sheet.updateComplete;
    expect(sheet.firstChild.circle.getAttribute('cx')).to.equal('4');
  });
});

describe('pointers', () => {
  for (const style of [
    '',
    'padding: 9px; border: 5px solid',
    'transform: scale(.5)',
    'zoom: 1.5',
    'transform: rotate(130deg) skewX(20deg)',
    'transform: scaleX(-1)',
    'transform: perspective(300px) rotateY(40deg) rotateX(20deg)',
  ]) {
    it(`land where the browser draws, with "${style}" on a scrolled page`, async () => {
      const sheet = await sheetWith('x="150" y="30"', `margin: 900px 150px; ${style}`);
      sheet.insertAdjacentHTML('beforeend', '<probe-dot x="pointer.x" y="pointer.y"></probe-dot>');
      sheet.scrollIntoView({ block: 'center' });
      await drawn();
      const [target, follower] = sheet.children;
      expect(follower.result).to.deep.equal({ x: 100, y: 50 });
      await mouse.move(at(target.circle));
      expect(follower.result.x).to.be.closeTo(150, 0.6);
      expect(follower.result.y).to.be.closeTo(30, 0.6);
    });
  }

  it('reach the node, and its ancestors once', async () => {
    const sheet = await sheetWith('x="50" y="50"');
    const types = [
      'pointerover',
      'pointerenter',
      'pointerdown',
      'pointerup',
      'click',
      'pointerout',
      'pointerleave',
    ];
    const onNode = record(sheet.firstChild, ...types);
    const above = record(sheet.parentElement, 'pointerdown', 'click');
    await mouse.click(at(sheet, 52, 50));
    await mouse.click(at(sheet, 150, 50));
    expect(onNode.map(({ type }) => type)).to.deep.equal(types);
    expect(onNode[4]).to.deep.include({
      hit: { x: 52, y: 50 },
      datum: 'A',
      clientX: 52,
      pointerType: 'mouse',
    });
    expect(above.map(({ target }) => target.localName)).to.deep.equal([
      'probe-dot',
      'probe-dot',
      'probe-sheet',
      'probe-sheet',
    ]);
  });

  it('drag beyond the edge, and a drag is no click', async () => {
    const sheet = await sheetWith('x="50" y="50"');
    const clicks = record(sheet.firstChild, 'click');
    await mouse.drag([at(sheet, 50, 50), at(sheet, 80, 60), at(sheet, 300, 200)]);
    expect(sheet.firstChild.result).to.deep.equal({ x: 300, y: 200 });
    expect([sheet.firstChild.log.at(-1), clicks.length]).to.deep.equal(['end true', 0]);
  });

  it('drag with two fingers and hold the page still, but scroll it from empty space', async () => {
    const sheet = await sheetWith('x="50" y="250"', 'height: 300px; margin-bottom: 3000px');
    sheet.insertAdjacentHTML('beforeend', '<probe-dot x="150" y="250"></probe-dot>');
    await drawn();
    const upwards = (x) => [250, 200, 150, 100].map((y) => [x, y]);
    await touch(upwards(50), upwards(150));
    expect([...sheet.children].map(({ result }) => result)).to.deep.equal([
      { x: 50, y: 100 },
      { x: 150, y: 100 },
    ]);
    expect(scrollY).to.equal(0);
    const scrolled = nextEvent(document, 'scrollend');
    await touch(upwards(100));
    await scrolled;
    expect(scrollY).to.be.above(50);
  });
});

describe('colours', () => {
  for (const [tint, expected] of Object.entries({
    tomato: [255, 99, 71, 1],
    '#0008': [0, 0, 0, 0.533],
    '=hsl(120, 100, 25)': [0, 128, 0, 1],
    'color-mix(in srgb, var(--ink), black 0%)': [1, 2, 3, 1],
    'oklch(1 0 0)': [255, 255, 255, 1],
    currentColor: [0, 0, 255, 1],
    none: [0, 0, 0, 0],
  })) {
    it(`resolves ${tint}`, async () => {
      const sheet = await mount(
        `<probe-sheet tint="${tint}" style="color: blue; --ink: #010203"></probe-sheet>`,
      );
      expect(sheet.tintValue).to.deep.equal(expected);
    });
  }

  it('follows a variable that changes on an ancestor', async () => {
    const sheet = await mount('<probe-sheet tint="var(--ink, red)"></probe-sheet>');
    sheet.parentElement.style.setProperty('--ink', 'lime');
    await sheet.updateComplete;
    expect(sheet.tintValue).to.deep.equal([0, 255, 0, 1]);
    sheet.parentElement.style.setProperty('--ink', 'blue');
    await rendered();
    await rendered();
    expect(sheet.tintValue).to.deep.equal([0, 0, 255, 1]);
  });

  for (const tint of [
    'reddish',
    'red; background: blue',
    'var(--x, url(/x.svg))',
    'hsl(index, 1, 1)',
  ]) {
    it(`refuses ${tint}`, async () => {
      const [error] = await errorsFrom(() => mount(`<probe-sheet tint="${tint}"></probe-sheet>`));
      expect(error.message).to.contain('is not a colour');
    });
  }
});

import { shapeNames } from '../../core/shapes/index.js';
import { drawn, expect, mount, Picture, screenshot, stage } from '../../testing/index.js';
import './index.js';
import { markupOf, paintOneByOne } from './testing/oracle.js';

const LAYOUTS = ['square', 'diagonal', 'triangular'];
/** Two painters smooth an edge differently by up to this much. */
const EDGE = 72;

const nodesIn = (element) => element.shadowRoot.querySelectorAll('svg *').length;
const isNotBlack = (r, g, b) => r + g + b > 12;

/** Makes the element draw its shapes one by one. */
async function vary(element) {
  element.elementProps = () => ({});
  await element.updateComplete;
  expect(element.shadowRoot.querySelector('pattern')).to.equal(null);
}

describe('the fast form of a pattern', () => {
  for (const shape of shapeNames()) {
    it(`equals ${shape}s drawn one by one, in each layout, apart and overlapping`, async () => {
      const overlapping = {
        size: 41,
        rotate: 20,
        fill: '#e0404080',
        stroke: 'navy',
        strokeWidth: 2,
      };
      const cases = [{ size: 13 }, overlapping].flatMap((look) =>
        LAYOUTS.map((layout) => ({
          width: 250,
          height: 130,
          shape,
          spacing: 28.5,
          layout,
          ...look,
        })),
      );
      const block = stage();
      block.style.cssText = 'display: flex; flex-wrap: wrap; width: 750px';
      block.innerHTML = cases.map((options) => markupOf(options)).join('');
      await drawn(block);
      const patterns = [...block.children];
      for (const pattern of patterns) expect(pattern.shadowRoot.querySelector('pattern')).to.exist;
      const fast = await screenshot(block);
      await Promise.all(patterns.map(vary));
      expect((await screenshot(block)).differenceFrom(fast, EDGE)).to.be.below(0.001);

      const sheet = new OffscreenCanvas(750, 260).getContext('2d');
      for (const [index, options] of cases.entries()) {
        const { image } = await paintOneByOne(options);
        sheet.putImageData(image, (index % 3) * 250, Math.floor(index / 3) * 130);
      }
      expect(fast.differenceFrom(await Picture.of(sheet.canvas), EDGE)).to.be.below(0.001);
    });
  }

  for (const stagger of [0.37, 7.123, -11, 95.5]) {
    it(`is right at a stagger of ${stagger}, on screen and in files`, async () => {
      const look = { shape: 'star', size: 30, fill: 'teal', stroke: 'gold', strokeWidth: 3 };
      for (const rows of [23.7, 7.3]) {
        const options = { width: 300, height: 560, spacing: 24.1, rows, stagger, ...look };
        const pattern = await mount(markupOf(options));
        const expected = await paintOneByOne(options);
        const files = [pattern.toSVG(), await pattern.toBlob({ scale: 1 })];
        const pictures = await Promise.all(files.map((file) => Picture.of(file, 'white')));
        for (const picture of [await screenshot(pattern), ...pictures])
          expect(picture.differenceFrom(expected, EDGE)).to.be.below(0.002);
        pattern.remove();
      }
    });
  }

  it('has the same few nodes whatever its area or stagger', async () => {
    for (const paint of ['', 'stroke="red"']) {
      const pattern = await mount(`<shape-pattern spacing="9" ${paint}></shape-pattern>`);
      const count = nodesIn(pattern);
      expect(count).to.be.below(12);
      for (const [side, stagger] of [
        [10, 0],
        [3000, 4.5],
        [100_000, Math.PI],
      ]) {
        Object.assign(pattern, { width: side, height: side, stagger });
        await pattern.updateComplete;
        expect(pattern.offsetHeight).to.equal(side);
        expect(nodesIn(pattern)).to.equal(count);
        expect(pattern.shadowRoot.innerHTML.length).to.be.below(400_000);
      }
    }
  });

  it('keeps holes open, and parts that wind the other way filled, where copies overlap', async () => {
    for (const more of [
      'd="M0 0h9v9H0zM3 3v3h3V3z"',
      'd="M0 0 9 9V0L0 9z"',
      'd="M0 0h9v9H0zM3 3h3v3H3z" fill-rule="evenodd"',
    ]) {
      const pattern = await mount(`<shape-pattern ${more} element-width="54" spacing="48"
        spacing-between-rows="45" stagger="27" width="240" height="160"></shape-pattern>`);
      const fast = await screenshot(pattern);
      // Two spellings of one colour, so that no two shapes in a row are filled together.
      pattern.elementColor = "=mod(index, 2) ? 'black' : '#000'";
      await pattern.updateComplete;
      expect(pattern.shadowRoot.querySelectorAll('path').length).to.equal(pattern.centers.length);
      expect(fast.differenceFrom(await screenshot(pattern), EDGE)).to.be.below(0.002);
      pattern.remove();
    }
  });
});

describe('shapes that touch', () => {
  const TILINGS = {
    squares: 'shape="square" element-width="20.3"',
    bricks:
      'shape="square" element-width="20.3" spacing-between-rows="7.77" element-height="7.77" stagger="3.1416"',
    diamonds: 'shape="diamond" element-width="20.3" layout="diagonal"',
    hexagons:
      'shape="hexagon" element-width="21" spacing="31.5" stagger="15.75" spacing-between-rows="21 sqrt(3) / 4"',
    houndscrosses: 'shape="houndscross" element-width="20.3" layout="diagonal"',
    houndsteeth:
      'shape="houndstooth" element-width="33" spacing="26.4" spacing-between-rows="13.2" stagger="13.2"',
  };
  const tiling = (attributes) =>
    mount(`<shape-pattern ${attributes} width="700" height="560"></shape-pattern>`);

  for (const [name, attributes] of Object.entries(TILINGS)) {
    it(`leave no hairline between ${name}, black or translucent, in any form`, async () => {
      const pattern = await tiling(attributes);
      expect((await screenshot(pattern)).count(isNotBlack), 'screen').to.equal(0);
      for (const file of [pattern.toSVG(), await pattern.toBlob({ scale: 1.5 })])
        expect((await Picture.of(file, 'white')).count(isNotBlack), 'file').to.equal(0);
      pattern.elementColor = '#00000080';
      await pattern.updateComplete;
      expect(
        (await screenshot(pattern)).count((r) => Math.abs(r - 127) > 4),
        'grey',
      ).to.equal(0);
      pattern.elementColor = 'black';
      await vary(pattern);
      expect((await screenshot(pattern)).count(isNotBlack), 'one by one').to.equal(0);
    });
  }

  it('leave none between shapes that are turned differently', async () => {
    const pattern = await tiling(
      `${TILINGS.squares} rotate="90 index" element-color="=rgb(60 mod(row + column, 3), 0, 0)"`,
    );
    expect((await screenshot(pattern)).count((r, g) => g > 16)).to.equal(0);
  });

  it('cover a box of a fractional size to its last pixel', async () => {
    for (const inside of ['', `<shape-pattern ${TILINGS.squares}></shape-pattern>`]) {
      const block = await mount(`<div style="display: flex; padding: 0.3px 0.3px 5px">
        <pattern-background background-color="${inside ? 'none' : 'black'}" style="width: 50.4px; height: 50.4px; background: red">
        ${inside}</pattern-background></div>`);
      expect((await screenshot(block)).count((r, g) => r > g + 8)).to.equal(0);
    }
  });

  it('let no background through between different colours', async () => {
    const pattern = await tiling(
      `${TILINGS.squares} element-color="=rgb(60 mod(row + column, 3), 0, 0)"`,
    );
    const file = await Picture.of(await pattern.toBlob({ scale: 1 }), 'white');
    for (const picture of [await screenshot(pattern), file])
      expect(picture.count((r, g) => g > 16)).to.equal(0);
  });
});

describe('houndstooth', () => {
  it('tiles as the cloth does: a 2/2 twill of four dark and four light threads', async () => {
    const pattern = await mount(`<shape-pattern shape="houndstooth" element-width="100" spacing="80"
      start="50 50" width="240" height="240"></shape-pattern>`);
    const picture = await screenshot(pattern);
    const isDark = (x, y) => picture.at(x, y)[0] < 128;
    let wrong = 0;
    for (let y = 0; y < 240; y += 2) {
      for (let x = 0; x < 240; x += 2) {
        // The twill's diagonals decide whether the warp or the weft is on top.
        const isWarpUp = (x + y + 1) % 40 < 20;
        const isThreadDark = isWarpUp ? x % 80 >= 40 : (y + 60) % 80 < 40;
        if (isDark(x, y) !== isThreadDark) wrong++;
      }
    }
    expect(wrong).to.equal(0);
  });
});

describe('exports', () => {
  const DESIGNS = {
    dots: '<shape-pattern layout="triangular" spacing="30" element-color="teal"></shape-pattern>',
    'fractional spacings': `<shape-pattern shape="square" spacing="20.3" element-width="14"></shape-pattern>
      <shape-pattern spacing="40.6" layout="diagonal" element-color="oklch(0.7 0.15 30)" element-width="9"></shape-pattern>`,
    'blended, faded and dashed layers': `<shape-pattern shape="star" spacing="30" element-width="44" stroke="navy"
        stroke-width="5" opacity="0.6" element-color="var(--tint)"></shape-pattern>
      <shape-pattern shape="plus" spacing="45" stagger="15" element-width="30" corner-radius="3" style="color: aqua"
        stroke="red" stroke-dasharray="6 3" stroke-linecap="round" blend-mode="difference"></shape-pattern>`,
  };
  const show = (layers) =>
    mount(`<pattern-background background-color="wheat" style="width: 360px; height: 240px; --tint: tomato">
      ${layers}</pattern-background>`);

  for (const [name, layers] of Object.entries(DESIGNS)) {
    it(`of ${name} equal the screen, as SVG, PNG and CSS`, async () => {
      const background = await show(layers);
      const screen = await screenshot(background);
      expect(background.toSVG()).not.to.match(/var\(|currentColor|oklch/i);
      for (const file of [background.toSVG(), await background.toBlob({ scale: 1 })])
        expect((await Picture.of(file)).differenceFrom(screen, EDGE)).to.be.below(0.001);
      const tiled = await mount('<div style="width: 360px; height: 240px"></div>');
      tiled.style.background = background.toCSS();
      await Picture.of(decodeURIComponent(/,(.*)"\)/.exec(background.toCSS())[1]));
      expect((await screenshot(tiled)).differenceFrom(screen, EDGE)).to.be.below(0.001);
    });
  }

  it('show varying, partial and single shapes, scaled, over the CSS background', async () => {
    const background = await mount(`<pattern-background width="200" height="200"
        style="width: 360px; height: 240px; background: lavender">
      <shape-pattern shape="heart" rotate="index * 9" element-color="=hsl(x, 70, 50)" height="120"></shape-pattern>
      <shape-pattern width="width / 2" element-width="6" spacing="10" blend-mode="multiply"></shape-pattern>
      <pattern-shape shape="star" fill="gold" stroke="black" stroke-width="8" opacity="0.5"></pattern-shape>
    </pattern-background>`);
    const screen = await screenshot(background);
    expect(screen.hex(350, 230)).to.equal('#e6e6fa');
    for (const file of [background.toSVG(), await background.toBlob({ scale: 1 })])
      expect((await Picture.of(file)).differenceFrom(screen, EDGE)).to.be.below(0.002);
  });

  it('say why there is no tile', async () => {
    for (const [layers, reason] of [
      [
        '<shape-pattern spacing="101.3"></shape-pattern><shape-pattern spacing="97.1"></shape-pattern>',
        /no period across/,
      ],
      ['<shape-pattern spacing="100" stagger="1"></shape-pattern>', /no period down/],
      ['<shape-pattern rotate="index"></shape-pattern>', /shapes of a layer vary/],
      ['<shape-pattern width="50"></shape-pattern>', /only a part/],
      ['<pattern-shape></pattern-shape>', /stands alone/],
    ]) {
      const background = await show(layers);
      expect(() => background.toCSS()).to.throw(RangeError, reason);
    }
  });
});

import { clock } from '../../core/motion/clock.js';
import { defineShape } from '../../core/shapes/index.js';
import {
  drawn,
  errorsFrom,
  expect,
  framesRequested,
  mount,
  nextEvent,
  Picture,
  record,
  screenshot,
  stage,
} from '../../testing/index.js';
import '../input/index.js';
import { BLACK, BLUE, boxOf, byHand, flag, painted, RED, scene, WHITE } from './testing/scenes.js';

afterEach(() => (clock.manual = false));

const centred = (tag, attributes) => `<art-${tag} x="150" y="100" ${attributes}></art-${tag}>`;

describe('a canvas', () => {
  const ORACLES = [
    [
      centred('rect', 'width="120" height="60" corner-radius="15"'),
      (c) => c.roundRect(-60, -30, 120, 60, 15),
    ],
    [centred('arc', 'radius="70"'), (c) => c.arc(0, 0, 70, 0, 7)],
    [
      centred('arc', 'radius="70" end-angle="270deg"'),
      (c) => (c.moveTo(0, 0), c.arc(0, 0, 70, 0, 1.5 * Math.PI)),
    ],
    [
      centred('arc', 'radius="70" inner-radius="30" start-angle="1" end-angle="-1"'),
      (c) => (c.arc(0, 0, 70, 1, -1, true), c.arc(0, 0, 30, -1, 1)),
    ],
    [
      centred('arc', 'radius="70" inner-radius="30"'),
      (c) => (c.arc(0, 0, 70, 0, 7), c.arc(0, 0, 30, 7, 0, true)),
    ],
    [
      centred('polygon', 'points="0 -50, 60 40, -60 40"'),
      (c) => (c.moveTo(0, -50), c.lineTo(60, 40), c.lineTo(-60, 40)),
    ],
    [
      centred('hexagon', 'radius="60"'),
      (c) =>
        [0, 1, 2, 3, 4, 5].forEach((k) =>
          c.lineTo(60 * Math.cos((k * Math.PI) / 3), 60 * Math.sin((k * Math.PI) / 3)),
        ),
    ],
    [centred('shape', 'd="M10 10h80v40h-80z"'), (c) => c.rect(-40, -20, 80, 40)],
    [
      centred('shape', 'shape="circle" width="120" height="40" rotate="30"'),
      (c) => c.ellipse(0, 0, 60, 20, Math.PI / 6, 0, 7),
    ],
    [centred('line', 'points="-50 0, 50 0" stroke-width="10"'), (c) => c.rect(-50, -5, 100, 10)],
  ];
  for (const [markup, trace] of ORACLES) {
    it(`paints ${markup.split('><')[0]}> as the browser does`, async () => {
      const expected = await byHand((c) => (c.translate(150, 100), trace(c), c.fill()));
      expect((await painted((await scene(markup)).canvas)).differenceFrom(expected, 90)).to.equal(
        0,
      );
    });
  }

  for (const gradient of [
    'linear-gradient(red, blue)',
    'linear-gradient(30deg, red, rgb(0, 200, 0) 20%, gold, blue 90%)',
    'linear-gradient(to top right, red, transparent)',
    'radial-gradient(circle at 30% 40%, white, navy)',
    'radial-gradient(circle closest-side, red, transparent)',
  ]) {
    it(`paints ${gradient} as CSS does`, async () => {
      const box = await mount(
        `<div style="width: 300px; height: 200px; background: ${gradient}"></div>`,
      );
      const expected = await screenshot(box);
      const { canvas } = await scene(
        centred('rect', `width="300" height="200" fill="${gradient}"`),
      );
      expect((await painted(canvas)).differenceFrom(expected, 6)).to.equal(0);
    });
  }

  it('paints in page order, hands paint down, multiplies opacity and clips', async () => {
    const { canvas, a, b } = await scene(`
      <art-group color="red" opacity="0.5"><art-rect x="20" y="20" width="20" opacity="0.5"></art-rect></art-group>
      <art-rect id="a" x="100" y="50" width="40" fill="red"></art-rect>
      <div><art-rect id="b" x="100" y="50" width="40" fill="blue"></art-rect></div>
      <art-group x="200" y="100"><art-rect fill="blue"></art-rect><art-arc clip radius="20"></art-arc></art-group>
      <art-rect x="240" y="140" width="4"></art-rect>`);
    const picture = await painted(canvas);
    expect(picture.at(20, 20)[1]).to.be.closeTo(191, 1);
    expect(
      [
        [100, 50],
        [200, 100],
        [225, 100],
        [240, 140],
      ].map((p) => picture.hex(...p)),
    ).to.deep.equal([BLUE, BLUE, WHITE, BLACK]);
    canvas.append(a);
    expect((await painted(canvas)).hex(100, 50)).to.equal(RED);
    a.remove();
    b.fill = 'none';
    expect((await painted(canvas)).hex(100, 50)).to.equal(WHITE);
  });

  it('draws the shapes after one whose tag was left open', async () => {
    const { canvas } = await scene(
      '<art-rect x="20" y="20" width="10"/><art-rect x="60" y="20" width="10"/>',
    );
    expect((await painted(canvas)).count((r) => r === 0)).to.equal(200);
  });

  it('paints a shadow whose shape is out of view', async () => {
    const { canvas } = await scene(
      '<art-rect x="-60" y="100" shadow-offset="50 0" shadow-color="red" rotate="90"></art-rect>',
    );
    expect((await painted(canvas)).hex(20, 100)).to.equal(RED);
  });

  it('draws once for many changes, skips what is out of view, and rests', async () => {
    const { canvas, a } = await scene('<art-arc id="a"></art-arc><art-arc x="900"></art-arc>');
    let fills = 0;
    canvas.context.fill = () => fills++;
    for (let x = 0; x < 100; x++) a.x = x;
    await canvas.updateComplete;
    expect(await framesRequested()).to.equal(0);
    expect(fills).to.equal(1);
  });

  it('follows the colours of the page, in gradients too', async () => {
    const { canvas } = await scene(
      `<art-rect></art-rect>${centred('rect', 'fill="linear-gradient(var(--a), var(--a))"')}`,
      'height="200" style="color: red; --a: blue"',
    );
    const colors = async () => [
      (await painted(canvas)).hex(9, 9),
      (await painted(canvas)).hex(150, 100),
    ];
    expect(await colors()).to.deep.equal([RED, BLUE]);
    canvas.style.cssText = 'color: blue; --a: red';
    expect(await colors()).to.deep.equal([BLUE, RED]);
  });

  it('gives its size to scripts and formulas', async () => {
    const { canvas, a } = await scene(
      '<art-rect id="a" x="width / 2" y="height / 2" width="20"></art-rect>',
      '',
    );
    expect(canvas.size).to.deep.equal({ width: 300, height: 150 });
    Object.assign(canvas, { width: 200, height: 100 });
    await canvas.updateComplete;
    expect([canvas.size, boxOf(a)]).to.deep.equal([{ width: 200, height: 100 }, [90, 40, 20, 20]]);
  });

  it('lets formulas read nodes by name, and names a cycle', async () => {
    const { a, b, canvas } =
      await scene(`<art-arc id="b" name="B" x="A.x + A.width" y="B.radius" radius="5"></art-arc>
      <art-rect id="a" name="A" x="10" width="30"></art-rect>`);
    expect(boxOf(b)).to.deep.equal([35, 0, 10, 10]);
    a.x = 50;
    await canvas.updateComplete;
    expect(boxOf(b)[0]).to.equal(75);
    const errors = await errorsFrom(() => (a.x = 'B.x'));
    expect(errors[0].message).to.match(/cycle/);
    a.x = 0;
    await canvas.updateComplete;
    expect(boxOf(b)[0]).to.equal(25);
  });

  it('follows a shape that is defined anew', async () => {
    defineShape('slab', 'M0 0h4v1h-4z');
    const { canvas, a } = await scene('<art-shape id="a" shape="slab" width="40"></art-shape>');
    defineShape('slab', 'M0 0h2v1h-2z');
    await canvas.updateComplete;
    expect(boxOf(a)).to.deep.equal([-20, -10, 40, 20]);
  });

  it('turns by the time, and springs to a new place', async () => {
    clock.manual = true;
    const { canvas, a, b } =
      await scene(`<art-rect id="a" width="100" height="20" rotate="time * 30"></art-rect>
      <art-rect id="b" width="2" spring></art-rect>`);
    b.x = 100;
    await canvas.updateComplete;
    clock.step(0.1);
    expect(boxOf(b)[0]).to.be.within(5, 90);
    clock.step(2.9);
    expect([boxOf(a), boxOf(b)[0]]).to.deep.equal([[-10, -50, 20, 100], 99]);
  });

  it('jumps to a gradient under a spring', async () => {
    clock.manual = true;
    const { canvas, a } = await scene('<art-rect id="a" fill="red" spring></art-rect>');
    a.fill = 'linear-gradient(blue, blue)';
    await canvas.updateComplete;
    clock.step(0.05);
    expect((await painted(canvas)).hex(9, 9)).to.equal(BLUE);
  });

  it('hands a node over to another canvas, and takes it back', async () => {
    const { canvas, a } = await scene(
      '<art-group id="a" x="width"><art-rect width="20"></art-rect></art-group>',
    );
    const other = (await scene('', 'width="100"')).canvas;
    for (const [to, from, left] of [
      [other, canvas, 90],
      [canvas, other, 290],
    ]) {
      to.append(a);
      expect([(await painted(to)).hex(left + 2, 2), boxOf(a)[0]]).to.deep.equal([BLACK, left]);
      expect((await painted(from)).count((red) => red < 255)).to.equal(0);
    }
  });

  it('suggests the tag that was meant', async () => {
    const errors = await errorsFrom(() => scene('<art-rec></art-rec>'));
    expect(errors[0].message).to.include('<art-rect>');
  });

  it('exports every kind of paint as vectors and as pixels', async () => {
    const { canvas, image } = await scene(
      `<art-group x="80" y="60" rotate="20" scale="1.2 0.8" opacity="0.8">
        <art-shape clip shape="heart" width="110"></art-shape>
        <art-rect width="140" fill="linear-gradient(45deg, oklch(0.7 0.2 30), transparent)" stroke="navy"></art-rect>
        <art-arc radius="20" fill="radial-gradient(white, teal)"></art-arc>
      </art-group>
      <art-hexagon x="220" y="50" radius="30" fill="gold" stroke="red" stroke-width="6" shadow-blur="8" shadow-offset="6 9" rotate="15"></art-hexagon>
      <art-line points="10 190, 60 130, 110 190" stroke-width="5" stroke-dasharray="12 8" stroke-linecap="round"></art-line>
      <art-image id="image" x="160" y="150" width="60" height="60" fit="cover" corner-radius="12" shadow-offset="8" stroke="lime" stroke-width="3"></art-image>
      <art-text x="250" y="150" width="80" font-size="20" text-anchor="end" text="A <b> & more"></art-text>`,
      'width="300" height="200" style="background: ivory"',
    );
    image.image = flag();
    await canvas.updateComplete;
    const screen = await screenshot(canvas);
    const svg = canvas.toSVG();
    expect(svg)
      .to.include('&lt;b&gt;')
      .and.not.match(/NaN|undefined|oklch/);
    expect((await Picture.of(svg)).differenceFrom(screen, 64)).to.be.below(0.004);
    expect(
      (await Picture.of(await canvas.toBlob({ scale: 1 }))).differenceFrom(screen, 64),
    ).to.be.below(0.004);
  });
});

describe('<art-repeat>', () => {
  it('repeats by count and by data, nested, and follows both', async () => {
    const { canvas, rows } = await scene(`<art-repeat id="rows" data="[1, 3]" y="10">
      <art-group y="index * 20"><art-repeat count="datum"><art-rect x="10 + index * 20" width="10"></art-rect></art-repeat></art-group>
    </art-repeat>`);
    const squares = async () => (await painted(canvas)).count((r) => r === 0) / 100;
    expect(await squares()).to.equal(4);
    expect(canvas.hitTest(50, 30)).to.include({ index: 2, datum: 2 });
    rows.data = [5, 0, 2];
    expect(await squares()).to.equal(7);
    Object.assign(rows, { data: null, count: 4 });
    expect(await squares()).to.equal(6);
  });

  it('sees a datum that was changed in place, when the list is set again', async () => {
    const { canvas, list, a } = await scene(
      '<art-repeat id="list"><art-rect id="a" x="datum.at" width="2"></art-rect></art-repeat>',
    );
    const data = (list.data = [{ at: 5 }]);
    await canvas.updateComplete;
    data[0].at = 50;
    list.data = data;
    expect(boxOf(a)[0]).to.equal(49);
  });

  it('works out no formula for a copy that is going', async () => {
    const block = stage();
    block.innerHTML = `<shapley-input name="n" label="n" value="2" min="0" max="5"></shapley-input>
      <art-canvas><art-repeat count="n"><art-rect x="100 / n"></art-rect></art-repeat></art-canvas>`;
    await drawn(block);
    expect(await errorsFrom(() => (block.firstElementChild.value = 0))).to.deep.equal([]);
    expect(block.querySelector('art-rect').bounds).to.equal(undefined);
  });

  it('says nothing of a name that arrives late', async () => {
    const block = stage();
    const errors = await errorsFrom(async () => {
      block.innerHTML =
        `<art-canvas><art-repeat count="2"><art-rect x="late.x" width="2"></art-rect></art-repeat>
        <art-late name="late" x="30" hidden></art-late></art-canvas>`.replaceAll(
          'art-late',
          'my-late-mark',
        );
      await drawn(block);
      customElements.define('my-late-mark', class extends customElements.get('art-rect') {});
    });
    expect([errors, boxOf(block.querySelector('art-rect'))[0]]).to.deep.equal([[], 29]);
  });

  it('springs each copy by itself', async () => {
    clock.manual = true;
    const { canvas, list, a } = await scene(
      '<art-repeat id="list" data="[0, 100]"><art-rect id="a" x="datum" width="0" update-duration="1s" update-ease="linear"></art-rect></art-repeat>',
    );
    list.data = [20, 200];
    await canvas.updateComplete;
    clock.step(0.5);
    expect(boxOf(a)).to.deep.equal([10, 0, 140, 0]);
  });
});

describe('<art-text>', () => {
  it('is centred, follows its content, anchors and wraps', async () => {
    const { canvas, a } = await scene(
      '<art-text id="a" x="150" y="100" font-family="monospace" font-size="20" line-height="1">ab</art-text>',
    );
    const [left, top, two, height] = boxOf(a);
    expect([Math.round(left + two / 2), top, height]).to.deep.equal([150, 90, 20]);
    a.textContent = 'ab  cd\n ef';
    a.textAnchor = 'start';
    await drawn(canvas);
    expect(boxOf(a)[0]).to.equal(150);
    expect(boxOf(a)[2]).to.be.closeTo(4 * two, 0.1);
    a.width = 2.6 * two;
    expect(boxOf(a)[3]).to.equal(40);
    a.formula = "'n = ' + 2 * 3";
    expect(canvas.toSVG()).to.include('n = 6');
  });

  it('takes the font of the page, and is drawn again when a font arrives', async () => {
    const { canvas, a, b } = await scene(
      '<art-text id="a">iiii</art-text><art-text id="b" font-family="Late, serif">iiii</art-text>',
      'style="font-family: monospace"',
    );
    expect(boxOf(b)[2]).to.be.below(boxOf(a)[2]);
    const names = [
      'DejaVu Sans Mono',
      'Liberation Mono',
      'Menlo Regular',
      'Consolas',
      'Courier New',
    ];
    const face = new FontFace('Late', names.map((name) => `local("${name}")`).join());
    const before = boxOf(b)[2];
    const arrival = nextEvent(document.fonts, 'loadingdone');
    document.fonts.add(face);
    await Promise.all([face.load(), arrival]);
    await canvas.updateComplete;
    document.fonts.delete(face);
    expect(boxOf(b)[2]).to.be.above(before * 1.5);
  });
});

describe('<art-image>', () => {
  it('loads, crops and fits', async () => {
    const { canvas, a } = await scene('<art-image id="a" x="100" y="100"></art-image>');
    const loads = record(canvas, 'shapley-load');
    a.src = flag().toDataURL();
    const sides = async () => [
      (await painted(canvas)).hex(92, 100),
      (await painted(canvas)).hex(108, 100),
    ];
    expect([await sides(), boxOf(a), loads.length]).to.deep.equal([
      [RED, BLUE],
      [80, 90, 40, 20],
      1,
    ]);
    Object.assign(a, { crop: [20, 0, 20, 10], width: 100 });
    expect([await sides(), boxOf(a)]).to.deep.equal([
      [BLUE, BLUE],
      [50, 75, 100, 50],
    ]);
    Object.assign(a, { crop: null, height: 100, fit: 'contain' });
    expect(boxOf(a)).to.deep.equal([50, 75, 100, 50]);
  });

  it('shows a canvas anew when it is set again, and exports it once for all copies', async () => {
    const { canvas, a } = await scene(
      '<art-repeat count="3"><art-image id="a" x="20 + 50 index" y="10"></art-image></art-repeat>',
    );
    const image = (a.image = flag());
    expect((await painted(canvas)).hex(105, 5)).to.equal(RED);
    image.getContext('2d').fillRect(0, 0, 40, 20);
    a.image = image;
    expect((await painted(canvas)).hex(105, 5)).to.equal(BLUE);
    expect(canvas.toSVG().match(/data:image/g)).to.have.length(1);
  });

  it('reports an <img> that fails, before or after it is given', async () => {
    const { a, b } = await scene('<art-image id="a"></art-image><art-image id="b"></art-image>');
    const broken = Object.assign(new Image(), { src: 'data:image/png,broken' });
    for (const node of [a, b]) {
      expect(broken.complete).to.equal(node === b);
      const errors = await errorsFrom(() => (node.image = broken));
      expect(errors.map(({ attribute }) => attribute)).to.deep.equal(['image']);
    }
  });

  it('reports a file that is no image, and recovers', async () => {
    const { canvas, a } = await scene('<art-image id="a" x="20" y="10"></art-image>');
    const errors = await errorsFrom(() => (a.src = 'data:image/png,nothing'));
    expect(errors.map(({ attribute }) => attribute)).to.deep.equal(['src']);
    a.src = flag().toDataURL();
    expect((await painted(canvas)).hex(5, 5)).to.equal(RED);
  });
});

describe('fill-opacity and stroke-opacity', () => {
  it('each thin their own paint, on the screen and in a file', async () => {
    const { canvas } = await scene(
      '<art-group fill-opacity="0.2" opacity="0.5"><art-rect x="100" y="100" stroke="black" stroke-width="20" stroke-opacity="0.8"></art-rect></art-group>',
    );
    for (const picture of [await painted(canvas), await Picture.of(canvas.toSVG(), 'white')]) {
      expect(picture.at(100, 100)[0]).to.be.closeTo(0.9 * 255, 2);
      expect(picture.at(45, 100)[0]).to.be.closeTo(0.6 * 255, 2);
    }
  });
});

describe('the padding of a canvas', () => {
  it('lies around the picture, as that of an image does', async () => {
    const { canvas } = await scene('', 'width="200" height="100" style="padding: 20px"');
    const { x, y } = canvas.context.canvas.getBoundingClientRect();
    expect({ x, y, ...canvas.size }).to.deep.equal({ x: 20, y: 20, width: 200, height: 100 });
  });
});

import '../../index.js';
import { drawn, expect, messagesFrom, mount, shownOn, warningsFrom } from '../../testing/index.js';

import { adviceOnFormula } from './markup/formula-mistakes.js';

const HOSTS = { geo: 'geometry-board', chart: 'chart-svg', art: 'art-canvas', gl: 'gl-scene' };

/** `geo-point x="1"` as a whole tag, in its host if it needs one. */
function markupOf(opening) {
  const [name] = opening.split(' ');
  const host = HOSTS[name.split('-')[0]];
  const tag = `<${opening}></${name}>`;
  return host && host !== name ? `<${host}>${tag}</${host}>` : tag;
}

const textsOf = async (markup) =>
  (await messagesFrom(() => mount(markup))).map(({ message }) => message);

function itSays(cases) {
  for (const [opening, advice] of Object.entries(cases)) {
    it(`<${opening}> ${advice ? `says ${advice}` : 'is right'}`, async () => {
      const texts = await textsOf(markupOf(opening));
      if (!advice) return expect(texts).to.deep.equal([]);
      expect(
        texts.filter((text) => text.endsWith(advice)),
        texts.join('\n'),
      ).to.have.length(1);
    });
  }
}

describe('an unknown attribute', () => {
  itSays({
    'geo-point lable="A"': 'Did you mean "label"?',
    'geometry-board xrange="0 1"': 'Did you mean "x-range"?',
    'geometry-board x-rnage="0 1"': 'Did you mean "x-range"?',
    'geometry-board xmin="0"': 'Did you mean "x-range"?',
    'geometry-board x-min="0"': 'Did you mean "x-range"?',
    'geometry-board grid': 'Put <geo-grid> inside it.',
    'geometry-board width="300"': 'Set it in CSS, as in style="width: …".',
    'shapley-shape cornerRadius="4"': 'Did you mean "corner-radius"?',
    'shapley-shape corner_radius="4"': 'Did you mean "corner-radius"?',
    'shapley-shape button': 'Write as="button".',
    'geo-point colour="red"': 'Did you mean "color"?',
    'chart-circle colour="red"': 'Did you mean "fill"?',
    'chart-circle radius="4"': 'Did you mean "r"?',
    'geo-function-graph fn="x" domain="0 1"': 'Did you mean "a" and "b"?',
    'geo-text x="0" y="0" value="2"': 'Did you mean "formula"?',
    'art-rect draggable="true"': 'Did you mean "drag"?',
    'geo-point draggable': 'Take it away.',
    'art-rect radius="3"': 'Did you mean "corner-radius"?',
    'render-loop setup="go()"': 'It is a property, for a script to set.',
    'geo-circle center="(0, 0)" radius="1" wobble': 'Among those that it takes: center, radius.',
    'gl-mesh lable="A"': 'Did you mean "label"?',
    'gl-mesh lookAt="0 0 0"': 'Did you mean "look-at"?',
    'gl-mesh rendr-order="1"': 'Did you mean "render-order"?',
    'gl-mesh cast_shadow': 'Did you mean "cast-shadow"?',
    'gl-group fit': 'Group has no "fit".',
    'gl-scene orbit': 'Put <gl-orbit-controls> inside it.',
  });

  it('is not one of HTML or of a framework', async () => {
    const names = `id class style title lang dir tabindex role slot part data-x aria-busy itemprop
      onclick onshapley-change translate spellcheck autofocus key ref v-if v-cloak :x @click #a .prop
      data-v-7ba5bd90 _ngcontent-ng-c1 _nghost-c0 ng-reflect-x ngSkipHydration [x] (click) *ngIf
      svelte-1xyz on:click bind:x x-data x-init x-show x-ref x-text x-bind:x x-transition.opacity
      x-tooltip hx-get hx-on::load sse-swap _`.split(/\s+/);
    const all = names.join(' ');
    for (const tag of ['geo-point', 'art-rect', 'chart-circle', 'gl-group', 'shapley-input'])
      expect(await textsOf(markupOf(`${tag} ${all}`)), tag).to.deep.equal([]);
    expect(await textsOf(markupOf('shapley-shape draggable="true"'))).to.deep.equal([]);
    expect(await textsOf(markupOf('shapley-input form="other"'))).to.deep.equal([]);
  });

  it('is left alone on an element of an earlier release', async () => {
    const host = await mount('<geometry-board><p></p></geometry-board>');
    const earlier = Object.assign(host.firstElementChild, { attributeStore: {} });
    expect(await messagesFrom(() => earlier.setAttribute('lable', 'A'))).to.deep.equal([]);
  });

  it("is seen when it comes later, and when it goes, in a wrapper's shadow root too", async () => {
    const host = await mount('<geometry-board><geo-point></geo-point><p></p></geometry-board>');
    const root = host.lastElementChild.attachShadow({ mode: 'open' });
    await messagesFrom(
      () => {
        host.firstElementChild.setAttribute('sise', '3');
        root.innerHTML = '<geo-point lable="B"></geo-point>';
      },
      { show: true },
    );
    expect(shownOn(host)).to.have.length(2);
    host.firstElementChild.removeAttribute('sise');
    root.firstChild.removeAttribute('lable');
    await drawn();
    expect(shownOn(host)).to.deep.equal([]);
  });
});

describe('a value that is probably a mistake', () => {
  itSays({
    'art-arc end-angle="90"': 'For degrees, write "90deg".',
    'art-arc end-angle="90deg"': '',
    'art-arc end-angle="6.3"': '',
    'art-arc end-angle="3"': '',
    'art-arc end-angle="20rad"': '',
    'art-arc end-angle="width * 0 + 45"': 'write "(width * 0 + 45) * pi / 180".',
    'chart-arc start-angle="-180"': 'write "-180deg".',
    'gl-group rotation="0 45 0"': 'write "0 45deg 0".',
    'gl-group rotation-y="width"': '',
    'gl-sphere-geometry name="a" theta-length="90"': 'write "90deg".',
    'gl-spot-light angle="30"': 'write "30deg".',
    'gl-scene fov="60"': '',
    'art-rect rotate="90"': '',
    'geo-point x="2 cos(60)"': 'write cos(60deg).',
    'geo-point x="2 cos(60deg) + sin(1)" label="sin(30)"': '',
    'geo-point x="2 cos 60"': 'write cos(60deg).',
    'geo-function-graph fn="y = e^2x"': 'Write e^(2x), or put * before x.',
    'geo-function-graph fn="e^(2x) + x^2x + asin(x)"': '',
    'art-rect width="100% - 10"': 'as in (50%) - 1.',
    'geometry-board x-range="0 360" y-range="-1 1"': 'Add stretch.',
    'geometry-board x-range="0 360" y-range="-1 1" stretch': '',
    'geometry-board x-range="-10 10" y-range="-1 1"': '',
    'shapley-input type="number" value="5.97e24"': '',
    'art-text label-tex="x^2"': 'write formula or text.',
    'gl-text label-formula="1 + 1"': 'write formula or text.',
    'art-rect rotate="pi/2"': 'This angle is in degrees. Write 90.',
    'art-rect rotate="180/pi"': '',
    'art-rect fill=“red”': 'Type straight ones, as in fill="…".',
    'geo-point label="“A fine point”"': '',
    'geo-point hidden="=step < 1"': 'Write visible="!(step < 1)".',
    'shapley-shape hidden="false"': 'Take the attribute away, or use "visible".',
    'geo-point hidden="hidden"': '',
    'shapley-input value="200"': 'Add max="200", or more.',
    'shapley-input value="-2 * 3" max="10"': 'Add min="-6", or less.',
    'shapley-input value="200" max="50"': '',
    'shapley-input value="200" type="number"': '',
    'shapley-shape hidden="until-found"': '',
  });

  it('is a slider that a graph joins to the wrong thing', async () => {
    const page = (fn) =>
      `<shapley-scope><shapley-input name="a" value="1" max="360"></shapley-input>${markupOf(`geo-function-graph fn="${fn}"`)}`;
    for (const [fn, advice] of [
      ['e^ax', 'Write e^(ax)'],
      ['asin(x)', 'Write "a sin" for a product'],
      ['x sin 2a', 'write sin(2 * a * 1deg).'],
      ['cos(a + 30)', 'write cos((a + 30) * 1deg).'],
    ])
      expect((await textsOf(page(fn))).join(), fn).to.include(advice);
    expect(await textsOf(page('a asin(x) + sin(a pi / 180) + sin(ax)'))).to.deep.equal([]);
  });

  it('is a formula where only HTML reads it', async () => {
    const step = markupOf('shapley-input name="step"');
    expect(
      await textsOf(`<div>${step}<p visible="step > 1"></p><p visible="other"></p></div>`),
    ).to.deep.equal([
      '<p visible="step > 1">: Plain HTML has no such attribute. Put it inside <shapley-if formula="step > 1">.',
    ]);
    const texts = await textsOf(
      '<geometry-board><geo-text>Length {|B - A|}</geo-text><geo-text>{1, 2}</geo-text></geometry-board>',
    );
    expect(texts.map((text) => text.includes('content is literal'))).to.deep.equal([true]);
  });

  it('is a slider of radians in an attribute of degrees', async () => {
    const page = (rotate) =>
      `<shapley-scope><shapley-input name="θ" max="360°" step="15°"></shapley-input>${markupOf(`shapley-shape sides="3" rotate="${rotate}"`)}`;
    expect((await textsOf(page('2θ'))).join()).to.include('Write degrees(θ).');
    expect(await textsOf(page('degrees(θ)'))).to.deep.equal([]);
  });

  it('is an option tag in an input', async () => {
    const [text] = await textsOf(
      '<shapley-input type="select"><option value="1">m</option></shapley-input>',
    );
    expect(text).to.include(`Write options='[{"value":1,"label":"m"}]'.`);
  });

  it('is looked for without working out other attributes', async () => {
    let reads = 0;
    const board = await mount(
      '<geometry-board><geo-point x="1" y="2"></geo-point></geometry-board>',
    );
    const point = board.firstElementChild;
    const lookup = point.formulaScope.lookup;
    Object.defineProperty(point, 'formulaScope', {
      value: { lookup: (name) => (reads++, lookup(name)) },
    });
    expect(adviceOnFormula(point, 'random(1) + e^2x')).to.include('exponent');
    expect(reads).to.equal(0);
  });

  it('is a slider of degrees in a sine', async () => {
    const page = (max) =>
      `<shapley-scope><shapley-input name="θ" max="${max}"></shapley-input>${markupOf('geo-point y="sin(θ)"')}`;
    expect((await textsOf(page(360))).join()).to.include('write sin(θ * 1deg).');
    expect(await textsOf(page('2pi'))).to.deep.equal([]);
    const fixed = await mount(page(360).replace('(θ)', '(θ * 1deg)'));
    expect(fixed.querySelector('geo-point').result.y).to.be.closeTo(0, 1e-9);
  });

  it('is one warning for a phrase in curly quotes', async () => {
    expect(await textsOf(markupOf('geo-point label=“A fine point”'))).to.have.length(1);
  });

  it('is no whole number that a spinning object passes through', async () => {
    const group = (await mount(markupOf('gl-group'))).firstElementChild;
    for (const turn of ['9.9', '10']) {
      group.setAttribute('rotation-y', turn);
      expect(await warningsFrom(() => {})).to.deep.equal([]);
    }
  });

  it('is no turn that a script gives, though a sweep is', async () => {
    const [scene, canvas] = (
      await mount(`<div><gl-scene></gl-scene><art-canvas></art-canvas></div>`)
    ).children;
    const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
    const warnings = await warningsFrom(() => {
      scene.append(make('gl-group', { rotationY: 30 }));
      canvas.append(make('art-arc', { endAngle: 90 }), make('art-rect', {}));
    });
    expect(warnings.map(({ attribute }) => attribute)).to.deep.equal(['end-angle']);
  });

  it('goes when it is fixed by the property', async () => {
    let host;
    const markup = markupOf('art-arc end-angle="90"');
    await messagesFrom(async () => (host = await mount(markup)), { show: true });
    expect(shownOn(host)).to.have.length(1);
    host.firstElementChild.endAngle = 1.5;
    await drawn();
    expect(shownOn(host)).to.deep.equal([]);
  });

  it('is seen on the page if it hides its own figure', async () => {
    await messagesFrom(() => mount(markupOf('shapley-shape hidden="false"')), { show: true });
    expect(shownOn()).to.have.length(1);
  });
});

describe('an unknown tag', () => {
  itSays({
    'shapely-shape': 'Did you mean <shapley-shape>?',
    'shapely-slider': 'Did you mean <shapley-input>?',
    'shapley-widget': 'There is no such tag.',
    'goemetry-board': 'Did you mean <geometry-board>?',
    'geo-piont': 'Did you mean <geo-point>?',
    'geo-graph': 'Did you mean <geo-function-graph>?',
    'art-circle': 'Did you mean <art-arc>?',
    'chart-x-axis': 'Did you mean <chart-axis>?',
    'geo-label': 'Did you mean <geo-text>?',
    'geo-integral': 'There is no such tag.',
    'gl-contact-shadows': 'There is no such tag.',
    'gl-text-geometry': 'There is no such tag.',
  });

  it('is a warning if it stands for a host', async () => {
    for (const name of ['geo-board', 'geo-plane']) {
      const warnings = await warningsFrom(() =>
        mount(`<${name}><geo-point></geo-point></${name}>`),
      );
      expect(warnings.map(({ message }) => message)).to.deep.equal([
        `<${name}>: There is no such tag. Did you mean <geometry-board>?`,
      ]);
    }
  });

  it('is seen in a host without its prefix, or with that of the host', async () => {
    const texts = await textsOf('<geometry-board><point></point><geometry-point></geometry-point>');
    expect(texts.map((text) => text.endsWith('<geo-point>?'))).to.deep.equal([true, true]);
  });

  it('is no way to give a pattern its shape', async () => {
    const texts = await textsOf('<shape-pattern><circle></circle><pattern-star></pattern-star>');
    expect(texts.map((text) => text.endsWith('shape="star".'))).to.deep.equal([true, true]);
  });

  it("is not someone else's", async () => {
    const tags = `geo-map chart-js gl-canvas art-gallery my-shape shape-editor sl-input game-board
      a-scene shapely-polygon pattern-input css-doodle render-html`.split(/\s+/);
    const markup = tags.map((tag) => `<${tag}><b></b></${tag}>`).join('');
    expect(await textsOf(markup + '<geometry-board><my-point></my-point>')).to.deep.equal([]);
  });
});

describe('a message', () => {
  itSays({
    'geo-point x="zeta(1)"': 'There is no such function.',
    'geo-point id="P" x="P.y"': 'so give that tag name="P".',
    'art-rect x={4}': 'a value stands in quotes and not in braces.',
    'shapley-glyph name="heart"': 'It draws nothing. Set shape or d.',
    'chart-pie data="[1, 2]"': 'Put <chart-arc> inside it.',
    'geo-point x="stdev([1, 2])"': 'Write sd(list).',
    'geo-point x="sqr(4)"': 'Did you mean "sqrt"?',
    'shapley-shape corner-radius="50%"': 'as in width * 50%.',
    'geo-function-graph fn="\\sqrt{x}"': 'as in sqrt(x).',
    'geo-polygon vertices="0,0 4,0 0,3"': 'Write a name, or (1, 2).',
    'gl-box-geometry': 'Put it in a <gl-mesh>, or name it.',
    'gl-camera position="4 4 8"': 'or camera-position on the scene.',
    'shapley-shape shape="star" sides="12"': 'Keep one of the two.',
    'chart-grid': 'For grid lines, write <chart-axis grid>.',
  });

  it('shows the value as it was typed', async () => {
    for (const typed of ['x-range="5,  1, 2"', 'snap="-1e0"'])
      expect((await textsOf(markupOf(`geometry-board ${typed}`))).join()).to.include(typed);
  });

  it("spells out a property's list", async () => {
    const host = await mount(markupOf('geometry-board'));
    const [{ message }] = await messagesFrom(() => (host.xRange = ['a', { b: 2 }]));
    expect(message).to.include('x-range={["a", {b: 2}]}');
  });
});

import '../../index.js';
import { expect, mount, screenshot, warningsFrom } from '../../testing/index.js';

const closed = (markup) => markup.replace(/<([\w-]+)((?:"[^"]*"|[^">])*?)\/>/g, '<$1$2></$1>');

async function pictureOf(markup) {
  const block = await mount(`<div style="width: 420px">${markup}</div>`);
  const picture = await screenshot(block);
  block.remove();
  return picture;
}

describe('a self-closed tag', () => {
  const CASES = {
    inputs: `
      <shapley-input name="n" value="5"/>
      <shapley-input name="m" label="M"/>
      <p>After</p><shapley-shape sides="n"></shapley-shape>`,
    glyphs: `<p>I <shapley-glyph shape="heart" style="color: red"/> tags <shapley-glyph shape="star"/>.</p>`,
    chart: `<chart-svg width="200" height="100" data="[3, 8]">
      <chart-scale name="x" range="20, 180"/>
      <chart-axis scale="x"/>
      <chart-collection>
        <chart-circle cx="x(datum)" cy="30" r="9" fill="red"/>
        <chart-text x="x(datum)" y="30" formula="datum"/>
      </chart-collection>
    </chart-svg>`,
    board: `<geometry-board style="width: 200px">
      <geo-grid/>
      <geo-point name="A" x="3" y="2" visible="false"/>
      <geo-circle center="A" radius="4"/>
    </geometry-board>`,
    canvas: `<art-canvas width="200" height="100">
      <art-rect x="50" y="50" rotate="20" fill="red"/>
      <art-arc x="70" y="50" fill="blue"/>
    </art-canvas>`,
    pattern: `<pattern-background width="200" height="100">
      <pattern-shape shape="star" fill="red"/>
      <pattern-shape width="30" fill="blue"/>
    </pattern-background>`,
    scene: `<gl-scene style="width: 100px; height: 100px">
      <gl-orbit-controls/>
      <gl-fog color="white" near="1" far="20"/>
      <gl-mesh>
        <gl-box-geometry args="3 3 3"/>
        <gl-mesh-basic-material color="red"/>
      </gl-mesh>
    </gl-scene>`,
  };

  for (const [name, markup] of Object.entries(CASES)) {
    it(`draws as a closed one does: ${name}`, async () => {
      const meant = await pictureOf(closed(markup));
      expect(meant.count((r, g, b) => r + g + b < 600)).to.be.above(50);
      expect((await pictureOf(markup)).differenceFrom(meant)).to.equal(0);
    });
  }

  it('shows the words of a text after a text', async () => {
    const board = await mount(
      '<geometry-board><geo-text formula="1"/><geo-text y="2">Seen</geo-text></geometry-board>',
    );
    const shown = [...board.shadowRoot.querySelectorAll('text')].filter(
      (text) => getComputedStyle(text).visibility === 'visible' && text.checkVisibility(),
    );
    expect(shown.map(({ textContent }) => textContent)).to.include('Seen');
  });

  const AMBIGUOUS = {
    'shapley-shape': '<div>\n  <shapley-shape shape="star"/>\n  <p>After</p>\n</div>',
    'geometry-board': '<div><geometry-board/><p>After</p></div>',
    'shapley-cache': '<div><shapley-cache/><p>After</p></div>',
    'gl-directional-light': '<gl-scene><gl-directional-light/><gl-group></gl-group></gl-scene>',
    'gl-point-light': '<gl-scene>\n  <gl-point-light/>\n  <gl-group></gl-group>\n</gl-scene>',
  };

  for (const [tag, markup] of Object.entries(AMBIGUOUS)) {
    it(`is warned of where it can hold what follows: ${tag}`, async () => {
      const warnings = await warningsFrom(() => mount(markup));
      expect(warnings).to.have.length(1);
      expect(warnings[0].message).to.include(`end it with </${tag}>`);
    });
  }

  it('is not seen in fallback content, or in content that is not indented', async () => {
    const block = await mount(`<div>
      <button><shapley-glyph shape="heart">♥</shapley-glyph></button>
      <shapley-glyph shape="star">star</shapley-glyph>
      <shapley-shape>
      <p>Inside</p>
      </shapley-shape></div>`);
    const glyphs = [...block.querySelectorAll('shapley-glyph')];
    expect(glyphs.map(({ textContent }) => textContent)).to.deep.equal(['♥', 'star']);
  });
});

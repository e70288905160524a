import { LitElement } from 'lit';
import { clock } from '../../core/motion/clock.js';
import '../../index.js';
import { drawn, expect, mount } from '../../testing/index.js';
import { definedTags } from './element/define.js';
import { NodeElement } from './element/node-element.js';

describe('Lit', () => {
  afterEach(() => (clock.manual = false));

  it('is the base of every tag that is not a node', () => {
    const isOneOrOther = ({ prototype }) =>
      prototype instanceof LitElement !== prototype instanceof NodeElement;
    expect(
      [...definedTags].filter(([, Class]) => !isOneOrOther(Class)).map(([tag]) => tag),
    ).to.deep.equal([]);
  });

  for (const markup of [
    '<shapley-shape rotate="90 time" corner-radius="time"></shapley-shape>',
    '<shapley-glyph shape="star" stroke-width="time"></shapley-glyph>',
    '<shape-pattern rotate="90 time"></shape-pattern>',
    '<art-canvas><art-arc x="time"></art-arc></art-canvas>',
    '<geometry-board x-range="-1 - time, 1"><geo-point x="time"></geo-point></geometry-board>',
    '<chart-svg width="300 + time"><chart-circle cx="time"></chart-circle></chart-svg>',
    '<gl-scene><gl-group position-x="time"></gl-group></gl-scene>',
  ]) {
    it(`renders for a new label, and not for a frame, in ${markup.match(/[\w-]+/)}`, async () => {
      clock.manual = true;
      const host = await mount(markup);
      let renders = 0;
      host.addController({ hostUpdated: () => renders++ });
      const { flushes } = host.drawQueue;
      for (let frame = 0; frame < 3; frame++) {
        clock.step(0.1);
        await drawn();
      }
      expect([renders, host.drawQueue.flushes - flushes >= 3]).to.deep.equal([0, true]);
      host.label = 'New';
      await drawn();
      expect([renders, host.shadowRoot.querySelectorAll('[aria-label=New]').length]).to.deep.equal([
        1, 1,
      ]);
    });
  }
});

import { drawn, errorsFrom, expect, mount, nextEvent, stage } from '../../testing/index.js';
import { define } from './element/define.js';
import { ProbeDot, ProbeSheet } from './testing/probes.js';

const dot = (attributes = {}) => Object.assign(document.createElement('probe-dot'), attributes);
const drawnXs = (sheet) =>
  [...sheet.shadowRoot.querySelectorAll('circle')].map(({ cx }) => cx.baseVal.value);

describe('a node', () => {
  it('has its result at once, with a name used before it is declared', () => {
    const block = stage();
    block.innerHTML = `<probe-sheet><probe-dot x="B.x * 2"></probe-dot><probe-dot name="B" x="4"></probe-dot></probe-sheet>`;
    const [first, second] = block.querySelectorAll('probe-dot');
    expect(first.result).to.deep.equal({ x: 8, y: 0 });
    second.x = 5;
    expect(first.result).to.deep.equal({ x: 10, y: 0 });
  });

  it('is drawn in the order of the page, through wrappers and after moves', async () => {
    const sheet = await mount(
      `<probe-sheet><probe-dot x="1"></probe-dot><p><probe-dot x="2"></probe-dot></p></probe-sheet>`,
    );
    const wrapper = document.createElement('div');
    wrapper.attachShadow({ mode: 'open' }).append(dot({ x: 3 }));
    sheet.prepend(wrapper);
    sheet.append(sheet.querySelector('probe-dot'));
    await sheet.updateComplete;
    expect(drawnXs(sheet)).to.deep.equal([3, 2, 1]);
  });

  it('finds a host that a wrapper slots it into, also when the wrapper is defined late', async () => {
    const wrapper = await mount('<late-wrapper><probe-dot x="7"></probe-dot></late-wrapper>');
    customElements.define(
      'late-wrapper',
      class extends HTMLElement {
        constructor() {
          super();
          this.attachShadow({ mode: 'open' }).innerHTML =
            '<probe-sheet><slot></slot></probe-sheet>';
        }
      },
    );
    await drawn(wrapper);
    expect(drawnXs(wrapper.shadowRoot.firstChild)).to.deep.equal([7]);
  });

  it('waits for a host that is defined after it', async () => {
    const sheet = await mount('<late-sheet><probe-dot x="7"></probe-dot></late-sheet>');
    define('late-sheet', class extends ProbeSheet {});
    await sheet.updateComplete;
    expect(drawnXs(sheet)).to.deep.equal([7]);
  });

  it('tells a move from a change of host and from a removal', async () => {
    const first = await mount(
      '<probe-sheet><probe-dot x="1"></probe-dot></probe-sheet><probe-sheet></probe-sheet>',
    );
    const [node, second] = [first.firstChild, first.nextSibling];
    for (const step of [() => first.append(node), () => second.append(node), () => node.remove()]) {
      step();
      await drawn();
    }
    expect(node.log).to.deep.equal([
      'attached',
      'moved',
      'detached',
      'attached',
      'detached',
      'released',
    ]);
    expect([drawnXs(first), drawnXs(second), node.result]).to.deep.equal([[], [], undefined]);
  });

  it('draws a change that was pending when its host moved', async () => {
    const sheet = await mount('<probe-sheet><probe-dot></probe-dot></probe-sheet>');
    sheet.firstChild.scale = 2;
    stage().append(sheet);
    await sheet.updateComplete;
    expect(sheet.firstChild.drawnScale).to.deep.equal([2, 2, 2]);
  });

  it('says where it belongs when it has no host', async () => {
    const errors = await errorsFrom(() => mount('<probe-dot></probe-dot>'));
    expect(errors.map(({ message }) => message)).to.deep.equal([
      '<probe-dot>: Put it inside <probe-sheet>.',
    ]);
  });

  it('is reported with the nearest real tag when it is mistyped', async () => {
    const errors = await errorsFrom(async () => {
      const sheet = await mount(
        '<probe-sheet><probe-dott></probe-dott><my-wrapper></my-wrapper></probe-sheet>',
      );
      sheet.append(document.createElement('probedot'));
    });
    expect(errors.map(({ message }) => message)).to.deep.equal([
      '<probe-dott>: There is no such tag. Did you mean <probe-dot>?',
      '<probedot>: There is no such tag. Did you mean <probe-dot>?',
    ]);
  });

  it('is reported when it is mistyped before, in or after a bulk', async () => {
    const sheet = await mount('<probe-sheet></probe-sheet>');
    const add = (tag) => sheet.append(document.createElement(tag));
    const errors = await errorsFrom(async () => {
      for (let index = 0; index < 300; index++)
        add(index % 150 ? 'probe-dot' : `probe-dot${index}`);
      await sheet.updateComplete;
      add('probe-dott');
    });
    expect(errors.map(({ value }) => value)).to.deep.equal([
      'probe-dot0',
      'probe-dot150',
      'probe-dott',
    ]);
    expect(drawnXs(sheet)).to.have.length(298);
  });
});

describe('names', () => {
  it('reports an unknown one, and recovers when it arrives', async () => {
    let sheet;
    const errors = await errorsFrom(async () => {
      sheet = await mount(
        '<probe-sheet><probe-dot x="aa.x"></probe-dot><probe-dot name="Aa" x="3"></probe-dot></probe-sheet>',
      );
    });
    expect(errors).to.deep.equal([
      {
        attribute: 'x',
        value: 'aa.x',
        message: '<probe-dot x="aa.x">: Unknown name "aa". Did you mean "Aa"?',
      },
    ]);
    sheet.lastChild.name = 'aa';
    await sheet.updateComplete;
    expect(drawnXs(sheet)).to.deep.equal([3, 3]);
  });

  it('is silent about one that arrives before the draw', async () => {
    const sheet = await mount('<probe-sheet></probe-sheet>');
    const reader = sheet.appendChild(dot({ x: 'B.x' }));
    expect(reader.result).to.equal(undefined);
    await Promise.resolve();
    sheet.append(dot({ name: 'B', x: 6 }));
    await sheet.updateComplete;
    expect(reader.result.x).to.equal(6);
  });

  it('waits for one on a tag that is not yet defined', async () => {
    const sheet = await mount(
      '<probe-sheet><probe-dot x="B.x"></probe-dot><slow-node name="B" x="9"></slow-node></probe-sheet>',
    );
    define('slow-node', class extends ProbeDot {});
    await sheet.updateComplete;
    expect(drawnXs(sheet)).to.deep.equal([9, 9]);
  });

  it('reports one that the awaited tag turns out not to declare', async () => {
    const sheet = await mount(
      '<probe-sheet><probe-dot x="B.x"></probe-dot><other-thing name="B"></other-thing></probe-sheet>',
    );
    const errors = await errorsFrom(() => {
      customElements.define('other-thing', class extends HTMLElement {});
      return nextEvent(sheet, 'shapley-error');
    });
    expect(errors).to.have.length(1);
  });

  it('names a cycle, and recovers when it is broken', async () => {
    const sheet = await mount(
      '<probe-sheet><probe-dot name="A" x="1"></probe-dot><probe-dot name="B" x="A.x + 1"></probe-dot></probe-sheet>',
    );
    const [a, b] = sheet.children;
    const errors = await errorsFrom(() => (a.x = 'B.x'));
    expect(errors.map(({ message }) => message)).to.deep.equal([
      '<probe-dot x="B.x">: It is a cycle: A → B → A. Give one of them a plain value.',
    ]);
    b.x = 4;
    expect(a.result.x).to.equal(4);
  });

  it('gives a name that is claimed twice to the first, then to the other', async () => {
    let sheet;
    const errors = await errorsFrom(async () => {
      sheet = await mount(
        '<probe-sheet><probe-dot name="A" x="1"></probe-dot><probe-dot name="A" x="2"></probe-dot><probe-dot x="A.x"></probe-dot></probe-sheet>',
      );
    });
    expect(errors.map(({ attribute }) => attribute)).to.deep.equal(['name']);
    expect(sheet.lastChild.result.x).to.equal(1);
    sheet.firstChild.remove();
    expect(sheet.lastChild.result.x).to.equal(2);
  });

  it('reaches into a named host, from a formula and from a function', async () => {
    const reader =
      await mount(`<probe-sheet><probe-dot x="other.A.x + other.width"></probe-dot></probe-sheet>
      <probe-sheet name="other"><probe-dot name="A" x="5"></probe-dot></probe-sheet>`);
    const node = reader.firstChild;
    node.y = ({ other, height }) => other.A.x * height;
    expect(node.result).to.deep.equal({ x: 205, y: 500 });
  });

  it('carries a change along 10,000 nodes', async () => {
    const sheet = await mount('<probe-sheet hidden></probe-sheet>');
    for (let i = 10_000; i > 0; i--) sheet.append(dot({ name: `P${i}`, x: `P${i - 1}.x + 1` }));
    const start = sheet.appendChild(dot({ name: 'P0' }));
    expect(sheet.firstChild.result.x).to.equal(10_000);
    start.x = 5;
    expect(sheet.firstChild.result.x).to.equal(10_005);
  });
});

describe('attributes', () => {
  const vectors = {
    '1 2 3': [1, 2, 3],
    '1,2,3': [1, 2, 3],
    ' [1, -2, 3e1] ': [1, -2, 30],
    '180deg −1 10px': [Math.PI, -1, 10],
    '2': [2, 2, 2],
    'width / 100': [2, 2, 2],
    'min(1, 2), 2 height, 0': [1, 200, 0],
    '=[1, 2, width]': [1, 2, 200],
  };
  for (const [text, expected] of Object.entries(vectors)) {
    it(`reads the vector "${text}"`, async () => {
      const sheet = await mount(
        `<probe-sheet><probe-dot scale="${text}"></probe-dot></probe-sheet>`,
      );
      expect(sheet.firstChild.drawnScale).to.deep.equal(expected);
    });
  }

  for (const [attribute, value, fix] of [
    ['scale', '0 width', 'commas'],
    ['scale', '1 2', '2 of 3 numbers'],
    ['scale', [1, NaN, 3], 'finite number'],
    ['x', '1,5', 'decimal comma'],
    ['x', '1 / 0', 'finite number'],
    ['x', '1e300', 'or less'],
    ['x', {}, 'Expected a number'],
    ['x', () => JSON.parse('{'), 'JSON'],
  ]) {
    it(`refuses ${attribute} = ${value}`, async () => {
      const node = (await mount('<probe-sheet><probe-dot></probe-dot></probe-sheet>')).firstChild;
      const [error, ...others] = await errorsFrom(() => (node[attribute] = value));
      expect(error).to.include({ attribute, value });
      expect(error.message).to.contain(fix);
      expect([others, node[attribute], node.drawnScale]).to.deep.equal([[], value, [1, 1, 1]]);
    });
  }

  it('reads a plain attribute back typed, and a formula as text', async () => {
    const node = (
      await mount('<probe-sheet><probe-dot x="2" y="2pi" scale="1 2 3"></probe-dot></probe-sheet>')
    ).firstChild;
    expect([node.x, node.y, node.scale]).to.deep.equal([2, '2pi', [1, 2, 3]]);
  });

  it('takes an equal vector as no change, and sees one changed in place', async () => {
    const sheet = await mount('<probe-sheet><probe-dot scale="1 2 3"></probe-dot></probe-sheet>');
    const [node, { draws }, scale] = [sheet.firstChild, sheet, [1, 2, 3]];
    node.scale = scale;
    await sheet.updateComplete;
    expect(sheet.draws).to.equal(draws);
    scale[0] = 9;
    node.scale = scale;
    await sheet.updateComplete;
    expect(node.drawnScale).to.deep.equal([9, 2, 3]);
  });
});

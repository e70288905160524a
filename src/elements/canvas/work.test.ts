import { drawn, errorsFrom, expect, mount } from '../../testing/index.js';
import { scene } from './testing/scenes.js';

const messagesOf = async (action) => (await errorsFrom(action)).map(({ message }) => message);
const zigzag = Array.from({ length: 5000 }, (_, at) => `${at / 50} ${at % 2}`).join(' ');
const BYSTANDER = '<art-rect id="other" x="50" y="50"></art-rect>';

async function refusedIn(markup) {
  let nodes;
  const messages = await messagesOf(async () => (nodes = await scene(markup + BYSTANDER)));
  return { ...nodes, messages };
}

describe('the work of a canvas', () => {
  for (const [name, [tag, attributes]] of Object.entries({
    'polygons of their own size': ['polygon', 'sides="10000" radius="5 + index / 100"'],
    'equal polygons': ['polygon', 'sides="10000"'],
    'polygons that grow': ['polygon', 'sides="3 + index"'],
    lines: ['line', `points="${zigzag}"`],
    paths: ['shape', `d="M${zigzag}"`],
    texts: ['text', `text="${'word '.repeat(1000)}"`],
  })) {
    it(`refuses thousands of large ${name}, draws the rest, and recovers`, async () => {
      const { messages, repeat, other } = await refusedIn(
        `<art-repeat id="repeat" count="9000"><art-${tag} ${attributes}></art-${tag}></art-repeat>`,
      );
      expect(messages).to.have.length(1);
      expect(messages[0]).to.match(/10000000 points.*Give fewer/);
      expect([repeat.bounds, other.bounds].map(Boolean)).to.deep.equal([false, true]);
      repeat.count = 2;
      await drawn();
      expect(repeat.bounds.width).to.be.above(0);
    });
  }

  it('draws a refused node once another has made room', async () => {
    const polygons = (id) =>
      `<art-repeat hidden count="600"><art-polygon id="${id}" sides="10000"></art-polygon></art-repeat>`;
    const { messages, a, b } = await refusedIn(polygons('a') + polygons('b'));
    expect([messages.length, b.sprites[0].outline]).to.deep.equal([1, undefined]);
    a.remove();
    await drawn();
    expect(b.sprites[0].outline).to.be.an('object');
  });

  it('refuses nested repeats before it makes a copy, and recovers', async () => {
    const { messages, inner, dot } = await refusedIn(
      '<art-repeat count="1000"><art-repeat id="inner" count="index"><art-arc id="dot"></art-arc></art-repeat></art-repeat>',
    );
    expect(messages.join()).to.include('300000 shapes');
    expect(dot.sprites).to.have.length(0);
    inner.count = 1;
    await drawn();
    expect(dot.sprites).to.have.length(1000);
  });

  it('refuses a formula that goes through all the data for each copy', async () => {
    const { messages, repeat, dot } = await refusedIn(
      '<art-repeat id="repeat" count="8000"><art-arc id="dot" radius="1" x="9 index / max(data, index)"></art-arc></art-repeat>',
    );
    expect(messages.join()).to.include('Use fewer items');
    repeat.count = 100;
    await drawn();
    expect(dot.bounds.right).to.equal(10);
  });

  it('goes through the data once for a maximum that all copies share', async () => {
    const canvas = await mount(
      '<art-canvas><art-repeat count="20000"><art-arc radius="1" x="9 index / max(data)"></art-arc></art-repeat></art-canvas>',
    );
    expect(canvas.querySelector('art-arc').bounds.right).to.equal(10);
  });

  it('wraps a line as full as it can be', async () => {
    const words = Array.from({ length: 300 }, (_, at) => 'abcdefg'.slice(at % 7));
    const { canvas } = await scene(
      `<art-text font-family="monospace" width="700" text="${words.join(' ')}"></art-text>`,
    );
    const lines = [...canvas.toSVG().matchAll(/<text[^>]*>([^<]*)/g)].map(([, line]) => line);
    const ruler = Object.assign(document.createElement('canvas').getContext('2d'), {
      font: '16px monospace',
    });
    expect(lines.join(' ')).to.equal(words.join(' '));
    lines.slice(0, -1).forEach((line, at) => {
      expect(ruler.measureText(line).width).to.be.at.most(700);
      expect(ruler.measureText(`${line} ${lines[at + 1].split(' ')[0]}`).width).to.be.above(700);
    });
  });
});

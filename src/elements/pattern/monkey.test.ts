import { drawn, expect, mount, seeded, takeWarnings } from '../../testing/index.js';
import './index.js';

const COMMON = {
  shape: ['star', 'square', 'houndstooth', 'nope', "=width > 150 ? 'plus' : 'heart'"],
  d: ['M0 0h4v3z', 'M0 0L', 'M0 0', 'M0 0H9'],
  rotate: ['30', '45deg', '1e15', '1/0'],
  fill: ['red', '#0008', 'none', 'currentColor', 'url(x)'],
  stroke: ['navy', 'none'],
  'stroke-width': ['0', '3', '-1', '1e6'],
  'stroke-dasharray': ['4 2', '0', 'x'],
  'corner-radius': ['2', '1e6'],
  opacity: ['0.5', '2'],
  'blend-mode': ['multiply', 'difference', '?'],
  width: ['70', 'width / 2', '0'],
  height: ['40', '1e-9'],
  hidden: [''],
};
const VALUES = {
  'pattern-shape': { ...COMMON, center: ['20 30', 'width, 0', '1'] },
  'shape-pattern': {
    ...COMMON,
    'element-width': ['12', '45', '0', '1e6', '1e-12', '20 random(index)', 'x / 5', 'index'],
    'element-height': ['0', '9', 'row'],
    'element-color': ['=hsl(index * 9, 60, 50)', "=mod(row, 2) ? 'red' : 'blue'"],
    spacing: ['20.3', '33', '0', '0.02', '1e6', 'index'],
    'spacing-between-rows': ['11.1', '0.001', '1e6'],
    stagger: ['3.7', '-1e6', '0'],
    start: ['0 0', '1e6 -1e6'],
    layout: ['diagonal', 'triangular'],
    seed: ['1', '2'],
  },
  'pattern-background': {
    width: ['90', '0'],
    height: ['300'],
    seed: ['7'],
    'background-color': ['gold'],
  },
};

describe('a monkey at a background', () => {
  for (const seed of [1, 2, 3, 4]) {
    it(`leaves what the same markup draws afresh, seed ${seed}`, async () => {
      const { pick, integer, next } = seeded(seed);
      const background = await mount(
        '<pattern-background style="width: 160px; height: 110px"><div></div></pattern-background>',
      );
      const layers = () => [...background.querySelectorAll('shape-pattern, pattern-shape')];
      const place = (layer) => {
        const parent = pick([background, background.querySelector('div')]);
        parent.insertBefore(layer, parent.children[integer(0, 4)] ?? null);
      };
      function alter(element) {
        const [name, values] = pick(Object.entries(VALUES[element.localName]));
        if (next() < 0.3) element.removeAttribute(name);
        else element.setAttribute(name, pick(values));
      }

      for (let step = 1; step <= 400; step++) {
        const [roll, layer] = [next(), pick(layers())];
        if (!layer || roll < 0.05)
          place(document.createElement(pick(['shape-pattern', 'shape-pattern', 'pattern-shape'])));
        else if (roll < 0.09) layer.remove();
        else if (roll < 0.2) place(layer);
        else if (roll < 0.23) background.parentElement.append(background);
        else alter(roll < 0.3 ? background : layer);
        if (next() < 0.15) await background.updateComplete;
        if (step % 40) continue;

        await drawn();
        const fresh = await mount(background.outerHTML);
        const [text, freshText] = [background, fresh].map((host) => host.toSVG());
        expect(text === freshText, background.outerHTML).to.equal(true);
        const nodes = (host) => host.shadowRoot.querySelector('svg');
        const pathsOf = (host) =>
          [...nodes(host).querySelectorAll('*')].map(
            (node) => node.getAttribute('d') ?? node.localName,
          );
        expect(pathsOf(background).join() === pathsOf(fresh).join()).to.equal(true);
        expect(text + nodes(background).innerHTML).not.to.match(/NaN|undefined|Infinity/);
        fresh.parentElement.remove();
      }
      for (const warning of takeWarnings()) expect(warning).to.match(/^<(shape-pattern|pattern-)/);
    });
  }
});

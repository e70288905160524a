import { drawn, errorsFrom, expect, mount, seeded, takeWarnings } from '../../testing/index.js';
import './index.js';

const SHAPE = {
  shape: ['star', 'circle', 'nope'],
  d: ['M0 0h4v3z', 'M0 0h4v3L', 'M0 0', 'M0 0H9'],
  sides: ['5', '3.5', '1'],
  rotate: ['30', '1e15', '1/0'],
  'corner-radius': ['4', '1e9', '-1'],
  fill: ['red', 'none', 'url(x)'],
  stroke: ['navy', '?'],
  'stroke-width': ['0', '5', '-1'],
  as: ['button', 'h2', 'a', 'script'],
  href: ['#top'],
  flow: [''],
  hidden: [''],
};
const VALUES = {
  'shapley-shape': { ...SHAPE, style: ['width: 80px', 'width: 70px; height: 30px; padding: 9px'] },
  'shapley-cell': { ...SHAPE, row: ['1', '4', '0'], column: ['2', '1.5'] },
  'shapley-grid': {
    layout: ['hexagon-pointy', 'diamond', 'triangle', 'triangle-vertical', 'nope'],
    columns: ['1', '3', 'auto', '0'],
    'cell-width': ['50', '1e9'],
    gap: ['6', '500', '-1'],
    'cell-columns': ['repeat(4, 40px)', '}'],
    'cell-rows': ['repeat(3, 30px)'],
    'cell-size': ['2 2', '0'],
    dir: ['rtl'],
  },
};

/** Each shape's box in the block, and all that it paints. */
function pictureOf(block) {
  const origin = block.getBoundingClientRect();
  return [...block.querySelectorAll('shapley-shape, shapley-cell')]
    .filter(({ hidden }) => !hidden)
    .map((shape) => {
      const { x, y, width, height } = shape.getBoundingClientRect();
      const layers = [...shape.shadowRoot.querySelectorAll('path, .control, .backdrop, .edge')];
      const paints = layers.map((layer) => {
        const { d, fill, stroke, strokeWidth, clipPath, shapeOutside } = getComputedStyle(layer);
        return [layer.localName, d, fill, stroke, strokeWidth, clipPath, shapeOutside];
      });
      return `${[x - origin.x, y - origin.y, width, height].map(Math.round)} ${paints}`;
    });
}

describe('a monkey at grids and shapes', () => {
  for (const seed of [1, 2, 3, 4]) {
    it(`leaves what the same markup draws afresh, seed ${seed}`, async () => {
      const { pick, integer, next } = seeded(seed);
      const block = await mount(
        '<div style="width: 240px"><shapley-grid></shapley-grid><shapley-grid></shapley-grid></div>',
      );
      const grids = [...block.children];
      function place(shape) {
        const parent = shape.localName === 'shapley-cell' && next() < 0.9 ? pick(grids) : block;
        parent.insertBefore(shape, parent.children[integer(0, 4)] ?? null);
      }
      function alter(element) {
        const [name, values] = pick(Object.entries(VALUES[element.localName]));
        if (next() < 0.35) element.removeAttribute(name);
        else element.setAttribute(name, pick(values));
      }

      for (let step = 1; step <= 300; step++) {
        const [roll, shape] = [next(), pick(block.querySelectorAll('shapley-shape, shapley-cell'))];
        if (!shape || roll < 0.08)
          place(document.createElement(pick(['shapley-shape', 'shapley-cell', 'shapley-cell'])));
        else if (roll < 0.12) shape.remove();
        else if (roll < 0.24) place(shape);
        else if (roll < 0.27) block.append(pick(grids));
        else if (roll < 0.32) shape.textContent = pick(['', 'Hi', 'A few more words']);
        else alter(roll < 0.55 ? pick(grids) : shape);
        if (next() < 0.1) await drawn(block);
        if (step % 30) continue;

        await drawn(block);
        const picture = pictureOf(block);
        const fresh = await mount(block.outerHTML);
        expect(picture, block.outerHTML).to.deep.equal(pictureOf(fresh));
        expect(picture.join()).not.to.match(/NaN|undefined|Infinity/);
        fresh.parentElement.remove();
      }
      for (const warning of takeWarnings()) expect(warning).to.match(/^<shapley-/);
    });
  }
});

describe('the limits of shapes and grids', () => {
  const inGrid = (name) => (line) => `<shapley-grid><shapley-cell ${name}="${line}">`;
  for (const [name, [limit, markupOf]] of Object.entries({
    sides: [10_000, (count) => `<shapley-shape sides="${count}">`],
    columns: [1000, (count) => `<shapley-grid columns="${count}"><shapley-cell>`],
    row: [10_000, inGrid('row')],
    column: [10_000, inGrid('column')],
  })) {
    it(`takes ${name} up to ${limit}, and refuses one more`, async () => {
      expect(await errorsFrom(() => mount(markupOf(limit)))).to.deep.equal([]);
      const errors = await errorsFrom(() => mount(markupOf(limit + 1)));
      expect(errors.map(({ attribute }) => attribute)).to.deep.equal([name]);
    });
  }
});

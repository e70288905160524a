import { GRID_LAYOUTS } from '../../core/tiling/grid-layouts.js';
import {
  at,
  drawn,
  errorsFrom,
  expect,
  mount,
  mouse,
  record,
  rendered,
  screenshot,
  seeded,
} from '../../testing/index.js';
import { D, diamondLayout, hexagonLayout } from './index.js';

const gridWith = (attributes, count = 12, style = '') => {
  const cells = Array.from(
    { length: count },
    (_, index) => `<shapley-cell fill="rgb(${index * 20} 0 0)"></shapley-cell>`,
  );
  return mount(
    `<shapley-grid ${attributes} style="width: 400px; ${style}">${cells.join('')}</shapley-grid>`,
  );
};

const areaOf = (cell) => getComputedStyle(cell).gridArea;

/** A cell's corners in the viewport. */
function cornersOf(cell) {
  const { x, y } = cell.getBoundingClientRect();
  const numbers = cell.shadowRoot.querySelector('path').getAttribute('d');
  return [...new D(numbers).translate(x, y).toAbsolute().each()]
    .filter(([letter]) => letter !== 'Z')
    .map(([, ...corner]) => corner);
}

/** How far each edge is from the nearest other cell, for edges that face one. */
function gapsIn(grid) {
  const polygons = [...grid.children].map(cornersOf);
  const edgesOf = (corners) =>
    corners.map((corner, i) => [corner, corners[(i + 1) % corners.length]]);
  const middleOf = ([a, b]) => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
  const distanceTo = ([x, y], [a, b]) => {
    const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
    const share = Math.max(
      0,
      Math.min(1, ((x - a[0]) * dx + (y - a[1]) * dy) / (dx * dx + dy * dy)),
    );
    return Math.hypot(a[0] + share * dx - x, a[1] + share * dy - y);
  };
  return polygons.flatMap((own) => {
    const others = polygons.filter((other) => other !== own).flatMap(edgesOf);
    return edgesOf(own)
      .map((edge) => Math.min(...others.map((other) => distanceTo(middleOf(edge), other))))
      .filter((gap) => gap < 15);
  });
}

describe('<shapley-grid>', () => {
  for (const layout of GRID_LAYOUTS) {
    it(`leaves the same gap on all sides of a ${layout} cell, also stretched or mirrored`, async () => {
      for (const style of ['', 'height: 560px', 'direction: rtl']) {
        const gaps = gapsIn(await gridWith(`layout="${layout}" columns="4" gap="8"`, 12, style));
        expect(gaps.length).to.be.at.least(24);
        for (const gap of gaps) expect(gap, style).to.be.closeTo(8, 0.1);
      }
    });

    it(`gives a click to the ${layout} cell that is seen there`, async () => {
      const grid = await gridWith(`layout="${layout}" columns="4" gap="4"`);
      const [picture, random, clicks] = [await screenshot(grid), seeded(1), record(grid, 'click')];
      while (clicks.length < 12) {
        const [x, y] = [random.integer(2, 397), random.integer(2, picture.height - 3)];
        const around = [
          [-1, -1],
          [1, -1],
          [-1, 1],
          [1, 1],
        ].map(([dx, dy]) => picture.hex(x + dx, y + dy));
        if (around.some((colour) => colour !== picture.hex(x, y))) continue;
        await mouse.click(at(grid, x, y));
        const [red, green] = picture.at(x, y);
        expect(clicks.at(-1).target).to.equal(green ? grid : grid.children[red / 20]);
      }
    });

    it(`fits as many regular ${layout} cells as cell-width allows`, async () => {
      const grid = await gridWith(`layout="${layout}" cell-width="100"`);
      const errors = record(window, 'error');
      for (const width of [400, 650, 260]) {
        grid.style.width = `${width}px`;
        await rendered();
        await rendered();
        const cell = grid.firstChild;
        const sides = cornersOf(cell).map(([x, y], i, all) =>
          Math.hypot(x - all.at(i - 1)[0], y - all.at(i - 1)[1]),
        );
        expect(cell.offsetWidth).to.be.within(100, 150);
        expect(Math.max(...sides) - Math.min(...sides)).to.be.below(0.2);
      }
      expect(errors).to.deep.equal([]);
    });
  }

  it('closes up as cells come, go, move and hide', async () => {
    const grid = await gridWith('columns="3"', 4);
    const [a, b, c, d] = grid.children;
    const places = [a, b, c, d].map(areaOf);
    expect(places).to.deep.equal(
      ['1 / 1', '2 / 3', '1 / 5', '3 / 1'].map((start) => `${start} / span 2 / span 3`),
    );
    grid.prepend(d);
    b.hidden = true;
    await grid.updateComplete;
    expect([d, a, c].map(areaOf)).to.deep.equal(places.slice(0, 3));
    d.remove();
    b.hidden = false;
    grid.insertAdjacentHTML(
      'beforeend',
      '<div style="display: contents"><shapley-cell></shapley-cell></div>',
    );
    await drawn(grid);
    expect([a, b, c, grid.lastChild.firstChild].map(areaOf)).to.deep.equal(places);
  });

  it('is laid out by hand', async () => {
    const grid = await mount(`
      <shapley-grid cell-columns="repeat(4, 50px)" cell-rows="repeat(4, 30px)" cell-size="2 2">
        <shapley-cell row="2" column="3" shape="diamond" fill="red"></shapley-cell>
        <shapley-cell style="--grid-row: 1; --grid-column: 2; --shape-width: 1; --shape-height: 3"></shapley-cell>
      </shapley-grid>`);
    const boxes = [...grid.children].map((cell) => [
      cell.offsetLeft,
      cell.offsetTop,
      cell.offsetWidth,
      cell.offsetHeight,
    ]);
    expect(boxes).to.deep.equal([
      [100, 30, 100, 60],
      [50, 0, 50, 90],
    ]);
    const picture = await screenshot(grid.children[0]);
    expect([picture.hex(50, 30), picture.hex(5, 5)]).to.deep.equal(['#ff0000', '#ffffff']);
  });

  it('looks the same by name, by an exported function and by a plain one', async () => {
    const grid = await gridWith('columns="4" gap="6"');
    const picture = await screenshot(grid);
    grid.columns = 1;
    const plain = (index) => ({ ...hexagonLayout(4)(index), shape: undefined, sref: 'hexagon' });
    for (const settings of [
      { layoutFn: hexagonLayout(4) },
      { layoutFn: plain, cellColumns: 'repeat(4, 1fr 2fr) 1fr', cellSize: [3, 2] },
    ]) {
      await Object.assign(grid, settings).updateComplete;
      expect((await screenshot(grid)).differenceFrom(picture, 8)).to.equal(0);
    }
    expect(diamondLayout(3)(4)).to.deep.equal({ row: 4, column: 2, shape: 'diamond' });
    expect(() => diamondLayout(0)).to.throw('from 1 to 1000');
  });

  it('keeps the ratio of a shape that a cell names itself', async () => {
    const grid = await gridWith('columns="3"', 1);
    grid.firstChild.shape = 'circle';
    await grid.updateComplete;
    const { width, height } = grid.firstChild.shadowRoot.querySelector('path').getBBox();
    expect(width).to.be.closeTo(height, 0.1);
  });

  it('reports a layout function that fails, and draws the other cells', async () => {
    const grid = await gridWith('columns="3"', 3);
    const layoutFn = (index) => ({ row: index === 1 ? 0 : 1, column: index + 1 });
    const [error] = await errorsFrom(() => (grid.layoutFn = layoutFn));
    expect(error.message).to.equal(
      '<shapley-grid layoutFn={a function}>: For cell 1: It comes to 0. Give 1 or more.',
    );
    expect(areaOf(grid.lastChild)).to.match(/^1 \/ 3/);
  });
});

describe('a cell that is not the child of a grid', () => {
  it('lets other hosts arrive, and is seated once a wrapper brings it into one', async () => {
    const cell = await mount('<shapley-cell></shapley-cell>');
    const grid = await mount('<shapley-grid columns="2"><div style="display: contents">');
    grid.firstChild.append(cell);
    await mount('<shapley-shape></shapley-shape>');
    expect(areaOf(cell)).to.equal('1 / 1 / span 2 / span 3');
  });
});

import { describe, it, expect } from '../../testing/node.js';
import { pathBounds } from '../path/bounds.js';
import { D, PathError } from '../path/index.js';
import { printPath } from '../path/print.js';
import { expectBounds, pathContains } from '../path/testing/checks.js';
import { effect } from '../reactive/signals.js';
import { placeOutline, rotateOutline } from './fit.js';
import { createPolygonShape, defineShape, getShape, makePlus, shapeNames } from './index.js';
import { toOutline } from './outline.js';
import { findShape } from './registry.js';

const HEIGHTS = {
  arrow: 1,
  capsule: 0.5,
  circle: 1,
  diamond: 1,
  heart: 0.91,
  hexagon: 0.866,
  houndscross: 1,
  houndstooth: 1,
  octagon: 1,
  pentagon: 0.951,
  plus: 1,
  rectangle: 1,
  rhombus: 1.732,
  square: 1,
  squircle: 1,
  star: 0.951,
  triangle: 0.866,
};

describe('named shapes', () => {
  it('fill the unit box, and know their ratios', () => {
    expect(shapeNames()).to.eql(Object.keys(HEIGHTS));
    for (const [name, height] of Object.entries(HEIGHTS)) {
      expectBounds(pathBounds(findShape(name)!.path), [0, 0, 1, 1], 1e-9, name);
      expect(1 / getShape(name).aspectRatio, name).to.be.closeTo(height, 0.001);
    }
  });

  it('stand the right way up', () => {
    for (const name of ['triangle', 'pentagon', 'star']) {
      expect(printPath(findShape(name)!.path), name).to.match(/^M0.5 0L/);
    }
    expect(getShape('hexagon').contains(0.3, 0.01)).to.be.true;
  });

  it('include a houndstooth that fills the plane', () => {
    const { path } = findShape('houndstooth')!;
    const steps = [-3, -2, -1, 0, 1, 2, 3];
    for (let run = 0; run < 40; run++) {
      const [x, y] = [(run * 0.618 + 0.013) % 0.8, (run * 0.414 + 0.007) % 0.8];
      const over = steps.flatMap((row) =>
        steps.filter((column) => pathContains(path, x - 0.8 * column - 0.4 * row, y - 0.4 * row)),
      );
      expect(over).to.have.length(1);
    }
  });

  it('ignore case and space, and know no other names', () => {
    expect(findShape(' HexAgon\n')).to.equal(findShape('hexagon'));
    expect(findShape('constructor')).to.be.undefined;
    expect(() => getShape('hexgon')).to.throw('Did you mean "hexagon"?');
  });

  it('take the newest live definition, and tell their users', () => {
    const seen: number[] = [];
    const stop = effect(() => void seen.push(findShape('square')!.aspectRatio));
    const undoWide = defineShape('Square', 'M0 0H2V1Z');
    const undoWider = defineShape('square', [0, 0, 3, 0, 3, 1]);
    const undoWidest = defineShape('square', new D('M0 0H4V1Z'));
    for (const undo of [undoWider, undoWidest, undoWidest, undoWide]) undo();
    stop();
    expect(seen).to.eql([1, 2, 3, 4, 4, 2, 1]);
  });

  it('list a defined name only while it lives', () => {
    const undo = defineShape('leaf', 'M0 0Q1 0 1 1Q0 1 0 0');
    expect(shapeNames()).to.include('leaf');
    undo();
    expect(() => defineShape('leaf', 'M0')).to.throw(PathError);
    expect(() => defineShape(' ', 'M0 0')).to.throw('name');
    expect(shapeNames()).not.to.include('leaf');
  });
});

describe('toOutline', () => {
  it('honours the ratio of a D and of its stored form', () => {
    const d = new D('M5 5H7V9Z').setAspectRatio(3);
    for (const source of [d, d.cached(), { cached: () => d.cached() }, toOutline(d)]) {
      expect(toOutline(source).aspectRatio).to.equal(3);
      expect(printPath(toOutline(source).path)).to.equal('M0 0L1 0L1 1Z');
    }
  });

  it('keeps a frame that was chosen', () => {
    const small = createPolygonShape([
      [0, -0.25],
      [0.25, 0],
      [-0.25, 0],
    ]);
    expectBounds(pathBounds(toOutline(small).path), [0.25, 0.25, 0.75, 0.5]);
    expectBounds(pathBounds(toOutline(`${small}`).path), [0, 0, 1, 1]);
  });

  it('centres a flat line or a point', () => {
    expectBounds(pathBounds(toOutline('M2 7H9').path), [0, 0.5, 1, 0.5]);
    expectBounds(pathBounds(toOutline('M2 7Z').path), [0.5, 0.5, 0.5, 0.5]);
    expect(['M2 7H9', 'M2 7Z', ''].map((d) => toOutline(d).aspectRatio)).to.eql([1, 1, 1]);
  });

  it('refuses anything else', () => {
    for (const source of [null, 5, {}, { path: [1], aspectRatio: 1 }, () => 'M0 0']) {
      expect(() => toOutline(source as never)).to.throw(TypeError, 'Give path data');
    }
  });
});

describe('placing an outline', () => {
  it('centres, sizes and turns it', () => {
    const place = (more: object) =>
      pathBounds(placeOutline(findShape('capsule')!, { x: 50, y: 20, width: 40, ...more }));
    expectBounds(place({}), [30, 10, 70, 30]);
    expectBounds(place({ height: 10, rotate: 90 }), [45, 0, 55, 40]);
    expectBounds(place({ width: 0, cornerRadius: 3 }), [50, 20, 50, 20]);
    expect(() => place({ width: NaN })).to.throw(RangeError, 'width');
  });

  it('rounds after stretching', () => {
    const box = { x: 0, y: 0, width: 100, height: 20, cornerRadius: 4 };
    const arcs = placeOutline(findShape('square')!, box).filter(({ type }) => type === 'A');
    expect(printPath([{ type: 'M', x: 46, y: -10 }, arcs[0]])).to.equal('M46 -10A4 4 0 0 1 50 -6');
  });

  it('turns it at its own ratio', () => {
    const pointy = rotateOutline(findShape('hexagon')!, 30);
    expect(pointy.aspectRatio).to.be.closeTo(Math.sqrt(3) / 2, 1e-9);
    expectBounds(pathBounds(pointy.path), [0, 0, 1, 1]);
  });
});

describe('makePlus', () => {
  it('has arms of the given thickness', () => {
    expect(`${makePlus()}`).to.equal(`${getShape('plus')}`);
    expect([0.39, 0.41].map((x) => makePlus(0.2).contains(x, 0.1))).to.eql([false, true]);
    expect(() => makePlus(2)).to.throw(RangeError, 'thickness');
  });
});

import { describe, it, expect } from '../../testing/node.js';
import { pathBounds } from './bounds.js';
import { subpathsOf } from './curve.js';
import { measurePath } from './measure.js';
import { parsePath } from './parse.js';
import { polygonPath, starPath } from './polygon.js';
import { printPath } from './print.js';
import { roundCorners, type CornerRadius } from './round.js';
import type { Point } from './segment.js';
import { expectBounds } from './testing/checks.js';

const rounded = (text: string, radius: CornerRadius) =>
  printPath(roundCorners(parsePath(text), radius));

describe('roundCorners', () => {
  it('rounds the closing corner, however the path is closed', () => {
    const expected =
      'M2 0L8 0A2 2 0 0 1 10 2L10 8A2 2 0 0 1 8 10L2 10A2 2 0 0 1 0 8L0 2A2 2 0 0 1 2 0';
    expect(rounded('M0 0H10V10H0Z', 2)).to.equal(`${expected}Z`);
    expect(rounded('M0 0H10V10H0V0Z', 2)).to.equal(`${expected}Z`);
    expect(rounded('M0 0H10V10H0V0', 2)).to.equal(expected);
  });

  it('leaves the ends of an open line', () => {
    expect(rounded('M0 0H10V-10', 2)).to.equal('M0 0L8 0A2 2 0 0 0 10 -2L10 -10');
  });

  it('clamps, so that a square becomes a circle and a bar a capsule', () => {
    const lengthOf = (text: string) => measurePath(roundCorners(parsePath(text), 999)).length;
    expect(lengthOf('M0 0H10V10H0Z')).to.be.closeTo(10 * Math.PI, 1e-4);
    expect(lengthOf('M0 0H30V10H0Z')).to.be.closeTo(10 * Math.PI + 40, 1e-4);
  });

  it('takes a radius for each point, across subpaths', () => {
    expect(rounded('M0 0H4V4ZM0 9H4V13', [0, 1, 0, 0, 2])).to.equal(
      'M0 0L3 0A1 1 0 0 1 4 1L4 4L0 0ZM0 9L2 9A2 2 0 0 1 4 11L4 13',
    );
  });

  it('makes corners between curves smooth', () => {
    const path = roundCorners(parsePath('M0 0C20-30 50 10 0 40Q-30 20-20 0A15 15 0 0 1 0 0Z'), 5);
    const curves = subpathsOf(path)[0].curves.slice(0, -1);
    const heading = ([x0, y0]: Point, [x1, y1]: Point) => Math.atan2(y1 - y0, x1 - x0);
    expect(curves).to.have.length(6);
    curves.forEach(({ at }, index) => {
      const before = curves.at(index - 1)!.at;
      const turn = heading(at(0), at(1e-6)) - heading(before(1 - 1e-6), before(1));
      expect(Math.cos(turn)).to.be.above(0.9999);
    });
  });

  it('leaves smooth joins, points and spikes sound', () => {
    expect(rounded('M0 0H5A5 5 0 0 1 10 5', 2)).to.equal('M0 0L5 0A5 5 0 0 1 10 5');
    expectBounds(pathBounds(roundCorners(parsePath('M1 1Z'), 2)), [1, 1, 1, 1]);
    expectBounds(pathBounds(roundCorners(parsePath('M0 0H10Z'), 2)), [2, 0, 8, 0]);
  });

  it('refuses a bad radius', () => {
    for (const radius of [-1, NaN, [1, Infinity]]) {
      expect(() => rounded('M0 0', radius)).to.throw(RangeError, 'corner radius');
    }
  });
});

describe('polygonPath and starPath', () => {
  it('starts at the right and runs clockwise', () => {
    expect(printPath(polygonPath(4))).to.equal('M1 0L0 1L-1 0L0 -1Z');
    expect(printPath(polygonPath(4, { radius: 2, rotate: 90, center: { x: 5, y: 5 } }))).to.equal(
      'M5 7L3 5L5 3L7 5Z',
    );
  });

  it('leaves one short edge for fractional sides', () => {
    const expected = 8 * Math.sin(Math.PI / 4.5) + 2 * Math.sin(Math.PI / 9);
    expect(measurePath(polygonPath(4.5)).length).to.be.closeTo(expected, 1e-9);
  });

  it('joins each pair of vertices once', () => {
    const lines = polygonPath(6, { connectAll: true }).filter(({ type }) => type !== 'M');
    expect(lines).to.have.length(15);
  });

  it('points a star up', () => {
    expect(printPath(starPath(2, { radius: 4, innerRadius: 1 }))).to.equal('M0 -4L1 0L0 4L-1 0Z');
  });

  it('holds its limits', () => {
    expect(polygonPath(10_000)).to.have.length(10_001);
    expect(polygonPath(500, { connectAll: true }).length).to.be.above(200_000);
    for (const sides of [1, 10_001, NaN]) {
      expect(() => polygonPath(sides)).to.throw(RangeError, 'sides');
      expect(() => starPath(sides)).to.throw(RangeError, 'tips');
    }
    expect(() => polygonPath(501, { connectAll: true })).to.throw(RangeError, '500');
  });
});

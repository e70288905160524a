import { describe, it, expect, seeded } from '../../testing/node.js';
import { angleAt } from './angles.js';
import { Arc } from './arcs.js';
import { angleBisector, perpendicularBisector } from './bisectors.js';
import { Circle } from './circles.js';
import { centralConic, parabola } from './conics.js';
import { intersect } from './intersect.js';
import { join } from './lines.js';
import { centroid, Polygon, regularPolygon, untangled } from './polygons.js';
import { tangentFrom } from './tangents.js';
import { dilation, reflection, rotation, transform } from './transform.js';
import { circumcircle, incircle, orthocenter } from './triangles.js';
import { areaOf } from './vectors.js';
import { fitView } from './view.js';

const point = (x, y) => ({ x, y });
const circle = (x, y, radius) => new Circle(point(x, y), radius);
const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
const turn = (a, b, c) => (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
const offLine = (p, a, b) => Math.abs(turn(a, b, p)) / apart(a, b);
const plain = (points) => points.map((p) => p && [p.x, p.y].map((v) => +v.toFixed(9) + 0));
const VIEW = fitView([-10, 10], [-10, 10], { width: 400, height: 400 });

/** Runs a check on triangles of every size. Half are on a lattice, so sides are often upright. */
function forTriangles(check) {
  const random = seeded(3);
  for (let round = 0; round < 600; round++) {
    const size = 10 ** random.integer(-6, 6);
    const draw = round % 2 ? () => random.integer(-3, 3) : () => random.between(-3, 3);
    const corners = [0, 1, 2].map(() => point(draw() * size, draw() * size));
    if (Math.abs(turn(...corners)) > 0.05 * size * size) check(corners, size * 1e-8, random);
  }
}

describe('theorems', () => {
  it('puts the centroid a third of the way from the circumcentre to the orthocentre', () => {
    forTriangles((corners, slack) => {
      const [o, g, h] = [circumcircle(corners).center, centroid(corners), orthocenter(corners)];
      expect(apart(g, point((2 * o.x + h.x) / 3, (2 * o.y + h.y) / 3))).to.be.below(slack);
      for (const corner of corners)
        expect(apart(o, corner)).to.be.closeTo(circumcircle(corners).radius, slack);
    });
  });

  it('has the incircle touch each side in one point, and the bisectors meet in its centre', () => {
    forTriangles((corners, slack) => {
      const inside = incircle(corners);
      for (const index of [0, 1, 2]) {
        const [a, b, c] = [0, 1, 2].map((step) => corners[(index + step) % 3]);
        const [first, second] = intersect(join(a, b, 'segment'), inside);
        expect(apart(first, second)).to.equal(0);
        // The tangent length from a corner is the half perimeter less the opposite side.
        expect(apart(a, first)).to.be.closeTo((apart(a, b) + apart(a, c) - apart(b, c)) / 2, slack);
        const { start, end } = angleBisector([a, b, c]);
        expect(offLine(inside.center, start, end)).to.be.below(slack);
      }
    });
  });

  it('sees a diameter at a right angle from the circle (Thales)', () => {
    forTriangles(([a, b, c], slack) => {
      const round = circle((a.x + b.x) / 2, (a.y + b.y) / 2, apart(a, b) / 2);
      const far = intersect(join(round.center, c), round)[1];
      expect(angleAt([a, far, b]).degrees).to.be.closeTo(90, 1e-7);
      const { start, end } = perpendicularBisector(a, c);
      expect(offLine(circumcircle([a, b, c]).center, start, end)).to.be.below(slack);
    });
  });

  it('finds the third corner as a meeting of two circles, on the left first', () => {
    forTriangles(([a, b, c], slack) => {
      const twins = intersect(circle(a.x, a.y, apart(a, c)), circle(b.x, b.y, apart(b, c)));
      expect(apart(twins[turn(a, b, c) > 0 ? 0 : 1], c)).to.be.below(slack);
    });
  });

  it('draws tangents whose length is the root of the power of the point', () => {
    forTriangles(([a, b], slack) => {
      const round = circle(a.x, a.y, apart(a, b) * 0.6);
      for (const index of [0, 1]) {
        const { end } = tangentFrom(b, round, index);
        expect(apart(b, end)).to.be.closeTo(apart(a, b) * 0.8, slack);
        expect(Math.sign(turn(b, a, end))).to.equal(index ? -1 : 1);
      }
    });
  });

  it('makes a rotation of two reflections, and scales areas by the square', () => {
    forTriangles(([a, b, c], slack) => {
      const polygon = new Polygon([a, b, c]);
      const twice = transform(transform(polygon, reflection(join(a, b))), reflection(join(a, c)));
      const turned = transform(polygon, rotation(a, 2 * angleAt([b, a, c], true).radians));
      twice.vertices.forEach((vertex, i) =>
        expect(apart(vertex, turned.vertices[i])).to.be.below(slack),
      );
      expect(
        areaOf(transform(polygon, dilation(b, -3)).vertices) / Math.abs(turn(a, b, c)),
      ).to.be.closeTo(4.5, 1e-9);
    });
  });

  it('keeps the distances that define each conic', () => {
    const random = seeded(5);
    const any = () => point(random.between(-6, 6), random.between(-6, 6));
    for (let round = 0; round < 20; round++) {
      const [f, g, h] = [any(), any(), any()];
      const [long, short] = [0.8, 0.3].map((share) => apart(f, g) * share);
      const laws = [
        [parabola(f, join(g, h), VIEW), (p) => apart(p, f) - offLine(p, g, h)],
        [centralConic(true, [f, g], long, VIEW), (p) => apart(p, f) + apart(p, g) - 2 * long],
        [
          centralConic(false, [f, g], short, VIEW),
          (p) => Math.abs(apart(p, f) - apart(p, g)) - 2 * short,
        ],
      ];
      for (const [conic, misfit] of laws) {
        const samples = conic.runs().flat();
        expect(samples.length).to.be.above(20);
        expect(Math.max(...samples.map((p) => Math.abs(misfit(p))))).to.be.below(1e-9);
      }
      expect(laws[2][0].runs()).to.have.length(2);
    }
  });
});

describe('intersections', () => {
  it('ends segments, rays and arcs', () => {
    const [origin, round] = [point(0, 0), circle(0, 0, 5)];
    for (const kind of ['segment', 'ray'])
      expect(plain(intersect(join(origin, point(10, 0), kind), round))).to.deep.equal([
        undefined,
        [5, 0],
      ]);
    expect(plain(intersect(join(origin, point(5, 0), 'segment'), round))[1]).to.deep.equal([5, 0]);
    expect(intersect(join(origin, point(4, 0), 'segment'), round).filter(Boolean)).to.be.empty;
    const upper = new Arc('arc', origin, 5, 0, Math.PI);
    expect(plain(intersect(upper, join(point(3, -9), point(3, 9))))).to.deep.equal([
      undefined,
      [3, 4],
    ]);
  });

  it('counts touching, of a line or of two circles, but not a near miss', () => {
    const level = (y) => join(point(-1, y), point(1, y));
    expect(plain(intersect(circle(0, 0.1, 0.3), level(0.4)))).to.deep.equal([
      [0, 0.4],
      [0, 0.4],
    ]);
    expect(intersect(circle(0, 0.1, 0.3), level(0.4 + 1e-9))).to.be.empty;
    expect(plain(intersect(circle(0, 0, 0.1), circle(0.3, 0, 0.2)))[0]).to.deep.equal([0.1, 0]);
    expect(plain(intersect(circle(0, 0, 0.1), circle(0.2, 0, 0.3)))[1]).to.deep.equal([-0.1, 0]);
  });

  it('has none for parallel lines, nested circles or a figure with itself', () => {
    const line = join(point(0, 0.1), point(0.3, 0.2));
    expect(intersect(line, join(point(1, 1), point(1.9, 1.3)))).to.be.empty;
    expect(intersect(line, line)).to.be.empty;
    expect(intersect(circle(0, 0, 5), circle(1, 0, 1))).to.be.empty;
    expect(intersect(circle(1, 1, 5), circle(1, 1, 5))).to.be.empty;
  });
});

describe('polygons', () => {
  it('orders any vertices so that no two sides cross', () => {
    const random = seeded(8);
    for (let round = 0; round < 500; round++) {
      const given = Array.from({ length: random.integer(4, 9) }, () =>
        point(random.integer(-9, 9), random.integer(-9, 9)),
      );
      const ring = untangled(given);
      expect(ring).to.have.members(given);
      const sides = ring.map((vertex, i) => [vertex, ring[(i + 1) % ring.length]]);
      const cross = ([a, b], [c, d]) =>
        turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;
      expect(sides.some((side) => sides.some((other) => cross(side, other)))).to.equal(false);
    }
  });

  it('keeps an order that is sound, and weighs its centroid by area', () => {
    const ell = [
      [0, 0],
      [4, 0],
      [4, 1],
      [1, 1],
      [1, 4],
      [0, 4],
    ].map(([x, y]) => point(x, y));
    expect(untangled(ell)).to.equal(ell);
    expect(areaOf(ell)).to.equal(7);
    expect(apart(centroid(ell), point(9.5 / 7, 9.5 / 7))).to.be.below(1e-12);
  });

  it('puts a regular polygon on the left of its side', () => {
    const { vertices } = regularPolygon([point(0, 0), point(0, 2)], 4);
    expect(plain(vertices)).to.deep.equal([
      [0, 0],
      [0, 2],
      [-2, 2],
      [-2, 0],
    ]);
  });
});

import { describe, it, expect, seeded } from '../../testing/node.js';
import { parsePath } from '../path/parse.js';
import { contactOf, windsOneWay } from './lattice-contact.js';
import { commonPeriod } from './lattice-period.js';
import { tileOf } from './lattice-tile.js';
import { createLattice, latticePoints, remainder } from './lattice.js';

function randomLattice({ between }) {
  return createLattice({
    spacing: between(3, 90),
    spacingBetweenRows: between(3, 90),
    stagger: between(-200, 200),
    start: [between(-500, 500), between(-500, 500)],
  });
}

describe('a lattice', () => {
  it('takes its rows and stagger from its layout, unless they are given', () => {
    const rowsOf = (options) => {
      const { spacingBetweenRows, stagger, start } = createLattice({ spacing: 20, ...options });
      return [spacingBetweenRows, stagger, ...start];
    };
    expect(rowsOf({})).to.deep.equal([20, 0, 10, 10]);
    expect(rowsOf({ layout: 'diagonal' })).to.deep.equal([10, 10, 10, 10]);
    expect(rowsOf({ layout: 'triangular' })).to.deep.equal([10 * Math.sqrt(3), 10, 10, 10]);
    expect(rowsOf({ layout: 'diagonal', stagger: 0, spacingBetweenRows: 7 })).to.deep.equal([
      7, 0, 10, 10,
    ]);
  });

  it('lists, row by row, every point whose shape can reach the area', () => {
    const random = seeded(1);
    for (let trial = 0; trial < 100; trial++) {
      const lattice = randomLattice(random);
      const { spacing, spacingBetweenRows, stagger, start } = lattice;
      const reach = random.between(0, 60);
      const sites = latticePoints(lattice, { width: 120, height: 80 }, [reach, reach]);
      const listed = new Set(sites.map(({ row, column }) => `${row} ${column}`));
      const missing = [];
      for (let row = -250; row < 250; row++) {
        if (Math.abs(start[1] + row * spacingBetweenRows - 40) >= 40 + reach) continue;
        const near = Math.round((60 - start[0] - row * stagger) / spacing);
        for (let column = near - 50; column < near + 50; column++) {
          const x = start[0] + row * stagger + column * spacing;
          if (Math.abs(x - 60) < 60 + reach && !listed.has(`${row} ${column}`))
            missing.push([row, column]);
        }
      }
      expect(missing).to.deep.equal([]);
      expect(sites).to.deep.equal(sites.toSorted((a, b) => a.y - b.y || a.x - b.x));
    }
  });

  it('refuses what cannot be listed', () => {
    for (const spacing of [0, -1, 0.009, NaN, Infinity])
      expect(() => createLattice({ spacing })).to.throw(RangeError);
    const fine = createLattice({ spacing: 0.01 });
    expect(() => latticePoints(fine, { width: 1e15, height: 1e15 })).to.throw(/limit is 1000000/);
  });

  it('lists a million sites, and no more', () => {
    const sitesIn = (width) => latticePoints(createLattice({ spacing: 1 }), { width, height: 998 });
    expect(sitesIn(998).length).to.equal(1_000_000);
    expect(() => sitesIn(999)).to.throw(/limit is 1000000/);
  });

  it('has a tile that repeats it to within a tenth of a pixel', () => {
    const random = seeded(2);
    for (let trial = 0; trial < 500; trial++) {
      const lattice = randomLattice(random);
      const area = { width: random.between(5, 4000), height: random.between(5, 9000) };
      const ratio = random.pick([1, 1.25, 2, 3]);
      const { width, height, shift } = tileOf(lattice, area, ratio, 4096);
      const drift = (error, side, extent) =>
        side >= extent && !shift ? 0 : (Math.abs(error) * extent * ratio) / side;
      const rows = Math.round(height / lattice.spacingBetweenRows);
      expect(drift(remainder(width, lattice.spacing), width, area.width)).to.be.below(0.101);
      expect(drift(height - rows * lattice.spacingBetweenRows, height, area.height)).to.be.below(
        0.101,
      );
      expect(
        drift(remainder(rows * lattice.stagger - shift, lattice.spacing), height, area.height),
      ).to.be.below(0.101);
    }
  });

  it('shares a period with others', () => {
    const periodOf = (...all) => commonPeriod(all.map(createLattice));
    expect(periodOf({ spacing: 20 }, { spacing: 30, stagger: 10 })).to.deep.equal({
      width: 60,
      height: 180,
    });
    expect(periodOf({ spacing: 20.3 }).width).to.be.closeTo(203, 1e-9);
    expect(periodOf({ spacing: 30, layout: 'triangular' }).height).to.be.closeTo(51.96, 0.01);
    expect(periodOf({ spacing: 4096 }).width).to.equal(4096);
    expect(() => periodOf({ spacing: 4097 })).to.throw(/no period across/);
  });

  it('knows how the copies of a shape meet', () => {
    const square = parsePath('M0 0H10V10H0Z');
    const contactAt = (options) => contactOf(square, createLattice(options));
    expect([11, 10, 9.9].map((spacing) => contactAt({ spacing }))).to.deep.equal([
      'apart',
      'touching',
      'overlapping',
    ]);
    expect(contactAt({ spacing: 20, spacingBetweenRows: 9.9 })).to.equal('overlapping');
    expect(contactAt({ spacing: 20, spacingBetweenRows: 5, stagger: 10 })).to.equal('touching');
    expect(windsOneWay(parsePath('M0 0h9v9H0zM3 3v3h3V3z'))).to.equal(true);
    expect(windsOneWay(parsePath('M0 0 9 9V0L0 9z'))).to.equal(false);
  });
});

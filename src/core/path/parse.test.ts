import { describe, expect, it, seeded } from '../../testing/node.js';
import { pathBounds } from './bounds.js';
import { MAX_TEXT_LENGTH } from './limits.js';
import { measurePath } from './measure.js';
import { parsePath, PathError, readPath } from './parse.js';
import { printPath } from './print.js';
import { roundCorners } from './round.js';
import { expectBounds } from './testing/checks.js';
import { transformPath } from './transform.js';

import { readIcons } from '../../../scripts/browser/icons.mjs';

const icons = readIcons();

describe('readPath', () => {
  it('reads packed flags and numbers', () => {
    expect(parsePath('M0 0a5 5 0 0110 0').at(-1)).to.include({ x: 10, y: 0 });
    expect(parsePath('M1e1-2.5e-1l.5.5').at(-1)).to.include({ x: 10.5, y: 0.25 });
    expectBounds(
      pathBounds(parsePath('m100 100h10v10zm20 0a5 5 0 0 1 10 0z')),
      [100, 95, 130, 110],
    );
  });

  for (const [text, absolute] of [
    ['', ''],
    ['M0,0,L1,1', 'M0 0L1 1'],
    [' \n\tm+1,2 3 , 4\r\f5.-6 ', 'M1 2L4 6L9 0'],
    ['M1 1h2 3V4zzl1 1', 'M1 1L3 1L6 1L6 4ZM1 1L2 2'],
    ['M0 0C1 1 2 1 3 0s2-1 3 0', 'M0 0C1 1 2 1 3 0C4 -1 5 -1 6 0'],
    ['M0 0Q1 1 2 0t2 0 2 0', 'M0 0Q1 1 2 0Q3 -1 4 0Q5 1 6 0'],
    ['M0 0Q1 1 2 0S3 1 4 0T6 0', 'M0 0Q1 1 2 0C2 0 3 1 4 0Q4 0 6 0'],
    ['M0 0A-5-5 0 1,0 4 0', 'M0 0A5 5 0 1 0 4 0'],
  ]) {
    it(`reads ${JSON.stringify(text)}`, () =>
      expect(printPath(parsePath(text))).to.equal(absolute));
  }

  it('reads numbers exactly as JavaScript does', () => {
    const random = seeded(1);
    for (let run = 0; run < 2000; run++) {
      const text = (random.between(-1, 1) * 10 ** random.integer(-9, 9)).toPrecision(
        1 + (run % 20),
      );
      expect(parsePath(`M${text} 0`)[0].x).to.equal(Number(text));
    }
  });

  for (const [text, offset, kept, fix] of [
    ['L1 1', 0, '', 'Start with a move'],
    ['M0 0L1 1 2', 10, 'M0 0L1 1', 'L takes 2'],
    ['M0 0L1 1X', 8, 'M0 0L1 1', 'Write a command'],
    ['M0 0h1z 5', 8, 'M0 0L1 0Z', 'Write a command'],
    ['M0 0a1 1 0 2 0 1 1', 11, 'M0 0', '0 or 1'],
    ['M0 0L1e999 0', 5, 'M0 0', 'within'],
    ['M0 0L1e 0', 5, 'M0 0', 'Write a number'],
    ['M0 0L1 1, ', 8, 'M0 0L1 1', 'Remove it'],
    ['M0,,0', 3, '', 'Write a number'],
    ['M0 0LNaN 0', 5, 'M0 0', 'Write a number'],
  ] as const) {
    it(`keeps what comes before the error in "${text}"`, () => {
      const { path, error } = readPath(text);
      expect(printPath(path)).to.equal(kept);
      expect(error).to.be.instanceOf(SyntaxError).and.include({ offset, name: 'PathError' });
      expect(error!.message).to.include(`offset ${offset}`).and.include(fix);
    });
  }

  it('takes text up to its limit and no more', () => {
    const text = 'M0 0'.padEnd(MAX_TEXT_LENGTH);
    expect(parsePath(text)).to.have.length(1);
    expect(() => parsePath(`${text} `)).to.throw(PathError, 'most characters');
  });

  it('gives a usable path or its own error for damaged data', () => {
    const random = seeded(2);
    const scraps = [...'MmZzAaCsTe.,-+ 01é\0', '1e38', '1e-320', '1e999', 'a0 0 0 000 0', '9e30 '];
    for (let run = 0; run < 1500; run++) {
      const parts = [...random.pick(icons).d.slice(0, 90)];
      for (let edit = random.integer(1, 4); edit > 0; edit--) {
        parts.splice(random.integer(0, parts.length), random.integer(0, 2), random.pick(scraps));
      }
      const text = parts.join('');
      const { path, error } = readPath(text);
      if (error) expect(error.offset, text).to.be.within(0, text.length);
      const printed = printPath(roundCorners(transformPath(path, [1, 2, -1, 0.5, 0, 0]), 1));
      expect(printed, text).to.match(/^[MLCQAZe\d .+-]*$/);
      expect(pathBounds(path).width + measurePath(path).length, text).to.be.finite;
    }
  });
});

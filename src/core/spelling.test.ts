import { describe, expect, it } from '../testing/node.js';
import { lookAlikes, nearest, suggest } from './spelling.js';

describe('nearest', () => {
  const KNOWN = 'label hexagon color sec sin cosh point1 corner-radius x-step geo-incenter'.split(
    ' ',
  );

  it('finds the word behind a slip of the hand', () => {
    const slips = {
      lable: 'label',
      hexagn: 'hexagon',
      colr: 'color',
      colour: 'color',
      cosg: 'cosh',
      sni: 'sin',
      sinn: 'sin',
      Label: 'label',
      cornerRadius: 'corner-radius',
      'conrer-radius': 'corner-radius',
      'geo-incentre': 'geo-incenter',
    };
    for (const [typed, meant] of Object.entries(slips))
      expect(nearest(typed, KNOWN), typed).to.equal(meant);
  });

  it('offers nothing for another word', () => {
    for (const typed of ['sech', 'min', 'point2', 'z-step', 'geo-integral', 'octagon', 's'])
      expect(nearest(typed, KNOWN), typed).to.equal(undefined);
  });

  it('offers nothing where two are as near', () => {
    expect(nearest('clamp', ['clump', 'cramp'])).to.equal(undefined);
  });
});

describe('lookAlikes', () => {
  it('gives the few names that a word is short for', () => {
    const known = ['start-angle', 'end-angle', 'radius'];
    expect(lookAlikes('angle', known)).to.deep.equal(['start-angle', 'end-angle']);
    expect(lookAlikes('a', ['a-b', 'a-c', 'a-d', 'a-e'])).to.deep.equal([]);
  });
});

describe('suggest', () => {
  it('never offers a name as its own fix', () => {
    expect(suggest('height', ['height', 'time'])).to.equal('Use one of: time.');
  });
});

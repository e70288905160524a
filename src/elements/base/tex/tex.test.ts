import { createFunction } from '../../../core/formula/defined-function.js';
import { compileFormula } from '../../../core/formula/formula.js';
import { NO_NAMES, RecordScope } from '../../../core/formula/scope.js';
import { Reaction } from '../../../core/reactive/reaction.js';
import { expect } from '../../../testing/index.js';
import { expandValues } from './source.js';
import { typeset } from './typeset.js';

const loads = [];
const host = { waitFor: (load) => void loads.push(load) };
const f = createFunction(compileFormula('x + 1'), ['x'], NO_NAMES);
const scope = new RecordScope({ f, n: 12, m: -3, gap: undefined, word: '\\frac{a}{b} $50% ^_&#~' });
const set = (tex, options?) => typeset(expandValues(tex, scope), host, options);
const textOf = (tex) =>
  set(tex).textContent.replaceAll('\u00a0', ' ').replaceAll('\u2061', '').replace('∕', '/');

describe('TeX', () => {
  it('loads on first use, and wakes a reaction that asked before', async () => {
    const seen = [];
    const reaction = new Reaction(
      () => seen.push(typeset('x', host)?.localName),
      () => queueMicrotask(() => reaction.run()),
    );
    reaction.run();
    expect(loads).to.have.length(1);
    await loads[0];
    reaction.dispose();
    expect(seen).to.eql([undefined, 'math']);
  });

  describe('once loaded', () => {
    before(() => (typeset('x', host), Promise.all(loads)));

    it('keeps a value together as an exponent or an argument', () => {
      expect(set('x^\\value{n}').querySelector('msup').lastChild.textContent).to.equal('12');
      const parts = set('\\frac\\value{n}\\value{m}').querySelector('mfrac').children;
      expect([...parts].map((part) => part.textContent)).to.eql(['12', '−3']);
    });

    for (const [tex, reading] of [
      ['2 - \\value{m}', '2−(−3)'],
      ['2 - \\textcolor{red}{\\value{m}}', '2−(−3)'],
      ['2\\value{m}', '2(−3)'],
      ['x\\,\\value{m}', 'x(−3)'],
      ['\\value{m}^2', '(−3)2'],
      ['\\sin\\value{m}', 'sin(−3)'],
      ['\\value{m} + x^\\value{m} = \\value{m}', '−3+x−3=−3'],
      ['(\\value{m}, \\value{m})', '(−3,−3)'],
      ['|\\value{m}|', '|−3|'],
      ['2\\value{n}', '2⋅12'],
      ['\\value{n}\\value{n}', '12⋅12'],
      ['\\value{n}x', '12x'],
      ['\\text{is \\value{m} cm}', 'is −3 cm'],
      ['\\value{gap} + \\value{0/0}', '?+undefined'],
      ['\\value{word}', '\\frac{a}{b} $50% ^_&#~'],
      ["\\value{'}'}", '}'],
      ['\\value{n}% + 50% + 1', '12%+50%+1'],
      ['x % \\value{nobody}\n+ 1', 'x+1'],
      ['$x$', 'x'],
      ['y = \\value{f}', 'y=x+1'],
      ['2\\value{f}', '2(x+1)'],
      ['\\value{f}\\,dx', '(x+1)dx'],
      ['\\value{f}^2', '(x+1)2'],
      ['1/\\value{2e-9}', '1/(2×10−9)'],
      ['\\value{(1, m)}', '(1,−3)'],
      [' \\(x\\) ', 'x'],
    ])
      it(`reads ${JSON.stringify(tex)} as ${reading}`, () => expect(textOf(tex)).to.equal(reading));

    it('takes display from its delimiters', () => {
      const shown = ['$$x$$', '\\[x\\]', '$x$'].map((tex) => set(tex).getAttribute('display'));
      expect(shown).to.eql(['block', 'block', null]);
    });

    it('hands over a formula that fails, and shows the rest', () => {
      const errors = [];
      const tex = expandValues('\\value{nobody} + \\value{n}', scope, (e) => errors.push(e));
      expect(typeset(tex, host).textContent).to.equal('?+12');
      expect(errors.map((error) => error.unknownName)).to.eql(['nobody']);
      expect(() => expandValues('\\value{nobody}', scope)).to.throw('Unknown name');
    });

    it('says what is wrong, and where', () => {
      expect(() => set('a + b + c + d + e + \\fraq{1}{2}')).to.throw(
        'Unknown command \\fraq, in "…c + d + e + \\fraq{1}{2}".',
      );
      expect(() => set('x^{2')).to.throw('A closing } is missing, in "x^{2".');
      expect(() => set('a & b')).to.throw('Unexpected & (write \\& for');
      expect(() => set('\\value n')).to.throw('\\value takes a formula in braces');
      expect(() => set('\\begin{align}a\\end{align}')).to.throw('needs the display attribute');
    });

    it('neither links nor loads', () => {
      for (const tex of [
        '\\href{/a}{b}',
        '\\url{/a}',
        '\\includegraphics[height=1em]{/a.png}',
        '\\class{a}{b}',
        '\\id{a}{b}',
        '\\style{background:url(/a)}{b}',
        '\\data{a=b}{c}',
        '\\ref{a}',
        '\\eqref{a}',
        'x\\label{a}',
        '\\let\\a\\ref \\a{b}',
      ])
        expect(() => set(tex), tex).to.throw('is not allowed');
      for (const tex of [
        '\\color{url(/a)}x',
        '\\colorbox{url(/a)}{x}',
        '\\fcolorbox{red;background:url(/a)}{red}{x}',
        '\\definecolor{a}{HTML}{url(/a)}\\color{a}x',
      ])
        expect(() => set(tex), tex).to.throw('Invalid');
    });

    it('bounds expansion and sizes', () => {
      const nested = (command) => `${command}{`.repeat(40) + 'x' + '}'.repeat(40);
      expect(() => set('\\def\\a{\\a}\\a')).to.throw('without end');
      expect(() => set('\\def\\a#1{\\a{#1#1}}\\a x')).to.throw(/too (large|long)/);
      for (const command of ['\\cancelto{0}', '\\mathllap', '\\equilibriumLeft'])
        expect(() => set(nested(command)), command).to.throw('too large');
      expect(() => set('{'.repeat(20_000) + '}'.repeat(20_000))).to.throw(/too (large|long)/);
      expect(() => set('x'.repeat(60_000))).to.throw('too large');
      for (const tex of ['a\\hspace{9999em}b', 'a\\hspace{-9999em}b', '\\raisebox{-9999em}{b}'])
        expect(set(tex).outerHTML, tex).not.to.match(/\d{4}/);
    });

    it('forgets a global macro', () => {
      expect(textOf('\\gdef\\mine{7}\\mine')).to.equal('7');
      expect(() => set('\\mine')).to.throw('Unknown command \\mine');
    });
  });
});

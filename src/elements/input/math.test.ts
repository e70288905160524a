import './index.js';
import {
  drawn,
  errorsFrom,
  expect,
  messagesFrom,
  mount,
  nextEvent,
  press,
  screenshot,
  shownOn,
  spoken,
  stage,
  warningsFrom,
} from '../../testing/index.js';

const $ = (selector) => document.querySelector(selector);
const math = (tex, rest = '') => `<shapley-math ${rest}>${tex}</shapley-math>`;
const mathOf = (element) => element.shadowRoot.querySelector('math');
const readingOf = (element) => mathOf(element).textContent.replace(/[\u2061\s]/g, '');
const LONG = Array.from({ length: 30 }, (_, i) => `x_{${i}}`).join(' + ');

function once(element, holds) {
  return new Promise((resolve) => {
    const look = () => holds() && resolve();
    new MutationObserver(look).observe(element, { attributes: true });
    look();
  });
}

describe('<shapley-math>', () => {
  it('is typeset by the time of updateComplete, and follows its content and its values', async () => {
    const block = stage();
    block.innerHTML = `${math('x^\\value{n}')}<shapley-input name="n" value="12"></shapley-input>`;
    const element = $('shapley-math');
    await element.updateComplete;
    expect(readingOf(element)).to.equal('x12');
    $('shapley-input').value = 3;
    await element.updateComplete;
    expect(readingOf(element)).to.equal('x3');
    element.firstChild.data = '\\sqrt{y}';
    await element.updateComplete;
    expect(mathOf(element).querySelector('msqrt').textContent).to.equal('y');
    element.textContent = '';
    element.tex = 'z';
    await element.updateComplete;
    expect(readingOf(element)).to.equal('z');
    expect((await spoken()).map(({ role }) => role)).to.include('MathMLMath');
  });

  it('typesets our formulas, and the bodies of functions', async () => {
    await mount('<shapley-let name="f(x)" formula="x^3 + 1"></shapley-let>');
    for (const [formula, reading] of [
      ['f', 'x3+1'],
      ["f'", '3x2'],
      ['f(x) = f', 'f(x)=x3+1'],
      ['sqrt(a) <= b', 'a≤b'],
    ])
      expect(readingOf(await mount(math('', `formula="${formula}"`)))).to.equal(reading);
  });

  it('reads letters that name nothing as numbers', async () => {
    const element = await mount(math('', 'formula="4ac + p^k(1 - p)"'));
    expect(readingOf(element)).to.equal('4ac+pk(1−p)');
    expect(mathOf(element).querySelector('msup').textContent).to.equal('pk');
  });

  it('is a block with display or between $$', async () => {
    for (const markup of [math('x', 'display'), math('$$x$$'), math('\n \\[x\\] ')]) {
      const element = await mount(markup);
      const [outer, inner] = [document.body, mathOf(element)].map((box) =>
        box.getBoundingClientRect(),
      );
      expect(inner.x + inner.width / 2).to.be.closeTo(outer.width / 2, 1);
    }
  });

  it('sits, and is coloured and sized, as native MathML is', async () => {
    const line = (inner) => `<p style="font-size: 30px; color: red; margin: 0">a ${inner} b</p>`;
    const ours = await mount(line(math('x')));
    const { fontFamily } = getComputedStyle(mathOf($('shapley-math')));
    const native = await mount(line('<math><mi>x</mi></math>'));
    native.firstElementChild.style.fontFamily = fontFamily;
    expect((await screenshot(ours)).differenceFrom(await screenshot(native), 8)).to.equal(0);
  });

  for (const [kind, markup] of [
    ['display', math(LONG, 'display')],
    ['inline', `<p>${math(`\\sqrt{${LONG}}`)}</p>`],
  ])
    it(`scrolls a wide ${kind} formula by keyboard within 360 px`, async () => {
      const block = await mount(`<div style="width: 360px">${markup}</div>`);
      const box = $('shapley-math').shadowRoot.querySelector('.box');
      await once(box, () => box.hasAttribute('tabindex'));
      expect(block.scrollWidth).to.equal(360);
      const scrolled = nextEvent(box, 'scrollend');
      await press('Tab', 'ArrowRight');
      await scrolled;
      expect(box.scrollLeft).to.be.above(0);
      block.style.width = '5000px';
      await once(box, () => !box.hasAttribute('tabindex'));
    });

  it('breaks a long inline formula, and does not widen a grid', async () => {
    const block = await mount(`<div style="width: 360px; display: grid">
      <p>${math(LONG)}</p><div>${math(LONG, 'display')}</div></div>`);
    expect(block.scrollWidth).to.equal(360);
    expect($('p').offsetHeight).to.be.above(40);
  });

  it('shows bad TeX and its error in place, until it is fixed', async () => {
    await messagesFrom(() => mount(math('\\fraq{1}{2}')), { show: true });
    const element = $('shapley-math');
    expect(shownOn(element)).to.eql(['<shapley-math>: Unknown command \\fraq, in "\\fraq{1}{2}".']);
    expect(element.shadowRoot.querySelector('[part=source]').textContent).to.equal('\\fraq{1}{2}');
    element.textContent = '\\frac{1}{2}';
    await drawn();
    expect([shownOn(element), readingOf(element)]).to.eql([[], '12']);
  });

  it('says what HTML has made of a <, and of a self-closed tag', async () => {
    for (const tex of ['a<b', '0<x<1', 'a<p '])
      expect((await errorsFrom(() => mount(math(tex))))[0].message).to.include('write \\lt');
    const [{ message }] = await warningsFrom(() => mount('<p><shapley-math tex="x"/> is it</p>'));
    expect(message).to.include('</shapley-math>');
  });

  it('draws strokes, boxes and bold under a policy that allows nothing', async () => {
    const tex = '\\cancel{x}\\cancelto{0}{y}\\boxed{1}\\overline{AB}\\pmb{z}\\prescript{a}{b}{C}';
    const element = await mount(math(tex, 'display'));
    const picture = await screenshot(element);
    const frame = document.createElement('iframe');
    frame.style.cssText = `position: fixed; inset: 0; width: ${element.offsetWidth}px; border: 0`;
    frame.srcdoc = `<meta http-equiv="Content-Security-Policy" content="default-src 'none'">`;
    await nextEvent(stage().appendChild(frame), 'load');
    frame.contentDocument.body.style.cssText = document.body.style.cssText;
    frame.contentDocument.body.append(element);
    await drawn(element);
    expect((await screenshot(element)).differenceFrom(picture, 8)).to.equal(0);
  });
});

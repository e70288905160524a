import { evaluateFormula } from '../../core/formula/formula.js';
import { at, drawn, expect, mount, mouse, press, typeText } from '../../testing/index.js';
import './index.js';

const input = (attributes) => `<shapley-input ${attributes}></shapley-input>`;
const partOf = (element, name) => element.shadowRoot.querySelector(`[part=${name}]`);
const readoutOf = (slider) => partOf(slider, 'value').textContent;

/** Walks a slider from end to end by key, and lists `read(slider)` at each step. */
async function walk(attributes, read = readoutOf) {
  const slider = await mount(input(attributes));
  const seen = [];
  slider.focus();
  await press('Home');
  for (let former; slider.result !== former; await press('ArrowRight')) {
    former = slider.result;
    seen.push(read(slider));
  }
  slider.parentElement.remove();
  return seen;
}

describe('a step that no decimal spells', () => {
  for (const [attributes, expected] of Object.entries({
    'min="-2pi" max="2pi" step="pi/2"': '−2π −3π/2 −π −π/2 0 π/2 π 3π/2 2π',
    'max="π/2" step="pi/12"': '0 π/12 π/6 π/4 π/3 5π/12 π/2',
    'min="-pi/3" max="1" step="tau/8"': '−π/3 −π/12 π/6',
    'min="-1" max="1" step="1/3"': '−1 −2/3 −1/3 0 1/3 2/3 1',
    'min="0.5" max="1.5" step="1/3"': '1/2 5/6 7/6 3/2',
    'min="-30deg" max="pi/4" step="15deg"': '−30° −15° 0° 15° 30° 45°',
    'max="90°" step="22.5°"': '0° 22.5° 45° 67.5° 90°',
    'min="1" max="2" step="pi/12"': '1 1.262 1.524 1.785',
    'max="2 sqrt(2)" step="sqrt(2)"': '0 1.41 2.83',
    'min="5%" max="15%" step="2.5%"': '5% 7.5% 10% 12.5% 15%',
    'max="1" step="1/4"': '0 0.25 0.5 0.75 1',
  })) {
    it(`reads as people write it with ${attributes}`, async () => {
      expect((await walk(attributes)).join(' ')).to.equal(expected);
    });
  }

  it('gives the very number that the formula for it gives', async () => {
    const pairs = await walk('min="-pi" max="pi" step="pi/12"', (slider) => [
      slider.result,
      evaluateFormula(readoutOf(slider)),
    ]);
    expect(pairs).to.have.length(25);
    for (const [result, written] of pairs) expect(result).to.equal(written);
  });

  it('has the sine that the angle has', async () => {
    for (const step of ['pi/12', '15deg']) {
      const slider = await mount(input(`min="-pi" max="pi" step="${step}" value="0.52"`));
      expect(evaluateFormula('sin(a)', { a: slider.result })).to.equal(0.5);
    }
  });

  it('reaches its end by key and by mouse, with room for every number', async () => {
    for (const parts of [3, 7, 12, 13, 100, 360]) {
      const slider = await mount(input(`min="-pi" max="2pi" step="pi/${parts}" value="0"`));
      const { offsetWidth } = slider;
      slider.focus();
      await press('End');
      expect(slider.result).to.equal(2 * Math.PI);
      await press('ArrowLeft');
      expect(slider.offsetWidth).to.equal(offsetWidth);
      await mouse.drag([at(partOf(slider, 'control')), [700, 10]]);
      expect(slider.result).to.equal(2 * Math.PI);
      slider.parentElement.remove();
    }
  });

  it('is spoken as it reads, also when a script gives it', async () => {
    const slider = await mount(input('label="Angle" max="pi" value="0.8"'));
    slider.step = Math.PI / 12;
    await drawn();
    expect([slider.result, partOf(slider, 'control').ariaValueText]).to.deep.equal([
      Math.PI / 4,
      'π/4',
    ]);
  });

  for (const [step, typed, shown, result, nearest] of [
    ['1/3', '4/6', '2/3', 2 / 3, '1/3'],
    ['pi/12', '-3pi/12', '−π/4', -Math.PI / 4, 'π/12'],
    ['15deg', '45', '45°', Math.PI / 4, '0°'],
  ]) {
    it(`is typed and shown in a number field with step="${step}"`, async () => {
      const field = (await mount(`<form>${input(`type="number" step="${step}"`)}</form>`))
        .firstChild;
      await press('Tab');
      await typeText(typed);
      await press('ArrowUp', 'ArrowDown', 'Tab');
      const state = [partOf(field, 'control').value, field.result, field.validity.valid];
      expect(state).to.deep.equal([shown, result, true]);
      field.focus();
      await press('Control+a');
      await typeText('0.3');
      expect(field.validationMessage).to.equal(`The nearest valid value is ${nearest}.`);
    });
  }
});

it('a field of percentages takes them with or without the sign, and gives a share', async () => {
  const field = await mount(input('type="number" step="1%" placeholder="Rate"'));
  expect(field.result).to.equal(undefined);
  field.focus();
  for (const [text, share] of [
    ['7', 0.07],
    ['35 %', 0.35],
  ]) {
    await press('Control+a');
    await typeText(text);
    expect(field.result).to.equal(share);
  }
});

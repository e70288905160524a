import { at, drawn, errorsFrom, expect, mount, mouse, spoken } from '../../testing/index.js';
import './index.js';

const input = (attributes) => `<shapley-input ${attributes}></shapley-input>`;
const labelOf = (element) => element.shadowRoot.querySelector('[part=label]');

describe("an input's label", () => {
  it('is typeset by label-tex, with live values, and still focuses the control', async () => {
    const slider = await mount(input('name="n" value="3" play label-tex="x^{\\value{n}}"'));
    slider.value = 2;
    await drawn();
    expect(labelOf(slider).querySelector('math msup').textContent).to.equal('x2');
    const names = (await spoken()).filter(({ role }) => /slider|button/.test(role));
    expect(names.map(({ name }) => name)).to.deep.equal(['x²', 'Play x²']);
    await mouse.click(at(labelOf(slider)));
    expect(document.activeElement).to.equal(slider);
  });

  it('is computed by label-formula, as text', async () => {
    const slider = await mount(
      input('name="n" value="3"') + input(`type="radio" options="a" label-formula="'<b>' + n"`),
    );
    slider.value = 4;
    await drawn();
    expect(labelOf(slider.nextSibling).textContent).to.equal('<b>4');
    expect(await spoken()).to.deep.include({ role: 'radiogroup', name: '<b>4' });
  });

  it('is label while the TeX is bad', async () => {
    const [error] = await errorsFrom(() => mount(input('label="Half" label-tex="\\frac{1"')));
    const { textContent } = labelOf(document.querySelector('shapley-input'));
    expect([error.attribute, textContent]).to.deep.equal(['label-tex', 'Half']);
  });
});

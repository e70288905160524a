import { drawn, expect, mount, spoken } from '../index.js';

/** Wherever there is a `label`, there are `label-formula` and `label-tex`, and they name it too. */
export function describeLabels({ tagName, attributes }, markup, isNamed: boolean) {
  const names = attributes.map(({ name }) => name);
  if (!names.includes('label')) return;

  it('has label-formula and label-tex beside its label', () => {
    expect(names).to.include.members(['label-formula', 'label-tex']);
  });

  if (!isNamed) return;

  it('is called by its label-formula, else its label, else its label-tex', async () => {
    const block = (await mount(markup)).parentElement;
    const element = block.querySelector(tagName);
    element.removeAttribute('label');
    for (const [attribute, text, name] of [
      ['label-tex', '\\frac{1}{\\value{1 + 1}}x^2', '(1/2)x²'],
      ['label', 'Half a square', 'Half a square'],
      ['label-formula', "'Sum ' + (0.1 + 0.2)", 'Sum 0.3'],
    ]) {
      element.setAttribute(attribute, text);
      await drawn(block);
      const said = (await spoken()).map((node) => node.name).join('\n');
      expect(said, attribute).to.include(name);
      expect(said, attribute).not.to.include('\\');
    }
  });
}

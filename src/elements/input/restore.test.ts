import { drawn, expect, nextEvent, press, stage, typeText } from '../../testing/index.js';

const FIELDS = [
  'name="text" type="text" value="a"',
  'name="radio" type="radio" options="<, =, >"',
  'name="f" type="formula" value="x"',
  'name="angle" step="pi/12" max="pi" value="0"',
  'name="step" type="hidden" value="0"',
  'name="double" type="hidden" value="=2step"',
];

describe('a page that the browser goes back to', () => {
  it('has what a person left in each type', async () => {
    const pageOf = (markup) => URL.createObjectURL(new Blob([markup], { type: 'text/html' }));
    const frame = Object.assign(document.createElement('iframe'), {
      src: pageOf(`<!doctype html>
        <script type="module" src="${new URL('./index.ts', import.meta.url)}"></script>
        <form>${FIELDS.map((field) => `<shapley-input ${field}></shapley-input>`).join('')}</form>`),
    });
    async function formAfter(navigate) {
      const loaded = nextEvent(frame, 'load');
      navigate();
      await loaded;
      await drawn(frame.contentDocument.body);
      return frame.contentDocument.forms[0];
    }
    const form = await formAfter(() => stage().append(frame));
    form.elements.text.focus();
    await press('Control+a');
    await typeText('=007');
    await press('Tab', 'ArrowDown', 'Tab');
    await typeText('2x +');
    await press('Tab', 'ArrowUp');
    form.elements.step.value = 3;
    const entries = [...new FormData(form)];
    expect(entries.join(' ')).to.equal(
      `text,=007 radio,= f,2x + angle,${Math.PI / 12} step,3 double,6`,
    );

    await formAfter(() => frame.contentWindow.location.assign(pageOf('Elsewhere')));
    const restored = await formAfter(() => frame.contentWindow.history.back());
    expect([...new FormData(restored)]).to.deep.equal(entries);
    expect(frame.contentDocument.querySelector('[part~=error]')).to.equal(null);
    expect(restored.elements.f.shadowRoot.querySelector('[part~=error]')).to.equal(null);
    restored.elements.step.value = 4;
    expect(restored.elements.double.result).to.equal(8);
  });
});

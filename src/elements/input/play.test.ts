import { clock } from '../../core/motion/clock.js';
import {
  at,
  drawn,
  emulateMedia,
  expect,
  framesRequested,
  mount,
  mouse,
  nextEvent,
  press,
  record,
  rendered,
  spoken,
  warningsFrom,
} from '../../testing/index.js';
import './index.js';

const input = (attributes) => `<shapley-input ${attributes}></shapley-input>`;
const partOf = (element, name) => element.shadowRoot.querySelector(`[part=${name}]`);
const isPlaying = (slider) => partOf(slider, 'play').ariaPressed === 'true';
const toggle = (slider) => mouse.click(at(partOf(slider, 'play')));

/** A slider from 0 to 4 that takes a step a second, and has just been started. */
async function playing(attributes = '') {
  const form = await mount(
    `<form><fieldset>${input(`${attributes} name="n" label="Time" max="4" step="1" value="0" play play-duration="4s"`)}</fieldset></form>`,
  );
  const slider = form.querySelector('shapley-input');
  await toggle(slider);
  clock.step(0);
  return slider;
}

const after = (slider, ...seconds) => seconds.map((delta) => (clock.step(delta), slider.result));

describe('play', () => {
  beforeEach(() => void (clock.manual = true));
  afterEach(() => void (clock.manual = false));

  it('sweeps to the end with the events of a drag, and then starts over', async () => {
    const slider = await playing();
    const events = record(slider.form, 'shapley-input', 'input', 'shapley-change', 'change');
    expect(after(slider, 0.1, 0.9, 2, 1, 1)).to.deep.equal([0, 1, 3, 4, 4]);
    await drawn();
    expect(events.map(({ type, detail }) => detail?.value ?? type).join()).to.equal(
      '1,input,3,input,4,input,4,change',
    );
    expect([isPlaying(slider), new FormData(slider.form).get('n')]).to.deep.equal([false, '4']);
    await toggle(slider);
    expect(after(slider, 0, 1)).to.deep.equal([0, 1]);
  });

  for (const [mode, expected] of Object.entries({ loop: '1234012340', bounce: '1234321012' })) {
    it(`goes on at the end with play-mode="${mode}"`, async () => {
      const slider = await playing(`play-mode="${mode}"`);
      expect(after(slider, ...Array(10).fill(1)).join('')).to.equal(expected);
    });
  }

  it('is a named toggle button after the slider, which submits no form', async () => {
    const form = await mount(
      `<form>${input('label="Time" value="0" play')}<button></button></form>`,
    );
    const [slider, submissions] = [form.firstChild, record(form, 'submit')];
    expect(await spoken()).to.deep.include({ role: 'button', name: 'Play Time' });
    expect(after(slider, 0, 1)).to.deep.equal([0, 0]);
    await press('Tab', 'Tab', 'Enter', 'Shift+Tab', 'Tab');
    expect([after(slider, 0, 1), isPlaying(slider)]).to.deep.equal([[0, 20], true]);
    await press('Space');
    expect([after(slider, 1), isPlaying(slider), submissions]).to.deep.equal([[20], false, []]);
  });

  for (const [cause, action] of Object.entries({
    'a press on the slider': (slider) => mouse.down(at(partOf(slider, 'control'), 40)),
    'a key on the slider': () => press('Shift+Tab', 'ArrowLeft'),
    disabled: (slider) => (slider.disabled = true),
    'a disabled fieldset': (slider) => (slider.parentElement.disabled = true),
    'a reset': (slider) => slider.form.reset(),
    removal: (slider) => slider.parentElement.append(slider),
    'the loss of play': (slider) => (slider.play = false),
  })) {
    it(`is stopped by ${cause}`, async () => {
      const slider = await playing();
      clock.step(1);
      await action(slider);
      await drawn();
      const { result } = slider;
      await Object.assign(slider, { play: true }).updateComplete;
      expect([after(slider, 1, 1), isPlaying(slider)]).to.deep.equal([[result, result], false]);
    });
  }

  it('goes on from where a script puts it, and bears a value that is handed back', async () => {
    const slider = await playing();
    slider.addEventListener('shapley-input', ({ detail }) => (slider.value = detail.value));
    expect(after(slider, 0.4, 0.4, 0.4, 0.4)).to.deep.equal([0, 1, 1, 2]);
    slider.value = 0;
    expect(after(slider, 1, 1)).to.deep.equal([1, 2]);
  });

  it('moves once a second under reduced motion', async () => {
    await emulateMedia({ 'prefers-reduced-motion': 'reduce' });
    const slider = await playing('max="100"');
    expect(after(slider, 0.5, 0.25, 0.25, 0.5, 0.5)).to.deep.equal([0, 0, 10, 10, 20]);
  });

  it('runs by the real clock, and asks for no frame at rest or off screen', async () => {
    clock.manual = false;
    const slider = await mount(input('value="0" play play-mode="loop"'));
    expect(await framesRequested()).to.equal(0);
    await toggle(slider);
    await nextEvent(slider, 'shapley-input');
    slider.style.marginTop = '5000px';
    await rendered();
    expect([await framesRequested(), isPlaying(slider)]).to.deep.equal([0, true]);
    slider.style.marginTop = '';
    await nextEvent(slider, 'shapley-input');
    await toggle(slider);
    expect(await framesRequested()).to.equal(0);
  });

  it('is warned of on another type', async () => {
    const [{ message }] = await warningsFrom(() => mount(input('type="number" play')));
    expect(message).to.include('Only a slider can play');
  });
});

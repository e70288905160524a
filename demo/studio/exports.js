import { create } from '../create.js';
import { addressOf } from './address.js';
import { htmlOf, sizeOf, stillOf } from './design.js';
import { button, byId, notify, toast } from './dom.js';

/** The preview is scaled to fit, so files come from a copy at the true size. */
async function atTrueSize(design, work) {
  const background = stillOf(design, { class: 'offstage' });
  document.body.append(background);
  try {
    await background.updateComplete;
    return await work(background);
  } finally {
    background.remove();
  }
}

/** A tile where the design repeats. Else the whole picture, and the reason. */
function backgroundOf(picture) {
  try {
    return { value: picture.toCSS() };
  } catch ({ message }) {
    const file = encodeURIComponent(picture.toSVG());
    const reason = message.slice(0, message.indexOf('.') + 1);
    return { value: `url("data:image/svg+xml,${file}") center / cover`, reason };
  }
}

async function copy(what, text) {
  try {
    await navigator.clipboard.writeText(text);
    toast(`Copied the ${what}.`);
  } catch {
    const box = byId('manual-copy').querySelector('textarea');
    box.value = text;
    byId('manual-copy').showModal();
    box.select();
  }
}

function download(name, blob) {
  const href = URL.createObjectURL(blob);
  create('a', { href, download: name }).click();
  // The browser may read it only after the person has chosen a folder.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  toast(`Downloaded ${name}.`);
}

export function showExports(store) {
  const scale = create('shapley-input', {
    type: 'select',
    label: 'PNG at',
    value: 2,
  });
  scale.options = [1, 2, 3, 4].map((value) => ({ value, label: `${value}× the size` }));

  const action = (work) => async () => {
    notify();
    try {
      await work(store.design);
    } catch (error) {
      notify(error.message.replace(/^to\w+: (.)/, (_, letter) => letter.toUpperCase()));
    }
  };
  async function copyCss(design) {
    const { value, reason } = await atTrueSize(design, backgroundOf);
    await copy(reason ? 'CSS' : 'CSS of a seamless tile', `background: ${value};`);
    const size = Math.ceil(value.length / 1000);
    if (reason)
      notify(
        `${reason} The CSS holds the whole picture instead (${size} kB), scaled to cover its box.`,
      );
  }
  async function saveSvg(design) {
    const text = await atTrueSize(design, (picture) => picture.toSVG());
    download('pattern.svg', new Blob([text], { type: 'image/svg+xml' }));
  }
  async function savePng(design) {
    const [width, height] = Object.values(sizeOf(design)).map((side) => side * scale.result);
    const blob = await atTrueSize(design, (picture) => picture.toBlob({ scale: scale.result }));
    download(`pattern-${width}x${height}.png`, blob);
  }

  byId('exports').append(
    button(
      'link',
      'Copy link',
      'Link',
      action((design) => copy('link', addressOf(design))),
    ),
    button(
      'copy',
      'Copy HTML',
      'HTML',
      action((design) => copy('HTML', htmlOf(design))),
    ),
    button('copy', 'Copy CSS', 'CSS', action(copyCss)),
    button('download', 'Download SVG', 'SVG', action(saveSvg), { class: 'button primary' }),
    button('download', 'Download PNG', 'PNG', action(savePng), { class: 'button primary' }),
  );
  byId('canvas').firstChild.append(create('div', { class: 'row select' }, scale));
}

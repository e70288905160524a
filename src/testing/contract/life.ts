import { declarationsOf } from '../../elements/base/attributes/declaration.js';
import { signal } from '../../core/reactive/signals.js';
import { pageNamesOf } from '../../elements/base/tree/page-names.js';

import { drawn, errorsFrom, expect, mount, stage } from '../index.js';
import { badTextFor, outOfRangeFor } from './samples.js';

const withShadows = (root) =>
  [...root.querySelectorAll('*')].filter(({ shadowRoot }) => shadowRoot);

/** All that is drawn on a stage, in a form that can be compared. */
export async function pictureOf(block) {
  const parts = withShadows(block).map(async (element) => {
    const { width, height } = element.getBoundingClientRect();
    if (!element.toBlob || !width) return [width, height, element.shadowRoot.textContent];
    const bytes = await (await element.toBlob({ scale: 1 })).arrayBuffer();
    return new Uint32Array(await crypto.subtle.digest('SHA-1', bytes));
  });
  return (await Promise.all(parts)).join('\n');
}

/** Promises 2, 3 and 9, tried on an example in which the tag has something to draw. */
export function describeLife({ tagName, attributes }, markup, { isDrawn, actsUnseen }) {
  async function mountExample() {
    const block = (await mount(markup)).parentElement;
    return { block, element: block.querySelector(tagName), picture: await pictureOf(block) };
  }

  it('draws the same from properties set before the upgrade, and after a move', async () => {
    const { block, picture } = await mountExample();
    const template = Object.assign(document.createElement('template'), { innerHTML: markup });
    const element = template.content.querySelector(tagName);
    for (const { name, fieldName } of attributes.filter(({ name }) => element.hasAttribute(name))) {
      element[fieldName] = element.getAttribute(name);
      element.removeAttribute(name);
    }
    block.replaceChildren(template.content);
    await drawn(block);
    expect(await pictureOf(block)).to.equal(picture);

    const { object } = element;
    element.parentNode.insertBefore(element, element.nextSibling);
    await drawn(block);
    expect(element.object).to.equal(object);
    expect(await pictureOf(block)).to.equal(picture);

    const elsewhere = stage();
    elsewhere.append(...block.childNodes);
    await drawn(elsewhere);
    expect(await pictureOf(elsewhere)).to.equal(picture);
  });

  /** Sets each attribute to each of its texts in turn, expects an error of each, and then fixes them all. */
  async function expectRefused(textsFor) {
    const { block, element, picture } = await mountExample();
    const declarations = declarationsOf(element).filter(({ attribute }) => attribute);
    const originals = declarations.map(({ attribute }) => [
      attribute,
      element.getAttribute(attribute),
    ]);
    const rounds = Math.max(0, ...declarations.map((declaration) => textsFor(declaration).length));
    for (let round = 0; round < rounds; round++) {
      const bad = declarations
        .map((declaration) => [declaration.attribute, textsFor(declaration)[round]])
        .filter(([, value]) => value !== undefined);
      const errors = await errorsFrom(() =>
        bad.forEach(([name, value]) => element.setAttribute(name, value)),
      );
      for (const [attribute, value] of bad) {
        const own = errors.filter(({ message }) =>
          message.startsWith(`<${tagName} ${attribute}="${value}">: `),
        );
        expect(own, `${attribute}="${value}"`).to.have.length(1);
        expect(own[0].attribute).to.equal(attribute);
        expect([own[0].value].flat().join(' ')).to.equal(value);
      }
      for (const { shadowRoot } of withShadows(block))
        expect(shadowRoot.innerHTML).not.to.match(/NaN|undefined/);
    }

    for (const [name, text] of originals) {
      if (text === null) element.removeAttribute(name);
      else element.setAttribute(name, text);
    }
    await drawn(block);
    expect(await pictureOf(block)).to.equal(picture);
  }

  it('reports each malformed value once, and recovers when it is fixed', () =>
    expectRefused((declaration) => [badTextFor(declaration) ?? []].flat()));

  it('reports each value out of range once, and recovers when it is fixed', () =>
    expectRefused(outOfRangeFor));

  if (!isDrawn(tagName)) return;

  it('is hidden while its visible formula is false', async () => {
    const { block, element, picture } = await mountExample();
    const step = signal(0);
    const release = pageNamesOf(element).declare('visibleFrom', {
      get formulaValue() {
        return step.value;
      },
    });
    element.setAttribute('visible', 'visibleFrom >= 1');
    await drawn();
    const without = await pictureOf(block);
    step.value = 1;
    await drawn();
    const restored = await pictureOf(block);
    block.remove();
    release();
    if (actsUnseen(tagName)) expect(without).to.equal(picture);
    else expect(without).not.to.equal(picture);
    expect(restored).to.equal(picture);
  });

  it('is hidden by the hidden attribute', async () => {
    const { block, element, picture } = await mountExample();
    element.hidden = true;
    await drawn(block);
    expect(await pictureOf(block)).not.to.equal(picture);
    element.hidden = false;
    await drawn(block);
    expect(await pictureOf(block)).to.equal(picture);
  });
}

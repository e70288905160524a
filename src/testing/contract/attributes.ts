import { LitElement } from 'lit';
import { declarationsOf } from '../../elements/base/attributes/declaration.js';
import { expect } from '../index.js';
import { sampleFor } from './samples.js';

const LIT_FIELDS = ['renderRoot', 'renderOptions', 'isUpdatePending', 'hasUpdated'];
const camelCase = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());

/** Promise 1. An element outside the page draws nothing, so every attribute can be tried alone. */
export function describeAttributes({ tagName, description, attributes, members, ...docs }) {
  const declarations = () => declarationsOf(document.createElement(tagName));

  it('is described in the manifest, and names its properties safely', () => {
    expect(description).to.be.a('string');
    const { events, slots, cssParts, cssProperties } = docs;
    for (const item of [
      ...attributes,
      ...members,
      ...events,
      ...slots,
      ...cssParts,
      ...cssProperties,
    ]) {
      expect(item.description, `the description of "${item.name}"`).to.match(/\w/);
    }
    const named = declarations().filter(({ attribute }) => attribute);
    expect(attributes.map(({ name }) => name)).to.deep.equal(
      named.map(({ attribute }) => attribute),
    );
    for (const { name, fieldName } of attributes)
      expect(fieldName.toLowerCase()).to.equal(camelCase(name).toLowerCase());
    for (const { property } of declarations()) {
      const isTaken =
        property in LitElement.prototype || [...LIT_FIELDS, 'key', 'ref'].includes(property);
      expect(isTaken, `"${property}" is taken`).to.equal(false);
    }
  });

  if (attributes.length === 0) return;

  it('takes a value, its text or a function, reads it back, and returns to its default', () => {
    for (const declaration of declarations()) {
      const { property, attribute, valueType } = declaration;
      const [typed, text] = sampleFor(declaration) ?? [];
      if (text === undefined || !attribute) continue;
      const element = document.createElement(tagName);
      const value = () => element.attributeStore.read(declaration);
      const [initial, initialValue, expected] = [
        element[property],
        value(),
        valueType.convert(typed),
      ];
      const expectDefault = () => {
        expect(element[property], property).to.deep.equal(initial);
        expect(value(), property).to.deep.equal(initialValue);
      };

      const writings = [typed, text, () => typed];
      if (valueType.formulaIn && valueType.kind !== 'vector')
        writings.push(`=${JSON.stringify(typed)}`);
      if (valueType.kind === 'vector')
        writings.push(typed.join(), `[${typed.join(', ')}]`, `0 + ${typed.join()}`);
      for (const [index, written] of writings.entries()) {
        element[property] = written;
        expect(element[property], property).to.equal(written);
        expect(value(), `${property} = ${written}`).to.deep.equal(expected);
        element[property] = index % 2 ? null : undefined;
        expectDefault();
      }

      element.setAttribute(attribute, text);
      expect(value(), attribute).to.deep.equal(expected);
      element.removeAttribute(attribute);
      expectDefault();

      if (valueType.kind !== 'boolean') continue;
      element.setAttribute(attribute, 'false');
      expect([element[property], value()], attribute).to.deep.equal([false, false]);
    }
  });
}

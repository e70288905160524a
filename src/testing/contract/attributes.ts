import { LitElement } from 'lit';
import { declarationsOf } from '../../elements/base/attributes/declaration.js';
import { expect } from '../index.js';
import { NEEDS_HOST, sampleFor } from './samples.js';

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
    for (const declaration of declarations().filter(({ attribute }) => attribute)) {
      const { property, attribute, valueType } = declaration;
      const element = document.createElement(tagName);
      const initial = element[property];
      const sample = sampleFor(declaration);
      if (sample === NEEDS_HOST) {
        // What it comes to is tried with its figure on a board. Here it must only read back.
        element.setAttribute(attribute, 'A');
        expect(element[property], property).to.equal('A');
        element.removeAttribute(attribute);
        expect(element[property], property).to.equal(initial);
        continue;
      }
      const { typed, text, expected, view } = sample;
      const value = () => element.attributeStore.read(declaration);
      const initialValue = value();
      const expectDefault = () => {
        expect(element[property], property).to.deep.equal(initial);
        expect(value(), property).to.deep.equal(initialValue);
      };

      const writings = [typed, text];
      if (!valueType.keepsFunctions) writings.push(() => typed);
      if (valueType.kind === 'vector')
        writings.push(typed.join(), `[${typed.join(', ')}]`, `0 + ${typed.join()}`);
      else if (valueType.formulaIn && Object(typed) !== typed)
        writings.push(`=${JSON.stringify(typed)}`);
      for (const [index, written] of writings.entries()) {
        element[property] = written;
        // A board's value reads back in its own spelling.
        if (valueType.kind !== 'json') expect(element[property], property).to.equal(written);
        expect(view(value()), `${property} = ${written}`).to.deep.equal(expected);
        element[property] = index % 2 ? null : undefined;
        expectDefault();
      }

      element.setAttribute(attribute, text);
      expect(view(value()), attribute).to.deep.equal(expected);
      element.removeAttribute(attribute);
      expectDefault();

      if (valueType.kind !== 'boolean') continue;
      element.setAttribute(attribute, 'false');
      expect([element[property], value()], attribute).to.deep.equal([false, false]);
    }
  });
}

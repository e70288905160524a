import { createComponent } from '@lit/react';
import * as React from 'react';
import { type Declaration, declarationsOf } from '../elements/base/attributes/declaration.js';
import type { StoreOwner } from '../elements/base/attributes/store.js';
import { definedTags } from '../elements/base/element/define.js';
import type { CamelListeners, ElementOf, Over, Properties } from './props.js';

export type WrapperProps<Tag, Names extends string> = Over<
  React.HTMLAttributes<ElementOf<Tag>>,
  Properties<Tag, Names> & CamelListeners
>;

export type Wrapper<Tag, Names extends string> = React.ForwardRefExoticComponent<
  WrapperProps<Tag, Names> & React.RefAttributes<ElementOf<Tag>>
>;

type Props = Record<string, unknown>;

/** Marks a tag whose other properties come with hydration. Until then it reports no error. */
const INCOMPLETE = 'defer-hydration';

const isServer = typeof document === 'undefined';
const useAssignment = isServer ? () => {} : React.useLayoutEffect;

/** Lists count as the same if their items are, since `[1, 2, 3]` in JSX is new on each render. */
const isSame = (a: unknown, b: unknown) =>
  Object.is(a, b) ||
  (Array.isArray(a) &&
    Array.isArray(b) &&
    a.length === b.length &&
    a.every((item, index) => Object(item) !== item && Object.is(item, b[index])));

/** What server-side rendering can write as attributes, so that the page is whole before it is hydrated. */
function attributesOf(values: Props, declarations: readonly Declaration[]): Props {
  const attributes: Props = {};
  for (const { property, attribute, valueType } of declarations) {
    const value = values[property];
    const text = valueType.kind === 'vector' && Array.isArray(value) ? value.join() : value;
    if (attribute && text != null && Object(text) !== text) attributes[attribute] = String(text);
    else if (text != null) attributes[INCOMPLETE] = '';
  }
  return attributes;
}

/**
 * A component for one of our tags. `@lit/react` would assign every property on every render, and
 * so undo a drag; it is left with the events and the ref, and only changed props are assigned.
 */
export function wrap(tagName: string, events: Record<string, string>): Wrapper<string, never> {
  const Common: typeof HTMLElement = globalThis.HTMLElement ?? Object;
  const options = { react: React, tagName, elementClass: Common, events };
  const Tag = createComponent(options) as React.ElementType;
  const { prototype } = (customElements.get(tagName) ?? definedTags.get(tagName))!;
  const isOwn = (name: string) => name in prototype && !(name in Common.prototype);

  const Component = React.forwardRef<HTMLElement, Props>((props, ref) => {
    const element = React.useRef<HTMLElement>(null);
    const assigned = React.useRef<Props>({});
    const [own, rest]: Props[] = [{}, {}];
    for (const name in props) (isOwn(name) ? own : rest)[name] = props[name];

    useAssignment(() => {
      for (const name in { ...assigned.current, ...own }) {
        if (!isSame(own[name], assigned.current[name]))
          Reflect.set(element.current!, name, own[name]);
      }
      assigned.current = own;
      if (!element.current!.hasAttribute(INCOMPLETE)) return;
      element.current!.removeAttribute(INCOMPLETE);
      (element.current as Partial<StoreOwner>).attributeStore?.resumeErrors();
    });
    React.useImperativeHandle(ref, () => element.current!, []);

    const attributes = isServer && attributesOf(own, declarationsOf(prototype));
    return React.createElement(Tag, { ...attributes, ...rest, ref: element });
  });
  Component.displayName = tagName;
  return Component as Wrapper<string, never>;
}

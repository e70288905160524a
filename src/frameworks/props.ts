import type { EventDetails, ShapleyEvent } from '../elements/base/events/events.js';

type Kebab<Name> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${Kebab<Rest>}`
  : '';

/** `shapley-change` as `ShapleyChange`. */
type Pascal<Type> = Type extends `${infer Head}-${infer Tail}`
  ? `${Capitalize<Head>}${Pascal<Tail>}`
  : Capitalize<Type & string>;

type Listener<Type extends keyof EventDetails> = (event: ShapleyEvent<Type>) => void;

export type ElementOf<Tag> = Tag extends keyof HTMLElementTagNameMap
  ? HTMLElementTagNameMap[Tag]
  : HTMLElement;

/** The named properties of a tag. One that comes from a table takes any value. */
export type Properties<Tag, Names extends string> = Partial<
  Pick<ElementOf<Tag>, Names & keyof ElementOf<Tag>> &
    Record<Exclude<Names, keyof ElementOf<Tag>>, unknown>
>;

/** The same under the names of their attributes too. */
export type PropertiesAndAttributes<Tag, Names extends string> = Properties<Tag, Names> & {
  [Name in keyof Properties<Tag, Names> as Kebab<Name>]: Properties<Tag, Names>[Name];
};

/** `onShapleyChange`, as the React wrappers and Vue have it. Our events bubble, so all tags do. */
export type CamelListeners = {
  [Type in keyof EventDetails as `on${Pascal<Type>}`]?: Listener<Type>;
};

/** `onshapley-change`, as React 19 and Svelte have it on a bare tag. */
export type BareListeners = { [Type in keyof EventDetails as `on${Type}`]?: Listener<Type> };

/** A framework's own props for an HTML element, where ours leave them room. */
export type Over<Common, Own> = Omit<Common, keyof Own> & Own;

/** The tags that this copy of the library has offered, with their classes. */
export const definedTags = new Map<string, CustomElementConstructor>();

/** Defines a tag, unless another copy of the library, or the page, got there first. */
export function define(name: string, element: CustomElementConstructor): void {
  definedTags.set(name, element);
  if (!customElements.get(name)) customElements.define(name, element);
}

/** Defines the class that it decorates. The class is named after its tag, in Pascal case. */
export const tag =
  (name: string) =>
  (element: CustomElementConstructor): void =>
    define(name, element);

type KebabCase<Name extends string> = Name extends `${infer Letter}${infer Rest}`
  ? Rest extends Uncapitalize<Rest>
    ? `${Lowercase<Letter>}${KebabCase<Rest>}`
    : `${Lowercase<Letter>}${Rest extends 'D' ? '' : '-'}${KebabCase<Rest>}`
  : '';

/** The tag map of a module: each export whose name has the prefix, under the tag that it spells. */
export type TagsOf<Module, Prefix extends string> = {
  [Name in keyof Module & `${Prefix}${string}` as KebabCase<Name>]: Module[Name] extends {
    prototype: infer Element;
  }
    ? Element
    : never;
};

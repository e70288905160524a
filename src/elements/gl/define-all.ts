import { define } from '../base/define.js';
import { tagOf } from './tag-class.js';

type Dashed<Name extends string> = Name extends `${infer Letter}${infer Rest}`
  ? Rest extends Uncapitalize<Rest>
    ? `${Lowercase<Letter>}${Dashed<Rest>}`
    : `${Lowercase<Letter>}${Rest extends 'D' ? '' : '-'}${Dashed<Rest>}`
  : '';

/** The elements of some classes, by their tags. */
export type TagsOf<Classes extends Record<keyof Classes, new () => unknown>> = {
  [Name in keyof Classes & string as Dashed<Name>]: InstanceType<Classes[Name]>;
};

/** Defines each class under the tag that its name spells: `GlMesh` as `<gl-mesh>`. */
export function defineAll(classes: Record<string, CustomElementConstructor>): void {
  for (const [name, Class] of Object.entries(classes))
    define(tagOf(name.slice(2)), Object.defineProperty(Class, 'name', { value: name }));
}

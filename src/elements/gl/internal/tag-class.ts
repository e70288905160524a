import { attribute, type AttributeType, type Live } from '../../base/attributes/declaration.js';
import type { VectorLike } from '../../base/attributes/vector.js';
import { define } from '../../base/element/define.js';
import type { AnyClass, GlNode } from './nodes/gl-node.js';
import { type ObjectReference, sets } from './runtime/kinds.js';

/** The kinds of some attributes, by the names of their properties. */
export type Table = Record<string, { convert(value: unknown): unknown }>;

type Given<Value> = [Value] extends [readonly number[]]
  ? VectorLike | number
  : [Value] extends [string]
    ? string | number | { isColor: true }
    : Value;

/** The properties that a table's attributes have. */
export type PropertiesOf<Kinds> = {
  -readonly [Name in keyof Kinds]?: Kinds[Name] extends AttributeType<infer Value>
    ? Live<Value | undefined, ObjectReference extends Value ? ObjectReference : Given<Value>>
    : never;
};

/** The element for a three.js class. */
export type TagClass<Base, Made, Kinds> = new () => Base &
  PropertiesOf<Kinds> & { readonly object: Made | undefined };

const mapped = <Kinds extends Table>(
  kinds: Kinds,
  change: (kind: AttributeType<unknown>) => object,
) =>
  Object.fromEntries(
    Object.entries(kinds).map(([name, kind]) => [name, change(kind as AttributeType<unknown>)]),
  ) as Kinds;

// Each entry becomes an object of its own, by which the manifest finds its description.

/** Attributes that set the properties of the same names. */
export const properties = <Kinds extends Table>(kinds: Kinds): Kinds => mapped(kinds, sets);

/** Attributes that stand for a constructor's arguments. */
export const parameters = <Kinds extends Table>(kinds: Kinds): Kinds =>
  mapped(kinds, (kind) => ({ ...kind }));

export const pick = <Kinds extends Table, Name extends keyof Kinds>(
  kinds: Kinds,
  ...names: Name[]
) => Object.fromEntries(names.map((name) => [name, kinds[name]])) as Pick<Kinds, Name>;

/** Makes the element class for a three.js class. `statics` are settings of the base class. */
export function tagClass<
  Base extends GlNode,
  Made extends object,
  Kinds extends Table = Record<never, never>,
>(
  Base: new () => Base,
  threeClass: AnyClass<Made> | undefined,
  kinds?: Kinds,
  statics?: object,
): TagClass<Base, Made, Kinds> {
  const Tag = class extends (Base as new () => GlNode) {};
  for (const [name, kind] of Object.entries(kinds ?? {}))
    attribute(kind as AttributeType<unknown>)(Tag.prototype, name);
  return Object.assign(Tag, { threeClass }, statics) as unknown as TagClass<Base, Made, Kinds>;
}

/** The tag for a class's name: `FogExp2` has `gl-fog-exp2`, and `Object3D` has `gl-object3d`. */
export const tagOf = (name: string): string =>
  `gl-${name.replace(/(?<=[a-z])(?=[A-Z])|(?<=[A-Z\d])(?=[A-Z][a-z])/g, '-').toLowerCase()}`;

/** Defines each class under the tag that its name spells: `GlMesh` as `<gl-mesh>`. */
export function defineAll(classes: Record<string, CustomElementConstructor>): void {
  for (const [name, Class] of Object.entries(classes))
    define(tagOf(name.slice(2)), Object.defineProperty(Class, 'name', { value: name }));
}

import type { PropertyDeclaration, ReactiveElement } from 'lit';
import type { Formula } from '../../../core/formula/formula.js';
import type { Scope } from '../../../core/formula/scope.js';
import type { Interpolator } from '../../../core/motion/animated-value.js';
import type { NumberRules } from './number.js';
import type { AttributeStore } from './store.js';

/** The names that a formula in the same place could read, as properties. */
export interface FormulaScope {
  readonly time: number;
  readonly width: number;
  readonly height: number;
  readonly pointer: { readonly x: number; readonly y: number };
  readonly [name: string]: unknown;
}

declare const resolvesTo: unique symbol;

/** Never a real value: it tells `Inputs` what a property comes to. */
export interface ResolvesTo<Value> {
  readonly [resolvesTo]: Value;
}

/**
 * What a property takes: the typed value, the attribute's text or a function of the scope. Add
 * `undefined` to `Value` if there is no default. `Given` is for values that are converted.
 */
export type Live<Value, Given = Value> =
  | Given
  | string
  | ((scope: FormulaScope) => Given | string | null | undefined)
  | ResolvesTo<Value>
  | null;

/** What a property takes whose value, such as a callback, is used as it stands. */
export type Plain<Value> = Value | ResolvesTo<Value | undefined> | null;

type Resolved<Property> = Property extends ResolvesTo<infer Value> ? Value : never;

/** An element's attributes with their formulas worked out and their defaults filled in. */
export type Inputs<Element> = { readonly [Key in keyof Element]-?: Resolved<Element[Key]> };

/** How one kind of attribute is read. */
export interface AttributeType<Value> {
  /** The name of the kind, for the manifest. */
  readonly kind: string;
  /** The formula that the text holds, if it holds one. */
  readonly formulaIn?: (text: string) => Formula | undefined;
  /** For text with formulas among it, written or from a function: how to fill in their values. */
  readonly templateIn?: (text: string) => ((scope: Scope) => string) | undefined;
  /**
   * Checks and converts a literal, a property's value or a formula's result. Throws an error that
   * says the fix, or gives `undefined` to take the default without an error.
   */
  readonly convert: (value: unknown) => Value | undefined;
  /** The typed value that a plain attribute reads back as, if not its text. */
  readonly readBack?: (text: string) => unknown;
  readonly equals?: (a: Value, b: Value) => boolean;
  /** Empty text is a value. Elsewhere it means that the attribute is not set. */
  readonly keepsBlank?: boolean;
  /** Functions go to `convert` and are not called with the scope. */
  readonly keepsFunctions?: boolean;
  /** Whether `convert` reads signals for this value, and so must run on each read. */
  readonly isVolatile?: (value: unknown) => boolean;
  /** The keywords that it takes, for the manifest. */
  readonly choices?: readonly string[];
  /** The bounds of a number or a vector, which a spring must not swing past. */
  readonly rules?: NumberRules;
  /** How to blend two values, for a kind that motion does not know already. */
  readonly interpolator?: Interpolator<Value>;
}

/** Thrown by `convert` when a part of a bad value can still be drawn. */
export class PartlyValid extends Error {
  constructor(
    message: string,
    readonly salvaged: unknown,
  ) {
    super(message);
  }
}

export interface AttributeOptions {
  /** Written as a user would write it. It must be a literal. */
  default?: unknown;
  /** The attribute's name, if it is not the property's in kebab case; false for none. */
  attribute?: string | false;
  /** Changes at once even under `spring`, as a seed or a setting should. */
  still?: boolean;
}

export interface Declaration<Value = unknown> extends PropertyDeclaration {
  readonly property: string;
  readonly attribute: string | false;
  readonly valueType: AttributeType<Value>;
  readonly default: unknown;
  /** The default, converted. */
  readonly fallback: Value | undefined;
  /** Whether `spring` and `update-duration` act on it. Whole numbers are counts, and jump. */
  readonly isAnimated: boolean;
  readonly converter: { fromAttribute(text: string | null): unknown };
}

export interface Declared extends HTMLElement {
  readonly attributeStore: AttributeStore;
}

const ANIMATED_KINDS = /^(number|vector|color)$/;

/** The one copy of a text that engines keep for keys, which is compared by address. */
const interned = (text: string) => Object.keys({ [text]: true })[0];

export const kebabCase = (name: string): string =>
  name.replace(/(?<!^)[A-Z]/g, '-$&').toLowerCase();

/** Describes an attribute without putting it on a class, as open-ended ones need. */
export function createDeclaration<Value>(
  property: string,
  valueType: AttributeType<Value>,
  options: AttributeOptions = {},
): Declaration {
  // Converted on first use: checking a colour needs a browser, and importing must not.
  let fallback: Value | undefined;
  const fromAttribute = (text: string | null) =>
    text === null ? null : (valueType.readBack?.(text) ?? text);
  const declaration: Declaration<Value> = {
    property: interned(property),
    attribute: options.attribute ?? kebabCase(property),
    valueType,
    default: options.default,
    get fallback() {
      if (options.default === undefined) return undefined;
      if (valueType.isVolatile?.(options.default)) fallback = undefined;
      return (fallback ??= valueType.convert(options.default));
    },
    isAnimated:
      !options.still &&
      !valueType.rules?.integer &&
      (ANIMATED_KINDS.test(valueType.kind) || valueType.interpolator !== undefined),
    noAccessor: true,
    converter: { fromAttribute },
  };
  return declaration as Declaration;
}

/**
 * Declares an attribute and its property. Use it as a decorator, or call the result with a
 * prototype and a name to declare from a table.
 */
export function attribute<Value>(valueType: AttributeType<Value>, options?: AttributeOptions) {
  return (prototype: Declared, property: string): void => {
    const declaration = createDeclaration(property, valueType, options);
    (prototype.constructor as typeof ReactiveElement).createProperty(property, declaration);
    Object.defineProperty(prototype, property, {
      configurable: true,
      enumerable: true,
      get(this: Declared) {
        return this.attributeStore.written(declaration);
      },
      set(this: Declared, value: unknown) {
        this.attributeStore.write(declaration, value);
      },
    });
  };
}

/** Every attribute that a class declares or inherits. */
export function declarationsOf(element: { constructor: unknown }): Declaration[] {
  const { elementProperties } = element.constructor as typeof ReactiveElement;
  return [...elementProperties.values()].filter(
    (options): options is Declaration => 'valueType' in options,
  );
}

import { attribute, type AttributeOptions, type AttributeType, kebabCase } from './declaration.js';
import { formulaAfterEquals } from './formula-text.js';

/** `own` is the attribute's name, since HTML allows `flow="flow"`. */
export function booleanType(own?: string): AttributeType<boolean> {
  function spelled(text: string): boolean | undefined {
    const word = text.trim().toLowerCase();
    if (word === 'false' || word === '0') return false;
    return ['', 'true', '1', own].includes(word) || undefined;
  }
  function convert(value: unknown): boolean {
    const isOn = typeof value === 'string' ? spelled(value) : Boolean(value);
    if (isOn === undefined) throw new TypeError('Give true or false, or a formula after "=".');
    return isOn;
  }
  return {
    kind: 'boolean',
    formulaIn: formulaAfterEquals,
    convert,
    readBack: spelled,
    keepsBlank: true,
  };
}

/** On when present, unless it says "false". */
export const boolean =
  (options?: AttributeOptions): ReturnType<typeof attribute> =>
  (prototype, property) =>
    attribute(booleanType(options?.attribute || kebabCase(property)), {
      default: false,
      ...options,
    })(prototype, property);

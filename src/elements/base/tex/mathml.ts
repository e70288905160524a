// The only module that imports temml, and so the one that is loaded lazily.
import library, { type Options } from 'temml';
import { asTexError, TexError } from './errors.js';
import { fitValues, VALUE_CLASS } from './value-brackets.js';

/*! Temml. Copyright (c) 2020 Ron Kok. MIT License. */
// Its types are read as CommonJS, and so put the default export one level too deep.
const temml = library as unknown as typeof library.default;

const MAX_LENGTH = 50_000;
const MAX_EXPANSIONS = 10_000;
/** The tokens that all macros may give, since one expansion can double its argument. */
const MAX_TOKENS = 500_000;
const MAX_ELEMENTS = 50_000;
/** The greatest length, in em and in pt. */
const MAX_SIZE: [number, number] = [50, 500];

const POINTS: Record<string, number> = { em: 10, pt: 1, px: 0.75, mm: 2.83, cm: 28.3, in: 72 };

const REFUSED = ['href', 'url', 'includegraphics', 'ref', 'eqref', 'label'];
/** How many times temml builds the content of these. Nested, they multiply. */
const COPIES: Record<string, number> = { cancelto: 4, lap: 2, stackedArrow: 2 };
const START = '\\shapley@start ';

/** A node of the tree that temml builds. A fragment has no `type`, and neither has text. */
interface TemmlNode {
  type?: string;
  text?: string;
  attributes?: Record<string, string>;
  classes?: string[];
  style?: Record<string, string>;
  children?: TemmlNode[];
}

/** What temml hands to a macro that is a function. */
interface Expander {
  pushTokens(tokens: unknown[]): void;
}

const tooLarge = () => new TexError('The TeX is too large. Split it into several formulas.');

function limitTokens(expander: Expander): string {
  const push = expander.pushTokens.bind(expander);
  let count = 0;
  expander.pushTokens = (tokens) => {
    if ((count += tokens.length) > MAX_TOKENS) throw tooLarge();
    push(tokens);
  };
  return '';
}

const refuse = (name: string) => () => {
  throw new TexError(`\\${name} is not allowed, since TeX can neither link nor load. Remove it.`);
};

/** Made anew each time, since `\gdef` writes to `macros`. */
const optionsFor = (display: boolean, wrap: boolean): Options => ({
  displayMode: display,
  wrap: wrap ? 'tex' : 'none',
  throwOnError: true,
  maxExpand: MAX_EXPANSIONS,
  maxSize: MAX_SIZE,
  trust: (asked: { class?: string }) => asked.class === VALUE_CLASS,
  macros: {
    ...Object.fromEntries(REFUSED.map((name) => [`\\${name}`, refuse(name)])),
    [START.trim()]: limitTokens,
    // The empty group keeps temml from joining the value to a number beside it.
    '\\value': `\\TextOrMath{$\\class{${VALUE_CLASS}}{#1{}}$}{\\class{${VALUE_CLASS}}{#1{}}}`,
  },
});

/** Refuses a parse tree from which temml would build too much, and stops counting at that point. */
function checkSize(tree: unknown): void {
  let size = 0;
  function visit(parsed: unknown, copies: number): void {
    if (typeof parsed !== 'object' || parsed === null) return;
    const { type = '' } = parsed as { type?: string };
    if (type && (size += copies) > MAX_ELEMENTS) throw tooLarge();
    for (const [key, part] of Object.entries(parsed))
      if (key !== 'loc') visit(part, copies * (COPIES[type] ?? 1));
  }
  visit(tree, 1);
}

/** temml bounds only positive lengths. */
const bounded = (value: string) =>
  String(value).replace(/(\d[\d.]*(?:e\+\d+)?)(em|pt|px|mm|cm|in)\b/g, (length, size, unit) =>
    size * POINTS[unit] > MAX_SIZE[1] ? `${MAX_SIZE[1]}pt` : length,
  );

const isPrime = ({ classes, children, type }: TemmlNode): boolean =>
  Boolean(
    classes?.includes('tml-prime') ||
    (type === 'mrow' && children?.length && children.every(isPrime)),
  );

/** temml's own `toNode` sets `style` as text, which a strict content security policy refuses. */
function toDom(root: TemmlNode): MathMLElement {
  let count = 0;
  function build({ type, text, attributes, classes, style, children }: TemmlNode): Node[] {
    if (!children) return [document.createTextNode(text ?? '')];
    if (!type && !classes?.length) return children.flatMap(build);
    if (++count > MAX_ELEMENTS) throw tooLarge();
    // A font's prime is raised already. temml counts on a font of its own, whose prime is not.
    const tag = type === 'msup' && isPrime(children[1]) ? 'mrow' : type;
    const element = tag
      ? document.createElementNS('http://www.w3.org/1998/Math/MathML', tag)
      : document.createElement('span');
    for (const [name, value] of Object.entries(attributes ?? {})) {
      if (name === 'style') element.style.cssText = value;
      else element.setAttribute(name, bounded(value));
    }
    for (const [name, value] of Object.entries(style ?? {}))
      Reflect.set(element.style, name, bounded(value));
    element.classList.add(...(classes ?? []).filter(Boolean));
    for (const child of children.flatMap(build)) element.append(child);
    return [element];
  }
  return build(root)[0] as MathMLElement;
}

/** A new `<math>` element. Throws a `TexError`. */
export function texToMathML(tex: string, display: boolean, wrap: boolean): MathMLElement {
  if (tex.length > MAX_LENGTH) throw tooLarge();
  const source = START + tex;
  try {
    if (/cancelto|lap|equilibrium/.test(tex))
      checkSize(temml.__parse(source, optionsFor(display, wrap)));
    const math = toDom(temml.__renderToMathMLTree(source, optionsFor(display, wrap)));
    fitValues(math);
    return math;
  } catch (thrown) {
    throw asTexError(thrown, tex, START.length);
  }
}

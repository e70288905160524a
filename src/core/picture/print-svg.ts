import type { SvgAttributes, SvgNode } from './svg-tree.js';

// eslint-disable-next-line no-control-regex -- these are the characters that XML cannot hold
const NOT_XML = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff\p{Cs}]/gu;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

const escapeText = (text: string, special = /[&<>]/g) =>
  text.replace(NOT_XML, '').replace(special, (sign) => ENTITIES[sign]);

const entriesOf = (values: SvgAttributes) =>
  Object.entries(values).filter(([, value]) => value !== undefined);

function print(node: SvgNode | string): string {
  if (typeof node === 'string') return escapeText(node);
  const [tag, attributes, children = [], styles = {}] = node;
  const style = entriesOf(styles)
    .map(([name, value]) => `${name}: ${value};`)
    .join(' ');
  const written = entriesOf({ ...attributes, style: style || undefined }).map(
    ([name, value]) => ` ${name}="${escapeText(String(value), /[&<>"]/g)}"`,
  );
  const start = `<${tag}${written.join('')}`;
  return children.length > 0 ? `${start}>${children.map(print).join('')}</${tag}>` : `${start}/>`;
}

/** The text of a file for an `<svg>`. `label` becomes its title. */
export function printSvg(
  [tag, attributes, children = [], styles]: SvgNode,
  label?: string,
): string {
  const title: SvgNode[] = label ? [['title', {}, [label]]] : [];
  return print([
    tag,
    { xmlns: 'http://www.w3.org/2000/svg', ...attributes },
    [...title, ...children],
    styles,
  ]);
}

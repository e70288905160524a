import type { DisplayGroup, DisplayList } from './display-list.js';
import type { Palette } from './paint.js';
import { type Define, groupNode, type SvgNode, svgNodesOf } from './svg-tree.js';

const retainedNodes = new WeakMap<DisplayGroup, SvgNode>();
const writtenNodes = new WeakMap<Element, SvgNode>();

function update(element: SVGElement, node: SvgNode): void {
  const [, attributes, children = [], styles] = node;
  const [, formerAttributes, , formerStyles] = writtenNodes.get(element) ?? [];
  for (const name in { ...formerAttributes, ...attributes }) {
    const value = attributes[name];
    if (value === formerAttributes?.[name]) continue;
    if (value === undefined) element.removeAttribute(name);
    else element.setAttribute(name, String(value));
  }
  // Through the CSSOM, since a strict policy refuses the attribute.
  for (const name in { ...formerStyles, ...styles })
    if (styles?.[name] !== formerStyles?.[name])
      element.style.setProperty(name, String(styles?.[name] ?? ''));
  patch(element, children);
  writtenNodes.set(element, node);
}

/** Makes the children of `parent` match the nodes, changing as little as it can. */
function patch(parent: Element, nodes: readonly (SvgNode | string)[]): void {
  let child = parent.firstChild;
  for (const node of nodes) {
    const isText = typeof node === 'string';
    if (child?.nodeName !== (isText ? '#text' : node[0])) {
      const made = isText
        ? new Text()
        : document.createElementNS('http://www.w3.org/2000/svg', node[0]);
      child = parent.insertBefore(made, child);
    }
    if (isText) child.nodeValue = node;
    else if (writtenNodes.get(child as Element) !== node) update(child as SVGElement, node);
    child = child.nextSibling;
  }
  while (child?.nextSibling) child.nextSibling.remove();
  child?.remove();
}

/** What `convert` gives, after the definitions that it asks for. Their ids start with `prefix`. */
function withDefinitions(prefix: string, convert: (define: Define) => SvgNode[]): SvgNode[] {
  const definitions: SvgNode[] = [];
  const nodes = convert(([tag, attributes, ...rest]) => {
    const id = `${prefix}-${definitions.length}`;
    definitions.push([tag, { id, ...attributes }, ...rest]);
    return id;
  });
  return definitions.length > 0 ? [['defs', {}, definitions], ...nodes] : nodes;
}

/** Brings the content of a live `<svg>` in step with a display list. */
export function writeDom(svg: SVGSVGElement, { size, items }: DisplayList, palette: Palette): void {
  function retained(group: DisplayGroup): SvgNode {
    if (!retainedNodes.has(group)) {
      const convert = (define: Define) => [groupNode(group, { size, palette, define, retained })];
      const nodes = withDefinitions(group.id!, convert);
      const [tag, attributes, children = [], styles] = nodes.pop()!;
      retainedNodes.set(group, [tag, attributes, [...nodes, ...children], styles]);
    }
    return retainedNodes.get(group)!;
  }
  patch(
    svg,
    withDefinitions('root', (define) => svgNodesOf(items, { size, palette, define, retained })),
  );
}

import { suggest } from '../../../core/spelling.js';
import { camelCase } from '../../../core/text.js';
import { declarationsOf, kebabCase } from '../../base/attributes/declaration.js';
import { definedTags } from '../../base/element/define.js';
import type { Built, LiveNumber } from './builder-types.js';
import type { GeoNode } from './geo-node.js';

type Options = Record<string, unknown>;

const kindOf = (tag: string) => camelCase(tag.slice('geo'.length));

/** What the DOM itself gives every element. */
const NATIVE = ['hidden', 'id', 'className'];
const LISTENER = /^on[A-Z]/;

function liveCoordinate(element: GeoNode, axis: 'x' | 'y'): LiveNumber {
  const read = () => (element.figure as Partial<Record<typeof axis, number>> | undefined)?.[axis];
  return Object.defineProperties(read, {
    value: { get: read },
    valueOf: { value: () => read() ?? NaN },
  }) as LiveNumber;
}

function handleOf(element: GeoNode): Built<unknown> {
  const handle = {
    element,
    get result() {
      return element.result;
    },
    remove: () => element.remove(),
  };
  for (const axis of ['x', 'y'] as const) {
    const live = liveCoordinate(element, axis);
    Object.defineProperty(handle, axis, {
      get: () => live,
      set: (value) => Object.assign(element, { [axis]: value }),
    });
  }
  return handle;
}

function checkOptions(element: Element, kind: string, names: string[]): void {
  const known = [...declarationsOf(element).map(({ property }) => property), ...NATIVE];
  const unknown = names.find((name) => !known.includes(name) && !LISTENER.test(name));
  if (unknown)
    throw new RangeError(`build: ${kind} has no option "${unknown}". ${suggest(unknown, known)}`);
}

/** Makes the element for a kind, such as `<geo-regular-polygon>` for "RegularPolygon". */
export function buildNode(kind: string, { cfg, ...options }: Options = {}): Built<unknown> {
  const { isSegment, line1, line2, ...properties }: Options = { ...(cfg as Options), ...options };
  if (kind === 'LineIntersection') [kind, properties.of] = ['Intersection', [line1, line2]];
  const tag = kind === 'Line' && isSegment ? 'geo-segment' : `geo-${kebabCase(String(kind))}`;
  if (!definedTags.has(tag)) {
    const kinds = [...definedTags.keys()].filter((name) => name.startsWith('geo-'));
    throw new RangeError(
      `build: "${kind}" is not a kind. ${suggest(String(kind), kinds.map(kindOf))}`,
    );
  }
  const element = document.createElement(tag) as GeoNode;
  checkOptions(element, kind, Object.keys(properties));
  for (const [name, value] of Object.entries(properties)) {
    if (value === undefined) continue;
    if (LISTENER.test(name))
      element.addEventListener(name.slice(2).toLowerCase(), value as EventListener);
    else if (name === 'name') element.setAttribute(name, String(value));
    else Object.assign(element, { [name]: value });
  }
  return handleOf(element);
}

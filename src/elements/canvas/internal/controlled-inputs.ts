import { type Signal, signal } from '../../../core/reactive/signals.js';
import { suggest } from '../../../core/spelling.js';
import {
  type Declaration,
  declarationsOf,
  type Inputs,
} from '../../base/attributes/declaration.js';
import type { ArtHost } from './art-host.js';
import type { ArtNode } from './art-node.js';
import type { ControllerEvent } from './controller.js';

type Combine = (own: never, given: never) => unknown;

const add = (own: number, given: number) => own + given;

const ON_TOP: Record<string, Combine | undefined> = {
  x: add,
  y: add,
  rotate: add,
  opacity: (own: number, given: number) => own * given,
  scale: (own: number[], given: number[]) => [own[0] * given[0], own[1] * given[1]],
};

const declarations = new WeakMap<object, Map<string, Declaration>>();

function declarationsByName(node: ArtNode): Map<string, Declaration> {
  let known = declarations.get(node.constructor);
  if (!known) {
    const drawn = declarationsOf(node).filter(({ attribute }) => attribute);
    declarations.set(node.constructor, (known = new Map(drawn.map((one) => [one.property, one]))));
  }
  return known;
}

/** A node's inputs with a controller's values worked in. Each is followed only when it is read. */
export function applyController<Node extends ArtNode>(
  node: Node,
  values: ReadonlyMap<string, Signal<unknown>>,
  replaces: boolean,
): Inputs<Node> {
  const known = declarationsByName(node);
  for (const name of values.keys()) {
    if (!known.has(name))
      node.report(
        'controller',
        `It sets "${name}", which this tag lacks. ${suggest(name, known.keys())}`,
      );
  }
  function get(inputs: Inputs<Node>, name: string): unknown {
    const own = inputs[name as keyof Node];
    const given = values.get(name)?.value;
    if (given == null) return own;
    try {
      const value = known.get(name)?.valueType.convert(given) ?? own;
      const combine = replaces ? undefined : ON_TOP[name];
      return combine ? combine(own as never, value as never) : value;
    } catch (error) {
      node.report('controller', `Its ${name} is bad. ${(error as Error).message}`);
      return own;
    }
  }
  return new Proxy(node.ownValues, { get });
}

const events = new WeakMap<ArtHost, Map<string, Signal<ControllerEvent | undefined>>>();

/** The latest event of that type on a canvas or its nodes. A reaction that asks follows it. */
export function latestEvent(host: ArtHost, type: string): ControllerEvent | undefined {
  if (!events.has(host)) events.set(host, new Map());
  const byType = events.get(host)!;
  if (!byType.has(type)) {
    const latest = signal<ControllerEvent | undefined>(undefined);
    byType.set(type, latest);
    host.addEventListener(type, (native) => {
      const { x, y } =
        'clientX' in native ? host.localPosition(native as MouseEvent) : { x: 0, y: 0 };
      latest.value = { type, x, y, native };
    });
  }
  return byType.get(type)!.value;
}

// Finds what the left side of an assignment stands for.
import { UnknownNameError } from '../../../core/formula/errors.js';
import { type Named, type Scope, scopeAsObject, UNDECLARED } from '../../../core/formula/scope.js';

import { type NodeHost, type Settable, settableOf } from '../../base/tree/settable.js';
import { fixFor, hostsBeside } from './name-advice.js';
import type { PageElement } from './page-element.js';
import { type Input, SettableInput } from './settable-input.js';

export interface Target {
  /** The element that is set. */
  readonly owner: Named;
  readonly settable: Settable;
  readonly part?: string;
}

type Alias = PageElement & { readonly aliasPath?: readonly string[] };

const tagOf = (owner: Named) => (owner as Named & Element).localName;
const isHost = (owner: Named): owner is Named & NodeHost => 'nodeNames' in owner;

/** The hosts of the page that have something of this name which can be set. */
const hostsOffering = (name: string, element: PageElement) =>
  hostsBeside(element).filter((host) => {
    const settable = settableOf(host.nodeNames.ownerOf(name));
    return settable && ['x', 'y'].some((part) => !settable.refusal(part));
  });

function ownerOf(name: string, element: PageElement): Named | undefined {
  const owner = element.ownerOf(name);
  if (owner) return owner;
  const hosts = hostsOffering(name, element);
  return hosts.length === 1 ? hosts[0].nodeNames.ownerOf(name) : undefined;
}

/** Follows hosts and aliases to the element that a path names. What is left over are its parts. */
function follow(path: readonly string[], element: PageElement): [Named, ...string[]] {
  const seen = new Set<Named>();
  let [name, ...rest] = path;
  let owner = ownerOf(name, element);
  let known = () => element.formulaScope.names();
  for (;;) {
    if (!owner) throw new UnknownNameError(name, known, () => fixFor(name, element));
    const { aliasPath } = owner as Alias;
    if (isHost(owner) && rest.length > 0) {
      const { nodeNames }: NodeHost = owner;
      known = () => nodeNames.names();
      owner = nodeNames.ownerOf((name = rest.shift()!));
    } else if (aliasPath && !seen.has(owner)) {
      seen.add(owner);
      const aliased: Named | undefined = (owner as Alias).ownerOf(aliasPath[0]);
      if (!aliased && /^(pi|π|tau|e|true|false|null)$/i.test(aliasPath[0])) return [owner, ...rest];
      [name, ...rest] = [...aliasPath, ...rest];
      owner = aliased;
    } else return [owner, ...rest];
  }
}

/** Throws unless the path names something that can be set. A reaction that asks follows it. */
export function targetOf(path: readonly string[], element: PageElement): Target {
  const [owner, ...parts] = follow(path, element);
  const tag = tagOf(owner);
  const settable = tag === 'shapley-input' ? new SettableInput(owner as Input) : settableOf(owner);
  const part = parts.join('.') || undefined;
  const instead =
    tag === 'shapley-let'
      ? `For a value that changes, use <shapley-input type="hidden" name="${path[0]}">.`
      : 'Set an input or a free point.';
  const refusal = settable ? settable.refusal(part) : `It is a <${tag}>. ${instead}`;
  if (refusal) throw new TypeError(`"${path.join('.')}" cannot be set. ${refusal}`);
  return { owner, settable: settable!, part };
}

/** `scope`, and behind it the free points of the page's boards by their bare names. */
export function withFreePoints(scope: Scope, element: PageElement): Scope {
  return {
    lookup(name) {
      const value = scope.lookup(name);
      const owner = value === UNDECLARED ? ownerOf(name, element) : undefined;
      return owner ? owner.formulaValue : value;
    },
    names: () => scope.names(),
    fixFor: (name) => fixFor(name, element),
  };
}

/** The element's names, with each point where its motion will end. */
export function scopeAtRest(element: PageElement): Scope {
  const { formulaScope: scope } = element;
  function valueAtRest(path: readonly string[], value: unknown): unknown {
    let [owner, ...parts]: [Named?, ...string[]] = [];
    try {
      [owner, ...parts] = follow(path, element);
    } catch {
      // It has no element behind it, as `time` has none.
    }
    if (!owner || parts.length > 0) return value;
    if (!isHost(owner)) return settableOf(owner)?.valueAtRest ?? value;
    const members = value as Record<string, unknown>;
    return scopeAsObject({
      lookup: (name) =>
        name in members ? valueAtRest([...path, name], members[name]) : UNDECLARED,
      names: () => Object.keys(members),
    });
  }
  return {
    ...scope,
    lookup(name) {
      const value = scope.lookup(name);
      return value === UNDECLARED || value === undefined ? value : valueAtRest([name], value);
    },
  };
}

// What a name in a formula means.
import { isCycle } from '../reactive/derived.js';
import { builtIn, type FormulaFunction, lookupGlobal } from './built-ins.js';
import { definitionOf, derivativeOf } from './definition.js';
import { FUNCTIONS } from './functions.js';
import { memberOf } from './members.js';
import { type Scope, UNDECLARED } from './scope.js';
import type { NameKind } from './syntax/names.js';

type Resolve = (scope: Scope) => unknown;

const PRIME = /['′]$/;
const MAX_PRIMES = /['′]{9}$/;

/** `f'`, where nothing has that name and `f` is a function, or waits for its value. */
function derivativeIn(ofBase: unknown): unknown {
  if (typeof ofBase === 'function') return derivativeOf(ofBase as FormulaFunction);
  return ofBase === undefined ? undefined : UNDECLARED;
}

/** `board.f`. Only a function of ours can be called that way, and none that data happens to hold. */
function partResolver(owner: string, part: string): Resolve {
  const resolveOwner = resolver(owner);
  return (scope) => {
    const whole = resolveOwner(scope);
    if (whole == null || whole === UNDECLARED) return UNDECLARED;
    const value = memberOf(whole, part, true);
    const isOurs = typeof value === 'function' && (definitionOf(value) || 'figure' in value);
    return isOurs ? value : UNDECLARED;
  };
}

function plainResolver(name: string, isCalled: boolean): Resolve {
  const lowerCase = name.toLowerCase();
  const hidden = !isCalled && FUNCTIONS.get(lowerCase)?.isCalledOnly && builtIn(lowerCase);
  return (scope) => {
    const declared = scope.lookup(name);
    if (declared !== UNDECLARED) return declared;
    const value = lookupGlobal(lowerCase, scope);
    return hidden && value === hidden ? UNDECLARED : value;
  };
}

/** What a name means: what is declared, else a built-in, else a derivative, else `UNDECLARED`. */
export function resolver(name: string, isCalled = false): Resolve {
  const [owner, part] = name.split('.');
  const resolve = part ? partResolver(owner, part) : plainResolver(name, isCalled);
  if (!PRIME.test(name) || MAX_PRIMES.test(name)) return resolve;
  const resolveBase = resolver(name.slice(0, -1), isCalled);
  return (scope) => {
    const value = resolve(scope);
    return value === UNDECLARED ? derivativeIn(resolveBase(scope)) : value;
  };
}

/** Tells what kind of thing a name is in a scope. */
export function kindResolver(name: string): (scope: Scope) => NameKind {
  const [resolve, usual] = [resolver(name, true), builtIn(name.toLowerCase())];
  return (scope) => {
    const value = resolve(scope);
    if (value === UNDECLARED) return 'undeclared';
    if (typeof value === 'function') return value === usual ? 'built-in' : 'function';
    if (usual !== undefined && scope.lookup(name) === UNDECLARED) return 'constant';
    return typeof value === 'number' ? 'number' : 'value';
  };
}

/** As `kindResolver`, for a name that may only be a few letters of another, and so closes no cycle. */
export function guardedKindResolver(name: string): (scope: Scope) => NameKind {
  const kindIn = kindResolver(name);
  return (scope) => {
    try {
      return kindIn(scope);
    } catch (error) {
      if (isCycle(error as Error)) return 'value';
      throw error;
    }
  };
}

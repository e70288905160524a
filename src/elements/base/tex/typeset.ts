import { lazy } from '../../../core/lazy.js';
import { Revision } from '../../../core/reactive/signals.js';
import { TexError } from './errors.js';
import { stripDelimiters } from './source.js';

/** The element whose `updateComplete` waits for the typesetter. */
export interface TexHost {
  waitFor(load: Promise<unknown>): void;
}

export interface TexOptions {
  /** Sets it as a block, with full-size fractions and limits. So do `$$…$$` and `\[…\]`. */
  display?: boolean;
  /** Lets an inline formula break after an operator. */
  wrap?: boolean;
}

const typesetter = lazy(() => import('./mathml.js'));
const loadEnded = new Revision();
/** The hosts that have asked for the load, each with its failure if it has met one. */
const attempts = new WeakMap<TexHost, TexError | undefined>();

function load(host: TexHost): void {
  attempts.set(host, undefined);
  const fail = (cause: unknown) =>
    attempts.set(host, new TexError(`The script that typesets TeX did not load (${cause}).`));
  host.waitFor(
    typesetter
      .load()
      .catch(fail)
      .then(() => loadEnded.bump()),
  );
}

/**
 * A new `<math>` element, for a shadow root that has `texStyles`. Pass TeX that may hold a `\value`
 * through `expandValues` first. Gives `undefined` while the typesetter loads, and a reaction that
 * asked then runs again. Throws a `TexError` for bad TeX or a failed load.
 */
export function typeset(
  source: string,
  host: TexHost,
  options: TexOptions = {},
): MathMLElement | undefined {
  if (typesetter.value) {
    const { tex, display } = stripDelimiters(source);
    return typesetter.value.texToMathML(tex, options.display || display, options.wrap ?? false);
  }
  loadEnded.track();
  if (!attempts.has(host)) load(host);
  const failure = attempts.get(host);
  if (failure) throw failure;
  return undefined;
}

import { splitOutsideBrackets } from '../../../core/text.js';
import type { Live } from '../../base/attributes/declaration.js';
import { memoize } from '../../base/attributes/formula-text.js';
import {
  declareReference,
  type FigureSource,
  type IsRequired,
  type ReferenceKind,
  resolve,
} from './references.js';

/** What a property takes that refers to several figures. */
export type References<Shape> =
  Live<readonly Shape[], readonly (FigureSource<Shape> | string)[]> | IsRequired;

const itemsOf = memoize((text) => splitOutsideBrackets(text, /[\s,]/).filter(Boolean));

/** From `least` to `most` references, with spaces or commas between. */
export const references = (wanted: ReferenceKind, least: number, most = least) =>
  declareReference((value) => {
    const items = typeof value === 'string' ? itemsOf(value.replace(/^\s*=/, '')) : value;
    const count = Array.isArray(items) ? items.length : 1;
    if (count < least || count > most) {
      const pending = least < most ? `${least} to ${most}` : least;
      throw new RangeError(
        `It lists ${count}. Give ${pending}, with spaces between, each ${wanted.description}.`,
      );
    }
    const figures = (items as unknown[]).map((item) => resolve(item, wanted));
    return figures.includes(undefined) ? undefined : figures;
  });

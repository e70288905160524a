import { splitOutsideBrackets } from '../../../core/text.js';
import type { Live } from '../../base/attributes/declaration.js';
import { memoize } from '../../base/attributes/formula-text.js';
import { declareReference, type FigureSource, resolve, type ReferenceKind } from './references.js';

/** What a property takes that refers to several figures. */
export type References<Shape> = Live<readonly Shape[], readonly (FigureSource<Shape> | string)[]>;

const itemsOf = memoize((text) => splitOutsideBrackets(text, /[\s,]/).filter(Boolean));

/** From `least` to `most` references, with spaces or commas between. */
export const references = (wanted: ReferenceKind, least: number, most = least) =>
  declareReference((value) => {
    const items = typeof value === 'string' ? itemsOf(value.replace(/^\s*=/, '')) : value;
    const count = Array.isArray(items) ? items.length : 1;
    if (count < least || count > most) {
      const due = least < most ? `${least} to ${most}` : least;
      throw new RangeError(
        `It lists ${count}. Give ${due}, with spaces between, each ${wanted.words}.`,
      );
    }
    const figures = (items as unknown[]).map((item) => resolve(item, wanted));
    return figures.includes(undefined) ? undefined : figures;
  });

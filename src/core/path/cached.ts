import { describe } from '../text.js';
import { checkNumber, checkPositive } from './limits.js';
import { parsePath } from './parse.js';

/** A `D` as plain data, for JSON. */
export interface CachedD {
  version: 1;
  d: string;
  /** Width over height. */
  aspectRatio: number;
  /** Whether the box from 0 to 1 is the path's frame. */
  objectBounding: boolean;
  /** Left out when it is 0. */
  margin?: number;
}

/** The form without a version that other tools write, with a ratio such as `"4 / 3"`. */
export interface UnversionedCachedD {
  d: string;
  aspectRatio?: string | number;
  objectBounding?: boolean;
}

function readRatio(text: string): number | string {
  const [width, height = 1, ...rest] = text.split('/').map(Number);
  return rest.length === 0 && width > 0 && height > 0 ? width / height : text;
}

/** Checks and reads a stored item. Throws when it is damaged or from a later version. */
export function readCached(item: CachedD | UnversionedCachedD) {
  const fields: Partial<Record<keyof CachedD, unknown>> = item ?? {};
  const { version, d, aspectRatio, objectBounding, margin = 0 } = fields;
  const isCurrent = version !== undefined;
  if (isCurrent && version !== 1) {
    throw new RangeError(
      `The cached path has version ${describe(version)}, and this library reads 1. Update it.`,
    );
  }
  const flag = isCurrent ? objectBounding : (objectBounding ?? false);
  if (typeof d !== 'string' || typeof flag !== 'boolean') {
    throw new TypeError('A cached path needs a string "d" and a boolean "objectBounding".');
  }
  const ratio =
    !isCurrent && typeof aspectRatio === 'string' ? readRatio(aspectRatio) : aspectRatio;
  return {
    path: parsePath(d),
    aspectRatio: isCurrent || ratio !== undefined ? checkPositive('aspectRatio', ratio) : undefined,
    framed: flag,
    margin: checkNumber('margin', margin, 0),
  };
}

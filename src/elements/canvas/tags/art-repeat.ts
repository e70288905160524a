import type { Live } from '../../base/attributes/declaration.js';
import { list } from '../../base/attributes/list.js';
import { number } from '../../base/attributes/number.js';
import { tag } from '../../base/element/define.js';
import { ArtGroup } from './art-group.js';

export const MAX_COUNT = 100_000;

/**
 * A group that stamps what is in it once for each datum. Formulas there read `datum`, `index` and `data`.
 */
@tag('art-repeat')
export class ArtRepeat extends ArtGroup {
  /** How many copies to make, if there is no `data`. A fraction is rounded down. */
  @number({ min: 0, max: MAX_COUNT, default: 0 }) count?: Live<number>;
  /** One copy is made for each item: an array, JSON, or a formula after `=`. */
  @list() data?: Live<readonly unknown[] | undefined>;

  /** @internal */
  override items(former: readonly unknown[] = []): readonly unknown[] {
    const { data, count } = this.inputs;
    const isTooLong = data !== undefined && data.length > MAX_COUNT;
    this.report(
      'data',
      isTooLong ? `A repeat makes at most ${MAX_COUNT} copies. Give fewer.` : undefined,
    );
    if (isTooLong) return [];
    if (data) return data;
    const length = Math.floor(count + 1e-9);
    const isSame = length === former.length && former.every((item, index) => item === index);
    return isSame ? former : Array.from({ length }, (_, index) => index);
  }
}

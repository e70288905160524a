import type { Live } from '../../base/attributes/declaration.js';
import { formula } from '../../base/attributes/formula.js';
import { list } from '../../base/attributes/list.js';
import { number } from '../../base/attributes/number.js';
import { tag } from '../../base/element/define.js';
import { MAX_COUNT } from '../../base/repeat/data-repeat.js';
import type { Key } from '../../base/repeat/repeat.js';
import { ArtGroup } from './art-group.js';

/**
 * A group that repeats what is in it for each datum.
 * Formulas there read `datum`, `index`, `data` and `outer`.
 */
@tag('art-repeat')
export class ArtRepeat extends ArtGroup {
  /** How many copies to make, if there is no `data`. A fraction is rounded down. */
  @number({ min: 0, max: MAX_COUNT, default: 0 }) count?: Live<number>;
  /** One copy is made for each item: an array, JSON, or a formula after `=`. */
  @list() data?: Live<readonly unknown[] | undefined>;
  /** The formula that tells data apart, so that a copy stays with its datum. The index by default. */
  @formula() keyBy?: Live<unknown, Key>;

  /** @internal */
  override get isRepeat(): boolean {
    return true;
  }
}

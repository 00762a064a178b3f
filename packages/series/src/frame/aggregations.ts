import { checkOptions } from '@ndkit/ndarray-core/kernel';
import type { Aggregation, SpreadOptions } from '../compute/aggregate.ts';

/**
 * The ways to reduce each group to one row, labelled by its key. All skip missing values, and throw
 * a `TypeError` for a dtype that has no such result.
 */
export abstract class Aggregations<Result> {
  /** @internal */
  protected abstract apply(name: Aggregation, options?: SpreadOptions): Result;

  /** The number of values that are not missing. */
  count(): Result {
    return this.apply('count');
  }

  /** The number of distinct values. */
  nunique(): Result {
    return this.apply('nunique');
  }

  /** The total: compensated for floats, and in 64 bits for integers. */
  sum(): Result {
    return this.apply('sum');
  }

  prod(): Result {
    return this.apply('prod');
  }

  mean(): Result {
    return this.apply('mean');
  }

  median(): Result {
    return this.apply('median');
  }

  min(): Result {
    return this.apply('min');
  }

  max(): Result {
    return this.apply('max');
  }

  /** The first value that is not missing. */
  first(): Result {
    return this.apply('first');
  }

  /** The last value that is not missing. */
  last(): Result {
    return this.apply('last');
  }

  any(): Result {
    return this.apply('any');
  }

  all(): Result {
    return this.apply('all');
  }

  /** The standard deviation, by default of a sample. */
  std(options?: SpreadOptions): Result {
    checkOptions('std', options, ['ddof']);
    return this.apply('std', options);
  }

  /** The variance, by default of a sample. */
  variance(options?: SpreadOptions): Result {
    checkOptions('variance', options, ['ddof']);
    return this.apply('variance', options);
  }
}

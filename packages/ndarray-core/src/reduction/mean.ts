import { promoteTypes } from '../dtype/promotion.ts';
import { type DType, hasKind } from '../dtype/table.ts';
import { Averager } from './averager.ts';
import { reduction } from './reduction.ts';
import type { RunReduction } from './short-run.ts';
import type { Reduction, ReductionOptions } from './signatures.ts';
import { heldAs } from './sweep.ts';
import { narrowSums, sumOfRun } from './totals.ts';

/** An arithmetic mean. */
type MeanReduction = Reduction<'mean', 'dtype' | 'out' | 'where'>;

/** The dtype of the mean of `input`. Where NaN is skipped, the result must be able to be NaN. */
export function meanDType(
  input: DType,
  { dtype, out }: ReductionOptions,
  skipsNaN: boolean,
): DType {
  if (!hasKind(input, 'fc')) return dtype ?? 'float64';
  for (const wanted of skipsNaN ? [dtype, out?.dtype] : []) {
    if (wanted !== undefined && !hasKind(wanted, 'fc')) {
      throw new TypeError(
        `for ${input} input, dtype and out must be float or complex; got ${wanted}`,
      );
    }
  }
  return dtype ?? (out ? promoteTypes(out.dtype, input) : input);
}

/** A mean below this may have underflowed, in float32 if not in float64. */
const TINY = 2 ** -125;

export const meanOfRun: RunReduction = (info, count, out, values) => {
  const total = sumOfRun(info, count, out, values) as number | undefined;
  if (total === undefined || (total !== 0 && Math.abs(total) < TINY * count)) return undefined;
  return info.name === 'float32' ? Math.fround(total / count) : total / count;
};

function average(name: string, skipsNaN: boolean): MeanReduction {
  return reduction({
    name,
    options: ['axis', 'dtype', 'out', 'keepdims', 'where'],
    skipsNaN,
    dtype: (input, options) => meanDType(input, options, skipsNaN),
    ofRun: meanOfRun,
    start(sweep, { dtype }) {
      const averager = new Averager(sweep, 0, 'Mean of empty slice');
      const tiles = sweep.tilesAs(dtype, 0);
      return () => {
        const means = averager.average(dtype, tiles, narrowSums(sweep, dtype));
        return sweep.cast(heldAs(dtype), dtype, sweep.tiling.lines, means);
      };
    },
  });
}

/**
 * The arithmetic mean: float64 for booleans and integers. For no elements it gives NaN, and warns.
 *
 * @throws {AxisError} for an axis that the array lacks.
 * @example
 * mean([[1, 2], [3, 4]], { axis: 0 }); // [2, 3]
 */
export const mean = /* @__PURE__ */ average('mean', false);

/**
 * Like {@link mean}, but it leaves out NaN.
 *
 * @throws {TypeError} for float input with an integer `dtype` or `out`.
 * @example
 * nanmean([1, NaN, 3]); // 2
 */
export const nanmean = /* @__PURE__ */ average('nanmean', true);

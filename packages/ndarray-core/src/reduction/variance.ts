import { broadcastView } from '../array/broadcast.ts';
import { selectAxes } from '../array/ndarray.ts';
import { apartFrom } from '../array/overlap.ts';
import { asarray } from '../creation/array.ts';
import { describe, describeShape } from '../describe.ts';
import { promoteTypes } from '../dtype/promotion.ts';
import { type DType, dtypeInfo, hasKind } from '../dtype/table.ts';
import { BlockReader } from '../engine/blocks.ts';
import { heap } from '../engine/scratch.ts';
import { ValueError } from '../errors.ts';
import { deviationKernels } from '../generated/deviation.ts';
import { foldKernels } from '../generated/fold.ts';
import { tileKernels } from '../generated/tile.ts';
import { Averager } from './averager.ts';
import type { Shortcut } from './fold.ts';
import { meanDType, meanOfRun } from './mean.ts';
import { type Call, reduction } from './reduction.ts';
import type { RunReduction } from './short-run.ts';
import type { Reduction, ReductionOptions } from './signatures.ts';
import { heldAs, type Sweep, type Tiles, tileSlot } from './sweep.ts';
import { narrowSums } from './totals.ts';

/** A variance or a standard deviation. */
type SpreadReduction = Reduction<
  'spread',
  'dtype' | 'out' | 'where' | 'ddof' | 'correction' | 'mean'
>;

/** The means of the lines of the current strip, and the dtype in which elements differ from them. */
interface Centres {
  dtype: DType;
  compute: () => number;
}

function ddofOf({ ddof = 0, correction }: ReductionOptions): number {
  if (correction !== undefined && ddof !== 0) {
    throw new ValueError('ddof and correction are one option; give only one of them');
  }
  const value = correction ?? ddof;
  if (typeof value === 'number') return value;
  throw new TypeError(`ddof must be a number; got ${describe(value)}`);
}

function differenceDType(input: DType, mean: DType): DType {
  const common = promoteTypes(input, mean);
  return hasKind(common, 'fc') ? heldAs(common) : 'float64';
}

function centresOf(sweep: Sweep, { options, keptShape }: Call): Centres {
  const { tiling } = sweep;
  if (options.mean === undefined) {
    const mean = meanDType(sweep.dtype, { dtype: options.dtype }, false);
    const dtype = differenceDType(sweep.dtype, mean);
    const [averager, tiles] = [new Averager(sweep, 0), sweep.tilesAs(mean, 0)];
    const compute = (): number => {
      const means = averager.average(mean, tiles, narrowSums(sweep, mean));
      return sweep.cast(heldAs(mean), dtype, tiling.lines, means);
    };
    return { dtype, compute };
  }
  const given = asarray(options.mean);
  const shape = keptShape();
  if (
    given.shape.some(
      (length, axis) => length !== 1 && length !== shape[axis + shape.length - given.ndim],
    )
  ) {
    throw new ValueError(
      `mean must have the shape that keepdims gives, ${describeShape(shape)}; got ${describeShape(given.shape)}`,
    );
  }
  const means = broadcastView(options.out ? apartFrom(options.out, given) : given, shape);
  const dtype = differenceDType(sweep.dtype, given.dtype);
  const reader = new BlockReader(selectAxes(means, tiling.kept), dtype, tiling.maxLines);
  return { dtype, compute: () => reader.read(tiling.lines) };
}

/**
 * The tiles of |x − mean|² as kernels hold `dtype`, with zeros for what does not count, and a way to
 * sum them without making them, which serves as long as the sums are finite.
 */
function squaredDeviations(sweep: Sweep, centres: Centres, dtype: DType): [Tiles, Shortcut] {
  const { groups, width, lines, maxRows } = sweep.tiling;
  const { code, itemsize, real, kind } = dtypeInfo(centres.dtype);
  const { spread, squaredDifference } = tileKernels();
  const ofLines = centres.compute();
  const means = tileSlot(maxRows * lines, centres.dtype);
  let isSpread = false;
  const read: Tiles = (row, rows) =>
    sweep.cast(sweep.dtype, centres.dtype, rows * lines, sweep.read(row, rows));
  const shortcut: Shortcut = (out, row, rows) =>
    centres.dtype === heldAs(dtype) &&
    !isSpread &&
    deviationKernels().sumSquares(code, groups, rows, width, out, read(row, rows), ofLines) === 0;
  const tiles: Tiles = (row, rows) => {
    if (!isSpread) spread(itemsize, groups, maxRows, width, means, ofLines);
    isSpread = true;
    const count = rows * lines;
    const values = read(row, rows);
    let squares = tileSlot(count, centres.dtype);
    sweep.flags |= squaredDifference(code, count, squares, values, means);
    if (kind === 'c') {
      const parts = squares;
      squares = tileSlot(count, real);
      sweep.flags |= foldKernels().sum(dtypeInfo(real).code, count, 2, 1, squares, parts);
    }
    if (sweep.selects) sweep.blank(real, count, squares, 0);
    return sweep.cast(real, heldAs(dtype), count, squares);
  };
  return [tiles, shortcut];
}

/** The variance of a float64 run, unless it is not finite or may have underflowed. */
const varianceOfRun: RunReduction = (info, count, out, values) => {
  const mean = info.name === 'float64' ? meanOfRun(info, count, out, values) : undefined;
  if (mean === undefined) return undefined;
  const means = out + 64;
  heap('float64')[means / 8] = mean as number;
  if (deviationKernels().sumSquares(info.code, 1, count, 1, out, values, means)) return undefined;
  const variance = heap('float64')[out / 8] / count;
  return variance > 1e-300 ? variance : undefined;
};

/** Two passes, the mean and then the deviations from it, so that a large mean costs no digits. */
function spread(name: string, takesRoot: boolean, skipsNaN: boolean): SpreadReduction {
  return reduction({
    name,
    options: ['axis', 'dtype', 'out', 'ddof', 'keepdims', 'where', 'mean', 'correction'],
    skipsNaN,
    dtype(input, options) {
      const mean = meanDType(input, options, skipsNaN);
      return options.dtype ?? dtypeInfo(mean).real;
    },
    ofRun(...run) {
      const variance = varianceOfRun(...run) as number | undefined;
      return takesRoot && variance ? Math.sqrt(variance) : variance;
    },
    start(sweep, call) {
      const { real } = dtypeInfo(call.dtype);
      const averager = new Averager(
        sweep,
        ddofOf(call.options),
        'Degrees of freedom <= 0 for slice',
      );
      const centres = centresOf(sweep, call);
      return () => {
        const { lines } = sweep.tiling;
        const variances = averager.average(real, ...squaredDeviations(sweep, centres, real));
        if (!takesRoot) return sweep.cast(heldAs(real), call.dtype, lines, variances);
        const roots = sweep.cast(heldAs(real), 'float64', lines, variances);
        tileKernels().root(lines, roots);
        return sweep.cast('float64', call.dtype, lines, roots);
      };
    },
  });
}

/**
 * The variance, NumPy's `var`: the sum of |x − mean|² over `N - ddof`. It warns if that divisor is
 * not positive.
 *
 * @throws {ValueError} if both `ddof` and `correction` are given, or `mean` has the wrong shape.
 * @example
 * variance([1, 2, 3, 4]); // 1.25
 */
export const variance = /* @__PURE__ */ spread('variance', false, false);

/**
 * The standard deviation: the square root of the {@link variance}.
 *
 * @example
 * std([1, 2, 3], { ddof: 1 }); // 1
 */
export const std = /* @__PURE__ */ spread('std', true, false);

/**
 * Like {@link variance}, but it leaves out NaN. Where too few elements remain it gives NaN.
 *
 * @throws {TypeError} for float input with an integer `dtype` or `out`.
 * @example
 * nanvar([1, NaN, 3]); // 1
 */
export const nanvar = /* @__PURE__ */ spread('nanvar', false, true);

/**
 * The square root of {@link nanvar}.
 *
 * @example
 * nanstd([1, NaN, 5]); // 2
 */
export const nanstd = /* @__PURE__ */ spread('nanstd', true, true);

import { isWatched } from '@ndkit/errstate';
import { type DType, dtypeInfo, hasKind } from '../dtype/table.ts';
import { heap } from '../engine/scratch.ts';
import { arithmeticKernels } from '../generated/arithmetic.ts';
import { foldKernels } from '../generated/fold.ts';
import { tileKernels } from '../generated/tile.ts';
import { fold, type Shortcut } from './fold.ts';
import { heldAs, type Sweep, type Tiles, tileSlot } from './sweep.ts';

/** Averages over the lines of a strip, of which only some elements may count. */
export class Averager {
  private readonly sweep: Sweep;
  private readonly ddof: number;
  private readonly warning: string | undefined;

  /** It divides by the count less `ddof`; `warning` is due where that is not positive. */
  constructor(sweep: Sweep, ddof: number, warning?: string) {
    this.sweep = sweep;
    this.ddof = ddof;
    this.warning = warning;
    if (!sweep.selects && sweep.tiling.length <= ddof) sweep.warning ??= warning;
  }

  /**
   * Sums `tiles`, which hold `dtype` and have zeros for what does not count, and divides. As in
   * NumPy, the division is in double precision. The results are as kernels hold `dtype`. The
   * `shortcut` is taken if every element counts.
   */
  average(dtype: DType, tiles: Tiles, shortcut?: Shortcut): number {
    const { sweep } = this;
    const { groups, width, lines, length } = sweep.tiling;
    const isPlain = !sweep.selects && length > this.ddof;
    const counts = isPlain ? 0 : sweep.fill('int32', sweep.selects ? 0 : length);
    const counted: Tiles = (row, rows) => {
      const values = tiles(row, rows);
      if (sweep.selects) tileKernels().tally(groups, rows, width, counts, sweep.mask);
      return values;
    };
    const held = heldAs(dtype);
    const wide = hasKind(dtype, 'c') ? 'complex128' : 'float64';
    const quick = sweep.selects ? undefined : shortcut;
    const totals = fold(sweep, foldKernels().sum, held, counted, 0, quick);
    const sums = sweep.cast(held, wide, lines, totals);
    const divisors = isPlain
      ? sweep.fill(wide, length - this.ddof)
      : sweep.cast('float64', wide, lines, this.divisors(counts));
    const quotients = tileSlot(lines, wide);
    const { code } = dtypeInfo(wide);
    sweep.flags |= arithmeticKernels().divide(
      code,
      isWatched('under'),
      lines,
      quotients,
      sums,
      divisors,
    );
    return sweep.cast(wide, held, lines, quotients);
  }

  /** Too few elements make the `nan` forms give NaN quietly, and the others divide by zero. */
  private divisors(counts: number): number {
    const { sweep, ddof } = this;
    const { lines } = sweep.tiling;
    const slot = tileSlot(lines, 'float64');
    const [from, to] = [heap('int32'), heap('float64')];
    for (let i = 0, f = counts >> 2, t = slot >> 3; i < lines; i++) {
      const divisor = from[f + i] - ddof;
      to[t + i] = divisor;
      if (divisor <= 0) {
        to[t + i] = sweep.skipsNaN ? NaN : 0;
        sweep.warning ??= this.warning;
      }
    }
    return slot;
  }
}

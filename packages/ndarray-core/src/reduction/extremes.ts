import { readExact } from '../dtype/scalar.ts';
import { dtypeInfo } from '../dtype/table.ts';
import { heapOf } from '../engine/scratch.ts';
import { ValueError } from '../errors.ts';
import { additionKernels } from '../generated/addition.ts';
import { foldKernels } from '../generated/fold.ts';
import { fold } from './fold.ts';
import { initialAs } from './initial.ts';
import { reduction } from './reduction.ts';
import type { Reduction } from './signatures.ts';
import { heldAs, type Sweep, tileSlot } from './sweep.ts';

/** A least or greatest element. */
type ExtremeReduction = Reduction<'same', 'out' | 'initial' | 'where'>;

/** The kernels that find an extreme. Those with `nan` pass over NaN, where they can. */
export type Extreme = 'min' | 'max' | 'nanmin' | 'nanmax';

/** Refuses lines without elements, which have no extreme. */
export function checkNotEmpty(name: string, { tiling }: Sweep, advice = ''): void {
  if (tiling.length === 0) throw new ValueError(`${name} of no elements is not defined${advice}`);
}

function extreme(name: Extreme): ExtremeReduction {
  return reduction({
    name,
    options: ['axis', 'out', 'keepdims', 'initial', 'where'],
    dtype: (input) => input,
    ofRun(info, count, out, values) {
      foldKernels()[name](info.code, 1, count, 1, out, values);
      const found = readExact(heapOf(info), info, out / info.itemsize);
      if (typeof found !== 'bigint') return Number.isNaN(found) ? undefined : found;
      return Number.isSafeInteger(Number(found)) ? Number(found) : undefined;
    },
    start(sweep, { dtype, options }) {
      const held = heldAs(dtype);
      const initial = initialAs(options.initial, dtype);
      if (initial === undefined) {
        if (sweep.selects) throw new ValueError(`${name} needs initial when where is given`);
        checkNotEmpty(name, sweep, '; give initial');
      }
      const tiles = sweep.tilesAs(dtype, initial);
      return () => {
        const results = fold(sweep, foldKernels()[name], held, tiles, initial);
        if (name.startsWith('nan') && sweep.anyNaN(held, results)) {
          sweep.warning = 'All-NaN slice encountered';
        }
        return sweep.cast(held, dtype, sweep.tiling.lines, results);
      };
    },
  });
}

/**
 * The least element, or NaN if there is one. Complex numbers compare by real part first.
 *
 * @throws {ValueError} for no elements, or for `where`, without `initial`.
 * @throws {RangeError} for an integer scalar beyond ±2^53: use `keepdims` and `itemBigInt`.
 * @example
 * min([[1, 5], [3, 2]], { axis: 0 }); // [1, 2]
 */
export const min = /* @__PURE__ */ extreme('min');

/**
 * The greatest element, or NaN if there is one. Complex numbers compare by real part first.
 *
 * @throws {ValueError} for no elements, or for `where`, without `initial`.
 * @throws {RangeError} for an integer scalar beyond ±2^53: use `keepdims` and `itemBigInt`.
 * @example
 * max([[1, 5], [3, 2]]); // 5
 */
export const max = /* @__PURE__ */ extreme('max');

/**
 * Like {@link min}, but it passes over NaN. Where all is NaN it gives NaN, and warns.
 *
 * @example
 * nanmin([2, NaN, 1]); // 1
 */
export const nanmin = /* @__PURE__ */ extreme('nanmin');

/**
 * Like {@link max}, but it passes over NaN. Where all is NaN it gives NaN, and warns.
 *
 * @example
 * nanmax([2, NaN, 1]); // 2
 */
export const nanmax = /* @__PURE__ */ extreme('nanmax');

/**
 * The range of the elements, `max - min`, in their own dtype: a signed integer may wrap around.
 *
 * @throws {ValueError} for no elements.
 * @throws {TypeError} for booleans.
 * @example
 * ptp([4, 9, 2]); // 7
 */
export const ptp = /* @__PURE__ */ reduction<Reduction<'same', 'out'>>({
  name: 'ptp',
  options: ['axis', 'out', 'keepdims'],
  dtype: (input) => input,
  start(sweep, { name, dtype }) {
    checkNotEmpty(name, sweep);
    if (dtype === 'bool') throw new TypeError('ptp is not defined for bool; cast to an integer');
    const held = heldAs(dtype);
    const tiles = sweep.tilesAs(dtype);
    return () => {
      const { lines } = sweep.tiling;
      const greatest = fold(sweep, foldKernels().max, held, tiles);
      const least = fold(sweep, foldKernels().min, held, tiles);
      const range = tileSlot(lines, held);
      sweep.flags |= additionKernels().subtract(
        dtypeInfo(held).code,
        false,
        lines,
        range,
        greatest,
        least,
      );
      return sweep.cast(held, dtype, lines, range);
    };
  },
});

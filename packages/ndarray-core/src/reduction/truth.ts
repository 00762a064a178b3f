import { dtypeInfo } from '../dtype/table.ts';
import { heap } from '../engine/scratch.ts';
import { foldKernels } from '../generated/fold.ts';
import { tileKernels } from '../generated/tile.ts';
import { fold } from './fold.ts';
import { reduction } from './reduction.ts';
import type { Reduction } from './signatures.ts';

/** `any` or `all`. */
type TruthReduction = Reduction<'bool', 'out' | 'where'>;

function truth(name: string, kernel: 'min' | 'max', identity: boolean): TruthReduction {
  return reduction({
    name,
    options: ['axis', 'out', 'keepdims', 'where'],
    dtype: () => 'bool',
    start(sweep) {
      const { tiling } = sweep;
      const tiles = sweep.tilesAs('bool', identity);
      const combine = foldKernels()[kernel];
      return () => {
        if (tiling.lines > 1) return fold(sweep, combine, 'bool', tiles, identity);
        // A lone line is read only as far as the tile that decides it.
        const answer = sweep.fill('bool', identity);
        sweep.eachTile((row, rows) => {
          combine(dtypeInfo('bool').code, 1, rows, 1, answer, tiles(row, rows));
          return heap('bool')[answer] !== Number(identity);
        });
        return answer;
      };
    },
  });
}

/**
 * Tells whether some element is true: not zero, so NaN is true.
 *
 * @throws {AxisError} for an axis that the array lacks.
 * @example
 * any([[0, 1], [0, 0]], { axis: 1 }); // [true, false]
 */
export const any = /* @__PURE__ */ truth('any', 'max', false);

/**
 * Tells whether every element is true: not zero, so NaN is true.
 *
 * @throws {AxisError} for an axis that the array lacks.
 * @example
 * all([1, 2, 0]); // false
 */
export const all = /* @__PURE__ */ truth('all', 'min', true);

/**
 * Counts the elements that are not zero.
 *
 * @throws {AxisError} for an axis that the array lacks.
 * @example
 * countNonzero([[0, 1], [2, 3]], { axis: 0 }); // [1, 2]
 */
export const countNonzero = /* @__PURE__ */ reduction<Reduction<'int64', never>>({
  name: 'countNonzero',
  options: ['axis', 'keepdims'],
  dtype: () => 'int64',
  start(sweep) {
    const tiles = sweep.tilesAs('bool', false);
    return () => {
      const { groups, width, lines } = sweep.tiling;
      const counts = sweep.fill('int32', 0);
      sweep.eachTile((row, rows) =>
        tileKernels().tally(groups, rows, width, counts, tiles(row, rows)),
      );
      return sweep.cast('int32', 'int64', lines, counts);
    };
  },
});

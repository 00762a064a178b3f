import { checkCast } from '../dtype/promotion.ts';
import { dtypeInfo } from '../dtype/table.ts';
import { heap } from '../engine/scratch.ts';
import { ValueError } from '../errors.ts';
import { foldKernels } from '../generated/fold.ts';
import { checkNotEmpty, type Extreme } from './extremes.ts';
import { reduction } from './reduction.ts';
import type { Reduction } from './signatures.ts';
import { heldAs, tileSlot } from './sweep.ts';

/** The index of a least or greatest element. */
type PositionReduction = Reduction<'int64', 'out', number>;

function position(name: string, extreme: Extreme): PositionReduction {
  return reduction({
    name,
    options: ['axis', 'out', 'keepdims'],
    locates: true,
    dtype(_, { out }) {
      if (out !== undefined) checkCast(`the out of ${name}`, out.dtype, 'int64', 'safe');
      return 'int64';
    },
    ofRun({ code, itemsize }, count, out, values) {
      if (extreme.startsWith('nan')) return undefined;
      const before = out + 16;
      foldKernels()[extreme](code, 1, count, 1, before + itemsize, values);
      foldKernels().locate(code, 1, count, 1, out, values, 0, before);
      return heap('int32')[out / 4];
    },
    start(sweep) {
      checkNotEmpty(name, sweep);
      const held = heldAs(sweep.dtype);
      const { code, itemsize } = dtypeInfo(held);
      const { [extreme]: combine, locate } = foldKernels();
      const tiles = sweep.tilesAs(sweep.dtype);
      return () => {
        const { groups, width, lines } = sweep.tiling;
        const indices = tileSlot(lines, 'int32');
        // A tile of two rows: the extremes before the tile in hand, and with it.
        const before = tileSlot(2 * lines, held);
        const now = before + lines * itemsize;
        sweep.eachTile((row, rows) => {
          const values = tiles(row, rows);
          combine(code, groups, rows, width, now, values);
          if (row > 0) combine(code, 1, 2, lines, now, before);
          locate(code, groups, rows, width, indices, values, row, before);
        });
        if (extreme.startsWith('nan') && sweep.anyNaN(held, before)) {
          throw new ValueError(`${name} met a slice in which every element is NaN`);
        }
        return sweep.cast('int32', 'int64', lines, indices);
      };
    },
  });
}

/**
 * The index of the first least element, or of the first NaN. Without `axis` it is a flat index.
 *
 * @throws {ValueError} for no elements.
 * @example
 * argmin([[4, 1], [0, 3]]); // 2
 */
export const argmin = /* @__PURE__ */ position('argmin', 'min');

/**
 * The index of the first greatest element, or of the first NaN. Without `axis` it is a flat index.
 *
 * @throws {ValueError} for no elements.
 * @example
 * argmax([[4, 1], [0, 3]], { axis: 1 }); // [0, 1]
 */
export const argmax = /* @__PURE__ */ position('argmax', 'max');

/**
 * Like {@link argmin}, but it passes over NaN.
 *
 * @throws {ValueError} if a slice is empty or all NaN.
 * @example
 * nanargmin([NaN, 2, 1]); // 2
 */
export const nanargmin = /* @__PURE__ */ position('nanargmin', 'nanmin');

/**
 * Like {@link argmax}, but it passes over NaN.
 *
 * @throws {ValueError} if a slice is empty or all NaN.
 * @example
 * nanargmax([NaN, 2, 1]); // 1
 */
export const nanargmax = /* @__PURE__ */ position('nanargmax', 'nanmax');

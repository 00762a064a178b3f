import { errstate } from '@ndkit/errstate';
import { add, type DType, type NDArray, promoteTypes } from '@ndkit/ndarray-core';
import {
  allocateArray,
  BlockReader,
  blockSize,
  borrowData,
  Cursor,
  createView,
  dtypeInfo,
  gather,
  hasKind,
  heap,
  scatter,
  scatterAdd,
  withScratch,
} from '@ndkit/ndarray-core/kernel';
import { sumsKernels } from '../generated/sums.ts';
import type { Selection } from '../plan/selection.ts';
import { ElementWalk } from './walk.ts';

/** The dtype to read the values in, if `+=` on the target's typed array then gives NumPy's sum. */
function nativeTerms(target: DType, values: DType): DType | undefined {
  if (hasKind(target, 'iu')) return hasKind(values, 'biu') ? target : undefined;
  const common = promoteTypes(target, values);
  const isNative = target !== 'bool' && target !== 'float16';
  return isNative && dtypeInfo(common).kind === dtypeInfo(target).kind ? common : undefined;
}

/** A target is worth copying to scratch memory and back if it fits the cache. */
const MOST_COPIED_BYTES = 4 * 1024 * 1024;
const FEWEST_TERMS = 256;

/** Writing back the elements that did not change would undo another thread's work on them. */
const isShared = (a: NDArray): boolean => !(borrowData(a).buffer instanceof ArrayBuffer);

function isWorthCopying(target: NDArray, terms: number): boolean {
  if (terms < Math.max(FEWEST_TERMS, target.size) || target.nbytes > MOST_COPIED_BYTES)
    return false;
  return target.contiguous && target.itemsize >= 4 && target.info.lanes === 1 && !isShared(target);
}

/**
 * Adds to a copy of the target in scratch memory, where a kernel can reach it. If a sum is not
 * finite, there may be an error to report: then it returns false, and the target is unchanged.
 */
function addInScratch(selection: Selection, values: NDArray): boolean {
  const { source } = selection;
  const { dtype, size, itemsize } = source;
  const walk = new ElementWalk(selection);
  const terms = new BlockReader(values, dtype, blockSize(values.size));
  const sums = new BlockReader(source, dtype, size).read(size);
  const base = (sums - source.offset * itemsize) | 0;
  const { addTerms, areFinite } = sumsKernels();
  for (let done = 0, count = 0; done < values.size; done += count) {
    count = walk.advance();
    addTerms(source.info.code, count, base, walk.positions(), terms.read(count));
  }
  if (!areFinite(source.info.code, size, sums)) return false;
  new Cursor(source).write(heap(dtype), sums / itemsize, size);
  return true;
}

function addNatively(selection: Selection, values: NDArray, dtype: DType): number {
  const walk = new ElementWalk(selection);
  const reader = new BlockReader(values, dtype, blockSize(values.size));
  const { itemsize } = dtypeInfo(dtype);
  let flags = 0;
  for (let done = 0, count = 0; done < values.size; done += count) {
    count = walk.advance();
    const at = reader.read(count) / itemsize;
    flags |= scatterAdd(selection.source, walk.positions(), count, heap(dtype), at);
  }
  return flags;
}

/** How many of the `count` positions at `slot` come before the first repeat. */
function distinctRun(slot: number, count: number): number {
  const positions = heap('int32');
  const seen = new Set<number>();
  while (seen.size < count && !seen.has(positions[slot / 4 + seen.size])) {
    seen.add(positions[slot / 4 + seen.size]);
  }
  return seen.size;
}

/** Serves any dtypes: within a run of distinct positions, a buffered `add` is right. */
function addInRuns(selection: Selection, values: NDArray): number {
  const { source } = selection;
  const walk = new ElementWalk(selection);
  const cursor = new Cursor(values);
  const [sums, terms] = [source, values].map((a) =>
    allocateArray(a.dtype, [blockSize(values.size)]),
  );
  const addRun = (slot: number, count: number): void => {
    const out = createView(sums, [count], [1]);
    gather(source, slot, count, borrowData(sums), 0);
    cursor.read(borrowData(terms), 0, count);
    add(out, createView(terms, [count], [1]), { out, casting: 'unsafe' });
    scatter(source, slot, count, borrowData(sums), 0);
  };
  let flags = 0;
  const call = (_: string, raised: number): void => {
    flags |= raised;
  };
  errstate({ all: 'call', call }, () => {
    while (cursor.index < values.size) {
      for (let left = walk.advance(), slot = walk.positions(); left > 0; ) {
        const count = distinctRun(slot, left);
        addRun(slot, count);
        slot += 4 * count;
        left -= count;
      }
    }
  });
  return flags;
}

/**
 * Adds `values` to a settled, non-empty selection of their shape, one after another, and returns
 * the floating-point flags.
 */
export function addSelection(selection: Selection, values: NDArray): number {
  const { source } = selection;
  const dtype = nativeTerms(source.dtype, values.dtype);
  const copies = dtype === source.dtype && isWorthCopying(source, values.size);
  if (copies && withScratch(() => addInScratch(selection, values))) return 0;
  return withScratch(() =>
    dtype ? addNatively(selection, values, dtype) : addInRuns(selection, values),
  );
}

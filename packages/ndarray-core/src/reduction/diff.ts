import { getbufsize, handleFlags } from '@ndkit/errstate';
import type { ArrayLike, DTypeOf } from '../array/array-like.ts';
import { normalizeAxis } from '../array/axis.ts';
import { broadcastView } from '../array/broadcast.ts';
import { allocateArray, type NDArray } from '../array/ndarray.ts';
import { sliceAxis } from '../array/slice-axis.ts';
import { asarray } from '../creation/array.ts';
import { type AsDType, firstSafeTarget, type Promote } from '../dtype/promotion.ts';
import { DTYPES, type DType } from '../dtype/table.ts';
import { BlockReader, BlockWriter, blockSize } from '../engine/blocks.ts';
import { type Loop, mapBlocks } from '../engine/map-blocks.ts';
import { withScratch } from '../engine/scratch.ts';
import { ValueError } from '../errors.ts';
import { additionKernels } from '../generated/addition.ts';
import { scope } from '../memory/scope.ts';
import { checkInteger, checkOptions } from '../options.ts';
import { join, joinedShape } from '../shape/concatenate.ts';
import { dtypeOfOperand, type OperandDType, operandAs, toOperand } from '../ufunc/operand.ts';
import { loopOf } from '../ufunc/resolve-loop.ts';

/** The options of {@link diff}. */
export interface DiffOptions<P extends ArrayLike = ArrayLike, Q extends ArrayLike = ArrayLike> {
  /** How many times to take differences: by default once. */
  n?: number;
  /** By default the last. */
  axis?: number;
  /** Goes before the array along `axis`. A scalar is repeated along the other axes. */
  prepend?: P;
  /** Goes after the array along `axis`. A scalar is repeated along the other axes. */
  append?: Q;
}

/** The dtype of `D` joined with an end of type `End`, which is `never` if there is none. */
type WithEnd<D extends DType, End> = AsDType<
  [End] extends [never] ? D : Promote<D, OperandDType<End>>
>;

/** The most blocks that are joined, or held between one order of differences and the next. */
const WINDOW_BLOCKS = 4;

/** What `parts`, laid end to end along `axis`, have in `length` places from `start`. */
function sliceParts(
  parts: readonly NDArray[],
  axis: number,
  start: number,
  length: number,
): NDArray[] {
  let offset = 0;
  return parts.flatMap((part) => {
    const from = Math.max(0, start - offset);
    const to = Math.min(part.shape[axis], start + length - offset);
    offset += part.shape[axis];
    return from < to ? [sliceAxis(part, axis, from, to - from)] : [];
  });
}

/** Reads each block of a vector once, and takes it from itself one place on. */
function subtractShifted(loop: Loop, out: NDArray, a: NDArray): number {
  return withScratch(() => {
    const capacity = blockSize(out.size);
    // The shifted operand is no slot of its own, so it needs the padding of one behind it.
    const reader = new BlockReader(a, a.dtype, capacity + 64);
    const writer = new BlockWriter(out, a.dtype, capacity);
    const operands = [reader.slot + a.itemsize, reader.slot];
    let flags = 0;
    for (let done = 0; done < out.size; done += capacity) {
      const count = Math.min(capacity, out.size - done);
      reader.seek(done);
      reader.read(count + 1);
      flags |= loop.run(count, writer.slot, operands);
      writer.write(count);
    }
    return flags | writer.flags;
  });
}

/** Fills `out` with the differences of `a` along `axis`, and returns the floating-point flags. */
function subtractNeighbours(out: NDArray, a: NDArray, axis: number): number {
  const length = out.shape[axis];
  // Booleans differ where their difference, cast back, is true.
  const dtype = out.dtype === 'bool' ? 'uint8' : out.dtype;
  const loop = loopOf({ kernel: () => additionKernels().subtract }, dtype, 2);
  if (a.ndim === 1 && a.dtype === dtype) return subtractShifted(loop, out, a);
  return mapBlocks(loop, [sliceAxis(a, axis, 1, length), sliceAxis(a, axis, 0, length)], out);
}

function differenceWindow(
  out: NDArray,
  parts: readonly NDArray[],
  axis: number,
  n: number,
): number {
  let values = parts.length > 1 ? join('diff', parts, { axis, dtype: out.dtype }) : parts[0];
  let flags = 0;
  for (let left = n - 1; left >= 0; left--) {
    const shape = out.shape.with(axis, out.shape[axis] + left);
    // After the first order, each overwrites the last: its writes stay behind its reads.
    const inPlace = left < n - 1;
    const next =
      left === 0
        ? out
        : inPlace
          ? sliceAxis(values, axis, 0, shape[axis])
          : allocateArray(out.dtype, shape);
    flags |= subtractNeighbours(next, values, axis);
    values = next;
  }
  return flags;
}

/** Fills `out` with the `n`th differences of `parts`, halving it until a window is small. */
function difference(out: NDArray, parts: readonly NDArray[], axis: number, n: number): number {
  if (n === 1 && parts.length === 1) return subtractNeighbours(out, parts[0], axis);
  // Windows overlap by `n` along `axis`, so it is cut only while they are much longer than that.
  const cut = out.shape.findIndex((length, i) => length > (i === axis ? 4 * n : 1));
  const window = (out.size / out.shape[axis]) * (out.shape[axis] + n);
  if (cut < 0 || window <= WINDOW_BLOCKS * getbufsize()) {
    return scope(() => differenceWindow(out, parts, axis, n));
  }
  const piece = (start: number, length: number): number => {
    const sources =
      cut === axis
        ? sliceParts(parts, axis, start, length + n)
        : parts.map((part) => sliceAxis(part, cut, start, length));
    return difference(sliceAxis(out, cut, start, length), sources, axis, n);
  };
  const half = out.shape[cut] >> 1;
  return piece(0, half) | piece(half, out.shape[cut] - half);
}

/** Takes `prepend` or `append`. As in NumPy, a scalar here is not weak: a whole one is int64. */
function endsOf(value: ArrayLike | undefined, a: NDArray, axis: number): NDArray[] {
  if (value === undefined) return [];
  const operand = toOperand(value);
  const end = operandAs(operand, dtypeOfOperand(operand));
  return [end.ndim === 0 ? broadcastView(end, a.shape.with(axis, 1)) : end];
}

/**
 * The differences of neighbours along an axis, `a[i + 1] - a[i]`, taken `n` times, as a new array.
 * For booleans it tells whether neighbours differ. With `n: 0` it returns the array itself.
 *
 * @throws {ValueError} for a 0-d array, a negative `n`, or ends of another shape.
 * @example
 * diff([1, 2, 4, 7]); // [1, 2, 3]
 * diff([1, 2, 4, 7], { n: 2, prepend: 0 }); // [0, 1, 1]
 */
export function diff<A extends ArrayLike, P extends ArrayLike = never, Q extends ArrayLike = never>(
  a: A,
  options?: DiffOptions<P, Q>,
): NDArray<WithEnd<WithEnd<DTypeOf<A>, P>, Q>>;
export function diff(value: ArrayLike, options: DiffOptions = {}): NDArray {
  checkOptions('diff', options, ['n', 'axis', 'prepend', 'append']);
  const n = checkInteger('n', options.n ?? 1, 0);
  const a = asarray(value);
  if (n === 0) return a;
  if (a.ndim === 0) throw new ValueError('diff needs an array of at least one dimension');
  const axis = normalizeAxis(options.axis ?? -1, a.ndim);
  const parts = [...endsOf(options.prepend, a, axis), a, ...endsOf(options.append, a, axis)];
  const shape = joinedShape('diff', parts, axis);
  const dtype = firstSafeTarget(
    parts.map((part) => part.dtype),
    DTYPES,
  ) as DType;
  const result = allocateArray(dtype, shape.with(axis, Math.max(0, shape[axis] - n)));
  if (result.size > 0) handleFlags(difference(result, parts, axis, n), 'diff');
  return result;
}

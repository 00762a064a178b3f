import {
  type ArrayLike,
  arange,
  array,
  concatenate,
  type DType,
  linspace,
  type NDArray,
  ValueError,
} from '@ndkit/ndarray-core';
import {
  commonDType,
  describeShape,
  type Operand,
  operandAs,
  toOperand,
} from '@ndkit/ndarray-core/kernel';
import type { ChoiceDType } from '../choose.ts';
import { type IndexArguments, parseArguments } from '../syntax/index-expression.ts';
import { Slice } from '../syntax/slice.ts';
import { toRange } from './range.ts';

/** The dtype of joined entries. The type of a range, a directive or a template does not show it. */
type JoinedDType<E> = E extends readonly ArrayLike[] ? ChoiceDType<E> : DType;

interface Joining {
  readonly axis: number;
  /** Entries are given this many axes at least. */
  readonly ndmin: number;
  /** Where the axes that an entry had go among the added ones. */
  readonly position: number;
}

/** `'axis'`, `'axis,ndmin'` or `'axis,ndmin,position'`. */
const DIRECTIVE = /^\s*-?\d+\s*(?:,\s*-?\d+\s*){0,2}$/;

function valuesOf(entry: Slice, hasFloat: boolean): NDArray {
  const { start, stop, step, count, counted, whole } = toRange(entry);
  if (counted) return linspace(start, stop, count);
  return arange(start, stop, step, { dtype: whole && !hasFloat ? 'int64' : 'float64' });
}

function raised(a: NDArray, isRange: boolean, { ndmin, position }: Joining): NDArray {
  const padded = array(a, { ndmin: Math.max(ndmin, 1), copy: false });
  const added = ndmin - a.ndim;
  if (added <= 0 || position === -1) return padded;
  if (isRange) return padded.swapaxes(-1, position);
  const before = position < 0 ? position + added + 1 : position;
  const axes = [...padded.shape.keys()];
  return padded.transpose([
    ...axes.slice(0, before),
    ...axes.slice(added),
    ...axes.slice(before, added),
  ]);
}

function join(args: IndexArguments, joining: Joining): NDArray {
  const { entries, hasFloat } = parseArguments(args);
  if (entries.length === 0) throw new ValueError('there is nothing to join');
  const operands: Operand[] = entries.map((entry) =>
    entry instanceof Slice ? valuesOf(entry, hasFloat) : toOperand(entry as ArrayLike),
  );
  // A literal such as 2.0 counts as a weak float, although its value is whole.
  const dtype = commonDType(hasFloat ? [...operands, 0.5] : operands);
  const parts = operands.map((operand, i) =>
    raised(operandAs(operand, dtype), entries[i] instanceof Slice, joining),
  );
  return concatenate(parts, { axis: joining.axis, dtype });
}

function joinAsDirected(args: IndexArguments, usual: Joining): NDArray {
  const [first] = args;
  const rest = args.slice(1) as IndexArguments;
  if (first === 'r' || first === 'c') {
    const joined = join(rest, usual);
    if (joined.ndim === 1)
      return joined.reshape(first === 'r' ? [1, joined.size] : [joined.size, 1]);
    if (joined.ndim === 2) return joined;
    throw new ValueError(`'${first}' asks for a matrix; got shape ${describeShape(joined.shape)}`);
  }
  if (typeof first !== 'string' || !DIRECTIVE.test(first) || rest.length === 0)
    return join(args, usual);
  const [axis, ndmin = usual.ndmin, position = usual.position] = first.split(',').map(Number);
  return join(rest, { axis, ndmin, position });
}

/**
 * Joins ranges, arrays and scalars along the first axis, into a new array. Ranges are those of
 * `mgrid`, and it is likewise a function and a template tag. As a function it takes NumPy's
 * directives before the entries: `'axis'`, `'axis,ndmin'`, `'axis,ndmin,position'`, `'r'` or `'c'`.
 *
 * @throws {ValueError} if the shapes differ along another axis.
 * @example
 * r_('0:3', 9, x); // 0, 1, 2, 9, then x
 * r_`-1:1:${n}j, 5`;
 * r_('0,2', [1, 2], [3, 4]); // two rows
 */
export function r_<E extends IndexArguments>(...entries: E): NDArray<JoinedDType<E>>;
export function r_(...entries: IndexArguments): NDArray {
  return joinAsDirected(entries, { axis: 0, ndmin: 1, position: -1 });
}

/**
 * Like {@link r_}, but joins along the last axis, with 1-D entries as columns.
 *
 * @example
 * c_([1, 2, 3], [4, 5, 6]); // [[1, 4], [2, 5], [3, 6]]
 */
export function c_<E extends IndexArguments>(...entries: E): NDArray<JoinedDType<E>>;
export function c_(...entries: IndexArguments): NDArray {
  return joinAsDirected(entries, { axis: -1, ndmin: 2, position: 0 });
}

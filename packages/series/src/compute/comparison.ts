import {
  type ArrayLike,
  equal,
  greater,
  greaterEqual,
  less,
  lessEqual,
  logicalNot,
  logicalOr,
  type NDArray,
  zeros,
} from '@ndkit/ndarray-core';
import type { Strings } from '@ndkit/strings';
import { type Mask, maskWhere } from '../buffers.ts';
import { cellReader } from '../column/cells.ts';
import { Column } from '../column/column.ts';
import { commonDType, isKind, isNumeric } from '../column/dtypes.ts';
import { bothValid } from '../column/missing.ts';
import { checkCategoryMatch } from '../keys/conform.ts';
import { arrayOperand, type Operand } from './operand.ts';

type Test = readonly [(a: ArrayLike, b: ArrayLike) => Mask, (a: bigint, b: bigint) => boolean];

const TESTS = {
  eq: [equal, (a, b) => a >= b && a <= b],
  lt: [less, (a, b) => a < b],
  le: [lessEqual, (a, b) => a <= b],
  gt: [greater, (a, b) => a > b],
  ge: [greaterEqual, (a, b) => a >= b],
} satisfies Record<string, Test>;

export type Comparison = keyof typeof TESTS | 'ne';

function holds(name: keyof typeof TESTS, a: Column, b: Operand): Mask {
  const { column: other, step } = b;
  if (commonDType(a.dtype, other.dtype) === undefined) {
    checkCategoryMatch(a, other);
    if (name === 'eq') return zeros(a.size, { dtype: 'bool' });
    throw new TypeError(`${a.dtype} and ${other.dtype} values have no order between them`);
  }
  if (isKind(a.dtype, 'sc')) {
    return (a.values as Strings)[name](
      step ? (other.values as Strings) : (other.item(0) as string),
    );
  }
  const [ufunc, exact]: Test = TESTS[name];
  const right = isKind(a.dtype, 'Mm')
    ? (other.values as NDArray)
    : isNumeric(a.dtype)
      ? arrayOperand(b)
      : undefined;
  if (right !== undefined)
    return bothValid(bothValid(ufunc(a.values as NDArray, right), a.valid), other.valid) as Mask;
  const [readA, readB] = [cellReader(a), cellReader(other)];
  return maskWhere(a.size, (row) => {
    const [x, y] = [readA(row), readB(row * step)];
    return x !== null && y !== null && exact(x as bigint, y as bigint);
  });
}

/** As with NaN, a missing value is unequal to everything, and neither less nor greater. */
export function compare(name: Comparison, a: Column, b: Operand): Column {
  return new Column('bool', name === 'ne' ? logicalNot(holds('eq', a, b)) : holds(name, a, b));
}

function checkBools(name: string, ...columns: Column[]): void {
  const odd = columns.find(({ dtype }) => dtype !== 'bool');
  if (odd) throw new TypeError(`${name} works on bools; got ${odd.dtype} values`);
}

/** Kleene's logic: a result is missing only if a missing operand could change it. */
export function connect(name: 'and' | 'or', a: Column, { column: b }: Operand): Column {
  checkBools(name, a, b);
  const decides = ({ values, valid }: Column): Mask =>
    bothValid(name === 'or' ? (values as Mask) : logicalNot(values as Mask), valid) as Mask;
  const decided = logicalOr(decides(a), decides(b));
  const valid = bothValid(a.valid, b.valid);
  return new Column(
    'bool',
    name === 'or' ? decided : logicalNot(decided),
    valid && logicalOr(valid, decided),
  );
}

export function negate(column: Column): Column {
  checkBools('not', column);
  return new Column('bool', logicalNot(column.values as Mask), column.valid);
}

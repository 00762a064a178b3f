import { logicalAnd } from '@ndkit/ndarray-core';
import { checkOptions } from '@ndkit/ndarray-core/kernel';
import type { Column } from '../column/column.ts';
import type { ColumnDType, ColumnLike, Value } from '../column/dtypes.ts';
import { rowsOfMask } from '../column/missing.ts';
import { type Arithmetic, arithmetic } from '../compute/arithmetic.ts';
import { type Comparison, compare, connect, negate } from '../compute/comparison.ts';
import { type Operand, toOperand } from '../compute/operand.ts';
import { assignRows } from '../compute/replace.ts';
import { align } from '../labels/align.ts';
import type { Index } from '../labels/labels.ts';
import { SeriesReductions } from './reductions.ts';
import type { Series } from './series.ts';

/** One value, a column of the same length, or a series, which is matched by label. */
export type Other = Value | ColumnLike;

export interface ArithmeticOptions {
  /** Stands in for a value that is missing on one side only. */
  fillValue?: Value;
}

/**
 * The operators of a `Series`, each of which makes a new one. Arithmetic aligns two series by label,
 * and gives a missing value where either has none. A `TypeError` refuses dtypes that do not combine.
 */
export abstract class SeriesOperators<out D extends ColumnDType> extends SeriesReductions<D> {
  /** @internal */
  abstract derive<E extends ColumnDType>(
    values: Column,
    index?: Index,
    name?: string | null,
  ): Series<E>;

  /** The sum of numbers, of a time and a span such as `'1h'`, or of two strings end to end. */
  add(other: Other, options?: ArithmeticOptions): Series {
    return this.calculate('add', other, options);
  }

  /** The difference. That of two datetimes is a timedelta. */
  sub(other: Other, options?: ArithmeticOptions): Series {
    return this.calculate('sub', other, options);
  }

  /** The product. */
  mul(other: Other, options?: ArithmeticOptions): Series {
    return this.calculate('mul', other, options);
  }

  /** The quotient, which for integers is a float. */
  div(other: Other, options?: ArithmeticOptions): Series {
    return this.calculate('div', other, options);
  }

  /** The quotient, rounded down. That of an integer and zero is missing. */
  floordiv(other: Other, options?: ArithmeticOptions): Series {
    return this.calculate('floordiv', other, options);
  }

  /** The remainder of {@link floordiv}, with the sign of `other`. */
  mod(other: Other, options?: ArithmeticOptions): Series {
    return this.calculate('mod', other, options);
  }

  /** Each value to the power `other`. */
  pow(other: Other, options?: ArithmeticOptions): Series {
    return this.calculate('pow', other, options);
  }

  /** Whether each value equals `other`, which a missing one never does. */
  eq(other: Other): Series<'bool'> {
    return this.test('eq', other);
  }

  /** The opposite of {@link eq}. */
  ne(other: Other): Series<'bool'> {
    return this.test('ne', other);
  }

  /** Whether each value is less than `other`; `false` for a missing one. */
  lt(other: Other): Series<'bool'> {
    return this.test('lt', other);
  }

  /** Like {@link lt}, for `<=`. */
  le(other: Other): Series<'bool'> {
    return this.test('le', other);
  }

  /** Like {@link lt}, for `>`. */
  gt(other: Other): Series<'bool'> {
    return this.test('gt', other);
  }

  /** Like {@link lt}, for `>=`. */
  ge(other: Other): Series<'bool'> {
    return this.test('ge', other);
  }

  /** Whether both bools are true; missing if that depends on a missing one. */
  and(other: Other): Series<'bool'> {
    return this.combine(other, false, (a, b) => connect('and', a, b));
  }

  /** Whether either bool is true; missing if that depends on a missing one. */
  or(other: Other): Series<'bool'> {
    return this.combine(other, false, (a, b) => connect('or', a, b));
  }

  /** The opposite of each bool. */
  not(): Series<'bool'> {
    return this.derive(negate(this.values));
  }

  private test(name: Comparison, other: Other): Series<'bool'> {
    return this.combine(other, false, (a, b) => compare(name, a, b));
  }

  private calculate(name: Arithmetic, other: Other, options?: ArithmeticOptions): Series {
    checkOptions(name, options, ['fillValue']);
    const fill = options?.fillValue;
    return this.combine(other, true, (a, b) => {
      if (fill === undefined) return arithmetic(name, a, b);
      const filled = (side: Column, opposite: Column): Column =>
        assignRows(side, rowsOfMask(logicalAnd(side.isna(), opposite.notna())), fill);
      const right = b.step === 1 ? { ...b, column: filled(b.column, a) } : b;
      return arithmetic(name, filled(a, b.column), right);
    });
  }

  private combine<E extends ColumnDType>(
    other: Other,
    textIsSpan: boolean,
    operate: (a: Column, b: Operand) => Column,
  ): Series<E> {
    const { values, name } = this;
    if (!(other instanceof SeriesOperators))
      return this.derive(operate(values, toOperand(other, values, textIsSpan)));
    const { index, left, right } = align(this, other);
    return this.derive(
      operate(left, { column: right, step: 1 }),
      index,
      other.name === name ? name : null,
    );
  }
}

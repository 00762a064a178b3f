import { checkChoice } from '@ndkit/ndarray-core/kernel';
import type { PyValue } from './value.ts';

const COMPARISONS = { '==': 'eq', '!=': 'ne', '<': 'lt', '<=': 'le', '>': 'gt', '>=': 'ge' };

/** A comparison operator of Python. */
export type Comparison = keyof typeof COMPARISONS;

/**
 * Python's operators, named as in its `operator` module. An in-place one does what its statement
 * does to a variable: afterwards this value is the result, be that the same object or a new one.
 */
export abstract class Operators {
  /** @internal Calls a Python function on this value and `operands`. */
  abstract operate(name: string, ...operands: unknown[]): PyValue;
  /** @internal Like `operate`, for the truth of the result. */
  abstract test(name: string, ...operands: unknown[]): boolean;
  /** @internal Like `operate`, and makes this value the result. */
  abstract update(name: string, operand: unknown): this;

  /** `this + other` */
  add(other: unknown): PyValue {
    return this.operate('operator.add', other);
  }

  /** `this - other` */
  sub(other: unknown): PyValue {
    return this.operate('operator.sub', other);
  }

  /** `this * other` */
  mul(other: unknown): PyValue {
    return this.operate('operator.mul', other);
  }

  /** `this / other` */
  truediv(other: unknown): PyValue {
    return this.operate('operator.truediv', other);
  }

  /** `this // other` */
  floordiv(other: unknown): PyValue {
    return this.operate('operator.floordiv', other);
  }

  /** `this % other` */
  mod(other: unknown): PyValue {
    return this.operate('operator.mod', other);
  }

  /** `this ** other` */
  pow(other: unknown): PyValue {
    return this.operate('operator.pow', other);
  }

  /** `this @ other` */
  matmul(other: unknown): PyValue {
    return this.operate('operator.matmul', other);
  }

  /** `this & other` */
  and(other: unknown): PyValue {
    return this.operate('operator.and_', other);
  }

  /** `this | other` */
  or(other: unknown): PyValue {
    return this.operate('operator.or_', other);
  }

  /** `this ^ other` */
  xor(other: unknown): PyValue {
    return this.operate('operator.xor', other);
  }

  /** `this << other` */
  lshift(other: unknown): PyValue {
    return this.operate('operator.lshift', other);
  }

  /** `this >> other` */
  rshift(other: unknown): PyValue {
    return this.operate('operator.rshift', other);
  }

  /** `this += other` */
  iadd(other: unknown): this {
    return this.update('operator.iadd', other);
  }

  /** `this -= other` */
  isub(other: unknown): this {
    return this.update('operator.isub', other);
  }

  /** `this *= other` */
  imul(other: unknown): this {
    return this.update('operator.imul', other);
  }

  /** `this /= other` */
  itruediv(other: unknown): this {
    return this.update('operator.itruediv', other);
  }

  /** `this //= other` */
  ifloordiv(other: unknown): this {
    return this.update('operator.ifloordiv', other);
  }

  /** `this %= other` */
  imod(other: unknown): this {
    return this.update('operator.imod', other);
  }

  /** `this **= other` */
  ipow(other: unknown): this {
    return this.update('operator.ipow', other);
  }

  /** `this @= other` */
  imatmul(other: unknown): this {
    return this.update('operator.imatmul', other);
  }

  /** `this &= other` */
  iand(other: unknown): this {
    return this.update('operator.iand', other);
  }

  /** `this |= other` */
  ior(other: unknown): this {
    return this.update('operator.ior', other);
  }

  /** `this ^= other` */
  ixor(other: unknown): this {
    return this.update('operator.ixor', other);
  }

  /** `this <<= other` */
  ilshift(other: unknown): this {
    return this.update('operator.ilshift', other);
  }

  /** `this >>= other` */
  irshift(other: unknown): this {
    return this.update('operator.irshift', other);
  }

  /** `-this` */
  neg(): PyValue {
    return this.operate('operator.neg');
  }

  /** `+this` */
  pos(): PyValue {
    return this.operate('operator.pos');
  }

  /** `~this` */
  invert(): PyValue {
    return this.operate('operator.invert');
  }

  /** `abs(this)` */
  abs(): PyValue {
    return this.operate('operator.abs');
  }

  /** `bool(this)` */
  bool(): boolean {
    return this.test('operator.truth');
  }

  /** `not this` */
  not(): boolean {
    return !this.bool();
  }

  /** `bool(this == other)` */
  eq(other: unknown): boolean {
    return this.test('operator.eq', other);
  }

  /** `bool(this != other)` */
  ne(other: unknown): boolean {
    return this.test('operator.ne', other);
  }

  /** `bool(this < other)` */
  lt(other: unknown): boolean {
    return this.test('operator.lt', other);
  }

  /** `bool(this <= other)` */
  le(other: unknown): boolean {
    return this.test('operator.le', other);
  }

  /** `bool(this > other)` */
  gt(other: unknown): boolean {
    return this.test('operator.gt', other);
  }

  /** `bool(this >= other)` */
  ge(other: unknown): boolean {
    return this.test('operator.ge', other);
  }

  /** `item in this` */
  contains(item: unknown): boolean {
    return this.test('operator.contains', item);
  }

  /** `this is other` */
  is(other: unknown): boolean {
    return other === this || this.test('operator.is_', other);
  }

  /** A comparison's own result, which for arrays is an array: `x.compare('<', 0)`. */
  compare(comparison: Comparison, other: unknown): PyValue {
    checkChoice('comparison', comparison, Object.keys(COMPARISONS));
    return this.operate(`operator.${COMPARISONS[comparison]}`, other);
  }
}

import { describe } from '@ndkit/ndarray-core/kernel';
import type { Address } from '../embed/c-api.ts';
import { PyValue } from '../values/value.ts';

/**
 * Teaches an interpreter a type, in either direction or both.
 *
 * @example
 * const dates: TypeConverter<Date> = {
 *   handles: (value) => value instanceof Date,
 *   toPython: (date) => datetime.callMethod('fromtimestamp', date.getTime() / 1000),
 *   pythonType: datetime,
 *   fromPython: (value) => new Date(1000 * value.callMethod('timestamp').toJS<number>()),
 * };
 */
export interface TypeConverter<T = unknown> {
  /** Tells which JS values go to `toPython`. */
  handles?(value: unknown): boolean;
  /** Returns a `PyValue`, or any value that converts. */
  toPython?(value: T): unknown;
  /** The class, or tuple of classes, whose instances go to `fromPython`. */
  pythonType?: PyValue;
  /** Returns the JS value. In here, `value.toJS()` gives the default conversion. */
  fromPython?(value: PyValue): T;
}

export interface RegisteredConverter {
  readonly converter: TypeConverter;
  /** A reference of its own, so that the caller may release theirs. */
  readonly type: PyValue | undefined;
  /** The objects that are in `fromPython` now. */
  readonly active: Set<Address>;
}

/** Checks that a converter has both parts of at least one direction. */
export function checkConverter(converter: TypeConverter): void {
  const { handles, toPython, pythonType, fromPython } = converter ?? {};
  const sends = typeof handles === 'function' && typeof toPython === 'function';
  const receives = pythonType instanceof PyValue && typeof fromPython === 'function';
  const isPartial = (!sends && (handles ?? toPython)) || (!receives && (pythonType ?? fromPython));
  if (isPartial || !(sends || receives)) {
    throw new TypeError(
      `a converter needs handles and toPython, or pythonType and fromPython, or all four; got ${describe(converter)}`,
    );
  }
}

import type { DType, Kind } from '../dtype/table.ts';
import type { Loop } from '../engine/map-blocks.ts';
import type { Operator } from './few-doubles.ts';
import type { Operand } from './operand.ts';

/**
 * A Wasm inner loop. It computes `count` elements of the dtype with code `type`, and returns
 * floating-point flags; it looks for underflow only if `under` is set. A unary one ignores `b`.
 */
export type Kernel = (
  type: number,
  under: boolean,
  count: number,
  out: number,
  a: number,
  b: number,
) => number;

/** The dtype of a result, given that of the loop: the same, bool, or that of its real part. */
export type ResultRule = 'same' | 'bool' | 'real';

/** All that tells one ufunc from another. */
export interface UfuncRow<K extends Kind = Kind, R extends ResultRule = ResultRule> {
  name: string;
  /** The kinds that have loops. Operands go to the smallest such dtype that holds them all. */
  kinds: readonly K[];
  /** By default `'same'`. */
  result?: R;
  /** The kernel for a loop dtype. float16 runs on the float32 kernel. */
  kernel: (dtype: DType) => Kernel;
  /** About how many nanoseconds a float64 element takes, if more than plain arithmetic does. */
  cost?: number;
  /** The JS operator that gives the same on float64, if there is one. */
  operator?: Operator;
  /** Chooses the loop dtype by another rule, or throws, given the dtype the operands promote to. */
  choose?: (common: DType) => DType | undefined;
  /** Replaces the loop for some operand dtypes. `dtype` is the one that the usual loop works in. */
  special?: (dtype: DType, operands: readonly DType[]) => Loop | undefined;
  /** Checks or rewrites the operands before anything else sees them. */
  prepare?: (operands: Operand[]) => Operand[];
}

import { setReportBarrier } from '@ndkit/errstate';
import type { ArrayLike } from '../array/array-like.ts';
import { describe } from '../describe.ts';
import { deferral, setDeferral } from '../engine/deferral.ts';
import { Trace } from './trace.ts';

function asyncRefusal(): TypeError {
  return new TypeError('fuse takes a synchronous function; await outside it');
}

function traced<R>(body: () => R): R {
  const trace = new Trace();
  const barrier = setReportBarrier(() => trace.settle());
  let result: R | undefined;
  setDeferral(trace);
  try {
    result = body();
  } finally {
    setDeferral(undefined);
    setReportBarrier(barrier);
    trace.close(result);
  }
  if (result instanceof Promise) throw asyncRefusal();
  return result;
}

/**
 * Returns a function that does what `body` does, but runs its element-wise calls together, a block
 * at a time, and straight into any reduction, so that large temporaries are never made. Values,
 * dtypes and floating-point reports are those of `body`, which runs once on every call.
 *
 * An intermediate that is neither returned nor passed to `keep` may throw if it is used after the
 * call. In `body`, change operands through ndkit, not through a typed array that you already hold.
 *
 * @throws {TypeError} if `body` is async.
 * @example
 * const distance = fuse((x: NDArray, y: NDArray) => sqrt(sum(square(subtract(x, y)), { axis: -1 })));
 */
export function fuse<Result, Args extends unknown[] = ArrayLike[]>(
  body: (...args: Args) => Result,
): (...args: Args) => Result {
  if (typeof body !== 'function') {
    throw new TypeError(`fuse takes a function; got ${describe(body)}`);
  }
  if (body.constructor.name === 'AsyncFunction') throw asyncRefusal();
  function fused(this: unknown, ...args: Args): Result {
    // Inside another fused function, the calls join that one's expression.
    return deferral ? body.apply(this, args) : traced(() => body.apply(this, args));
  }
  return Object.defineProperty(fused, 'name', { value: body.name });
}

// The eigenvalues of a general column-major matrix: balance, reduce to Hessenberg form, iterate.
import { at, put } from '../../ndarray-core/kernels/lib/vector';
import { balance, coupledHigh, coupledLow, isolate } from './lib/balance';
import { bringIntoRange, cell, from, parts, rescale } from './lib/columns';
import { storePair, sweepReal } from './lib/double-shift';
import { im, re } from './lib/field';
import { entry, loosen, reduce, startOfBlock } from './lib/hessenberg';
import { largest } from './lib/largest';
import { sweepComplex } from './lib/single-shift';

// What `eigenvalues` returns.
const ALL_REAL = 0;
const SOME_COMPLEX = 1;
const NOT_FINITE = 2;
const STALLED = 3;

// @inline
function widen<T>(x: T): v128 {
  return f64x2(re<T>(x), im<T>(x));
}

function iterate<T>(n: i32, out: usize, work: usize): bool {
  let sweeps = 0;
  for (let high = n - 1; high >= 0; ) {
    const low = startOfBlock<T>(n, high);
    if (high - low > (isVector<T>() ? 0 : 1)) {
      if (++sweeps > 30 * max(10, n)) return false;
      if (isVector<T>()) sweepComplex(low, high, sweeps, work);
      else sweepReal(low, high, sweeps, work);
      // Where entries span hundreds of decades, the bulge can underflow and sweeps change nothing.
      if (sweeps % 100 === 0) loosen<T>(low, high);
      continue;
    }
    if (low === high) put<v128>(out, low, widen<T>(entry<T>(low, low)));
    else storePair(low, from<v128>(out, low));
    high = low - 1;
    sweeps = 0;
  }
  return true;
}

function eigenvaluesOver<T>(n: i32, a: usize, out: usize, work: usize): i32 {
  if (!isFinite(largest<f64>(parts<T>(n * n), a))) return NOT_FINITE;
  isolate<T>(n, a);
  for (let i = 0; i < n; i++) put<v128>(out, i, widen<T>(at<T>(a, i * n + i)));

  // Only the coupled block matters from here on, so it moves to the start of `a`.
  const order = coupledHigh - coupledLow + 1;
  const values = from<v128>(out, coupledLow);
  for (let j = 0; j < order && order < n; j++) {
    const column = cell<T>(a, n, coupledLow, coupledLow + j);
    memory.copy(from<T>(a, j * order), column, <usize>order * sizeof<T>());
  }
  // Balancing comes first, so that scaling does not flush the small entries to zero.
  balance<T>(order, a, work);
  const scale = bringIntoRange<T>(order * order, a);
  reduce<T>(order, a, work);
  if (!iterate<T>(order, values, work)) return STALLED;
  rescale<v128>(order, values, 1, scale);
  for (let i = 0; i < n; i++) if (im<v128>(at<v128>(out, i)) !== 0) return SOME_COMPLEX;
  return ALL_REAL;
}

/** Writes n complex eigenvalues, in LAPACK's order. A is lost, and `work` holds n + 3 elements. */
export function eigenvalues(complex: bool, n: i32, a: usize, out: usize, work: usize): i32 {
  return complex ? eigenvaluesOver<v128>(n, a, out, work) : eigenvaluesOver<f64>(n, a, out, work);
}

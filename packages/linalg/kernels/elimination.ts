// LU and Cholesky factorisations of column-major matrices, and what follows from them.
import { at, put } from '../../ndarray-core/kernels/lib/vector';
import { cell, clear, from, setIdentity, subtractProduct, swap } from './lib/columns';
import {
  conj,
  exponentOf,
  fromReal,
  im,
  magnitude,
  modulus,
  powerOfTwo,
  product,
  quotient,
  re,
  scaled,
} from './lib/field';
import { backward, forward } from './lib/substitution';

/** P A = L U in place, with partial pivoting. Returns det P, or 0 if a pivot is zero. */
function factor<T>(n: i32, a: usize, pivots: usize): i32 {
  let sign = 1;
  for (let j = 0; j < n; j++) {
    const column = cell<T>(a, n, 0, j);
    forward<T>(n, 0, j, a, column);
    let row = j;
    let best = magnitude<T>(at<T>(column, j));
    for (let i = j + 1; i < n; i++) {
      const size = magnitude<T>(at<T>(column, i));
      if (size > best || isNaN(size)) {
        best = size;
        row = i;
      }
    }
    if (best === 0) return 0;
    put<i32>(pivots, j, row);
    if (row !== j) {
      swap<T>(n, from<T>(a, j), from<T>(a, row), n);
      sign = -sign;
    }
    const pivot = at<T>(column, j);
    for (let i = j + 1; i < n; i++) put<T>(column, i, quotient<T>(at<T>(column, i), pivot));
  }
  return sign;
}

function solveOver<T>(n: i32, count: i32, a: usize, pivots: usize, b: usize, x: usize): bool {
  if (factor<T>(n, a, pivots) === 0) return false;
  if (b) memory.copy(x, b, <usize>(n * count) * sizeof<T>());
  else setIdentity<T>(n, n, x);
  for (let i = 0; i < n; i++) {
    const row = at<i32>(pivots, i);
    if (row !== i) swap<T>(count, from<T>(x, i), from<T>(x, row), n);
  }
  for (let j = 0; j < count; j++) {
    const column = cell<T>(x, n, 0, j);
    let first = 0;
    while (first < n && magnitude<T>(at<T>(column, first)) === 0) first++;
    forward<T>(n, first, n, a, column);
    backward<T>(n, a, n, column);
  }
  return true;
}

/** Solves A X = B for `count` columns; B is the identity if `b` is 0. False if A is singular. */
export function solve(
  complex: bool,
  n: i32,
  count: i32,
  a: usize,
  pivots: usize,
  b: usize,
  x: usize,
): bool {
  if (complex) return solveOver<v128>(n, count, a, pivots, b, x);
  return solveOver<f64>(n, count, a, pivots, b, x);
}

function determinantOver<T>(n: i32, a: usize, pivots: usize, out: usize, logarithm: usize): void {
  const sign = factor<T>(n, a, pivots);
  // The product is kept as mantissa · 2^exponent, so that only the result can overflow.
  let mantissa = fromReal<T>(sign);
  let exponent = 0;
  for (let j = 0; j < n && sign !== 0; j++) {
    const pivot = load<T>(cell<T>(a, n, j, j));
    const shift = exponentOf(magnitude<T>(pivot));
    mantissa = product<T>(mantissa, scaled<T>(pivot, powerOfTwo(-shift)));
    const drift = exponentOf(magnitude<T>(mantissa));
    mantissa = scaled<T>(mantissa, powerOfTwo(-drift));
    exponent += shift + drift;
  }
  if (logarithm) {
    const size = modulus<T>(mantissa);
    store<f64>(logarithm, NativeMath.log(size) + <f64>exponent * NativeMath.LN2);
    if (isVector<T>()) store<T>(out, size === 0 ? mantissa : scaled<T>(mantissa, 1 / size));
    else store<f64>(out, NativeMath.sign(re<T>(mantissa)));
  } else {
    store<f64>(out, NativeMath.scalbn(re<T>(mantissa), exponent));
    if (isVector<T>()) store<f64>(out, NativeMath.scalbn(im<T>(mantissa), exponent), 8);
  }
}

/** Stores det A at `out`; or, given an address for its logarithm, its sign. */
export function determinant(
  complex: bool,
  n: i32,
  a: usize,
  pivots: usize,
  out: usize,
  logarithm: usize,
): void {
  if (complex) determinantOver<v128>(n, a, pivots, out, logarithm);
  else determinantOver<f64>(n, a, pivots, out, logarithm);
}

function choleskyOver<T>(n: i32, a: usize, l: usize): bool {
  memory.copy(l, a, <usize>(n * n) * sizeof<T>());
  for (let j = 0; j < n; j++) {
    // The part of the column above the diagonal first holds row j of L, conjugated.
    const column = cell<T>(l, n, 0, j);
    for (let k = 0; k < j; k++) put<T>(column, k, conj<T>(load<T>(cell<T>(l, n, j, k))));
    subtractProduct<T>(n - j, j, from<T>(l, j), n, column, from<T>(column, j));
    clear<T>(j, column);
    const square = re<T>(at<T>(column, j));
    if (square <= 0) return false;
    const root = fromReal<T>(sqrt(square));
    put<T>(column, j, root);
    for (let i = j + 1; i < n; i++) put<T>(column, i, quotient<T>(at<T>(column, i), root));
  }
  return true;
}

/** A = L Lᴴ, from the lower triangle of A. False if A is not positive definite. */
export function cholesky(complex: bool, n: i32, a: usize, l: usize): bool {
  return complex ? choleskyOver<v128>(n, a, l) : choleskyOver<f64>(n, a, l);
}

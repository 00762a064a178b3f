// Y += A X, for a block of the stored elements of A. X and Y are row-major and `width` wide. Terms
// are added in stored order, as in SciPy, so the sums do not depend on where a block ends.
import {
  COMPLEX64,
  COMPLEX128,
  FLOAT32,
  FLOAT64,
  the,
} from '../../ndarray-core/kernels/lib/dispatch';
import { at, put } from '../../ndarray-core/kernels/lib/vector';

class Real<T> {
  // @inline
  size(): usize {
    return sizeof<T>();
  }

  // @inline
  addScaled(y: usize, factor: usize, x: usize, bytes: usize): void {
    const a = load<T>(factor);
    let i: usize = 0;
    for (; i + 16 <= bytes; i += 16) {
      const term = v128.mul<T>(v128.splat<T>(a), v128.load(x + i));
      v128.store(y + i, v128.add<T>(v128.load(y + i), term));
    }
    for (; i < bytes; i += sizeof<T>()) store<T>(y + i, load<T>(y + i) + a * load<T>(x + i));
  }
}

class Complex<T> {
  // @inline
  size(): usize {
    return 2 * sizeof<T>();
  }

  // @inline
  addScaled(y: usize, factor: usize, x: usize, bytes: usize): void {
    const re = at<T>(factor, 0);
    const im = at<T>(factor, 1);
    for (const end = y + bytes; y < end; y += 2 * sizeof<T>(), x += 2 * sizeof<T>()) {
      put<T>(y, 0, at<T>(y, 0) + (re * at<T>(x, 0) - im * at<T>(x, 1)));
      put<T>(y, 1, at<T>(y, 1) + (re * at<T>(x, 1) + im * at<T>(x, 0)));
    }
  }
}

// @inline
function element<T>(base: usize, index: i32): usize {
  return base + <usize>index * sizeof<T>();
}

// biome-ignore format: one line of addresses
function rowsByVector<T>(lines: i32, ends: usize, indices: usize, values: usize, x: usize, y: usize): void {
  let index = indices;
  for (const stop = element<i32>(ends, lines); ends < stop; ends += 4, y += sizeof<T>()) {
    const end = element<i32>(indices, load<i32>(ends));
    let sum = load<T>(y);
    for (; index + 16 <= end; index += 16, values += 4 * sizeof<T>()) {
      sum += load<T>(values) * at<T>(x, load<i32>(index));
      sum += load<T>(values, sizeof<T>()) * at<T>(x, load<i32>(index, 4));
      sum += load<T>(values, 2 * sizeof<T>()) * at<T>(x, load<i32>(index, 8));
      sum += load<T>(values, 3 * sizeof<T>()) * at<T>(x, load<i32>(index, 12));
    }
    if (index + 8 <= end) {
      sum += load<T>(values) * at<T>(x, load<i32>(index));
      sum += load<T>(values, sizeof<T>()) * at<T>(x, load<i32>(index, 4));
      index += 8;
      values += 2 * sizeof<T>();
    }
    if (index < end) {
      sum += load<T>(values) * at<T>(x, load<i32>(index));
      index += 4;
      values += sizeof<T>();
    }
    store<T>(y, sum);
  }
}

// biome-ignore format: one line of addresses
function columnsByVector<T>(lines: i32, ends: usize, indices: usize, values: usize, x: usize, y: usize): void {
  for (let line = 0, k = 0; line < lines; line++) {
    const factor = at<T>(x, line);
    for (const end = at<i32>(ends, line); k < end; k++) {
      const sum = element<T>(y, at<i32>(indices, k));
      store<T>(sum, load<T>(sum) + at<T>(values, k) * factor);
    }
  }
}

// biome-ignore format: one line of addresses
function byMatrix<Field>(byRows: bool, width: i32, lines: i32, ends: usize, indices: usize, values: usize, x: usize, y: usize): void {
  const field = the<Field>();
  const bytes = <usize>width * field.size();
  const xByLine = byRows ? 0 : bytes;
  const yByLine = bytes - xByLine;
  for (let line = 0, k = 0; line < lines; line++, x += xByLine, y += yByLine) {
    for (const end = at<i32>(ends, line); k < end; k++) {
      const index = <usize>at<i32>(indices, k);
      field.addScaled(y + index * xByLine, values + <usize>k * field.size(), x + index * yByLine, bytes);
    }
  }
}

// biome-ignore format: one line of addresses
function overReals<T>(byRows: bool, width: i32, lines: i32, ends: usize, indices: usize, values: usize, x: usize, y: usize): void {
  if (width > 1) byMatrix<Real<T>>(byRows, width, lines, ends, indices, values, x, y);
  else if (byRows) rowsByVector<T>(lines, ends, indices, values, x, y);
  else columnsByVector<T>(lines, ends, indices, values, x, y);
}

/** Turns `lines` index pointers into ends within a block of `count` elements that starts at `first`. */
export function localize(lines: i32, ends: usize, first: i32, count: i32): void {
  for (const stop = element<i32>(ends, lines); ends < stop; ends += 16) {
    v128.store(
      ends,
      i32x4.min_s(i32x4.sub(v128.load(ends), i32x4.splat(first)), i32x4.splat(count)),
    );
  }
}

/** Whichever of `x` and `y` has a row for each line points at that of the block's first line. */
// biome-ignore format: one line of addresses
export function accumulate(type: i32, byRows: bool, width: i32, lines: i32, ends: usize, indices: usize, values: usize, x: usize, y: usize): void {
  if (type === FLOAT64) overReals<f64>(byRows, width, lines, ends, indices, values, x, y);
  else if (type === FLOAT32) overReals<f32>(byRows, width, lines, ends, indices, values, x, y);
  else if (type === COMPLEX128) byMatrix<Complex<f64>>(byRows, width, lines, ends, indices, values, x, y);
  else if (type === COMPLEX64) byMatrix<Complex<f32>>(byRows, width, lines, ends, indices, values, x, y);
  else overReals<i64>(byRows, width, lines, ends, indices, values, x, y);
}

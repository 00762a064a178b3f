import { AssertionError } from 'node:assert';
import { array, type DType, NDArray, type Scalar } from '@ndkit/ndarray-core';
import { describe, dtypeInfo, hasKind, isScalar } from '@ndkit/ndarray-core/kernel';

/** How far floats may differ. Without any of these they must be equal, in the sign of zero too. */
export interface Tolerance {
  /** Steps of the dtype at the expected value; for a complex number, at its larger part. */
  ulps?: number;
  rtol?: number;
  atol?: number;
}

const FORMATS: Partial<Record<DType, { fractionBits: number; minExponent: number }>> = {
  float16: { fractionBits: 10, minExponent: -14 },
  float32: { fractionBits: 23, minExponent: -126 },
  float64: { fractionBits: 52, minExponent: -1022 },
};

/** The distance between floats of `dtype` around `value`. */
export function ulpOf(value: number, dtype: DType): number {
  const format = FORMATS[dtypeInfo(dtype).real];
  if (format === undefined) return 0;
  const exponent = Math.max(Math.floor(Math.log2(Math.abs(value))), format.minExponent);
  return 2 ** (exponent - format.fractionBits);
}

function agree(actual: Scalar, expected: Scalar, dtype: DType, tolerance: Tolerance): boolean {
  const { ulps, rtol, atol } = tolerance;
  const partsOf = (x: Scalar): unknown[] => (typeof x === 'object' ? [x.re, x.im] : [x]);
  const [ours, theirs] = [partsOf(actual), partsOf(expected)] as number[][];
  if (!hasKind(dtype, 'fc') || (ulps ?? rtol ?? atol) === undefined) {
    return ours.every((part, i) => Object.is(part, theirs[i]));
  }
  const scale = Math.max(0, ...theirs.filter(Number.isFinite).map(Math.abs));
  const allowed = (ulps ?? 0) * ulpOf(scale, dtype) + (rtol ?? 0) * scale + (atol ?? 0);
  return ours.every(
    (part, i) => Object.is(part, theirs[i]) || Math.abs(part - theirs[i]) <= allowed,
  );
}

function show(value: unknown): string {
  if (Object.is(value, -0)) return '-0';
  if (!isScalar(value) || typeof value !== 'object') return describe(value);
  return `(${show(value.re)}, ${show(value.im)})`;
}

function fail(path: string, actual: unknown, expected: unknown): never {
  throw new AssertionError({ message: `${path} is ${show(actual)}; expected ${show(expected)}` });
}

function elementsOf(a: NDArray): Scalar[] {
  const flat = a.flatten();
  return (hasKind(a.dtype, 'iu') ? flat.tolist({ bigint: true }) : flat.tolist()) as Scalar[];
}

function compareArrays(
  actual: NDArray,
  expected: NDArray,
  tolerance: Tolerance,
  path: string,
): void {
  if (actual.dtype !== expected.dtype) fail(`${path}.dtype`, actual.dtype, expected.dtype);
  if (`${actual.shape}` !== `${expected.shape}`)
    fail(`${path}.shape`, actual.shape, expected.shape);
  const [ours, theirs] = [elementsOf(actual), elementsOf(expected)];
  const wrong = ours.findIndex(
    (value, i) =>
      !Object.is(value, theirs[i]) && !agree(value, theirs[i], expected.dtype, tolerance),
  );
  if (wrong >= 0) fail(`${path}.flat[${wrong}] (${expected.dtype})`, ours[wrong], theirs[wrong]);
}

/**
 * Asserts that two values agree: arrays in dtype, shape and elements, lists and objects entry by
 * entry. A JS scalar agrees with a 0-d array that holds exactly it.
 */
export function expectSame(
  actual: unknown,
  expected: unknown,
  tolerance: Tolerance = {},
  path = 'result',
): void {
  if (expected instanceof NDArray) {
    if (actual instanceof NDArray) compareArrays(actual, expected, tolerance, path);
    else if (expected.ndim > 0 || !isScalar(actual)) fail(path, actual, expected);
    else {
      const item = typeof actual === 'bigint' ? expected.itemBigInt() : expected.item();
      const sameType = typeof actual === typeof item;
      if (!sameType || !agree(actual, item, expected.dtype, tolerance)) fail(path, actual, item);
    }
  } else if (isScalar(expected)) {
    if (actual instanceof NDArray) fail(path, actual, expected);
    if (typeof expected !== 'bigint') expectSame(actual, array(expected), tolerance, path);
    else if (actual !== expected) fail(path, actual, expected);
  } else if (typeof expected === 'object' && expected !== null) {
    if (typeof actual !== 'object' || actual === null) fail(path, actual, expected);
    const [ourKeys, theirKeys] = [Object.keys(actual).sort(), Object.keys(expected).sort()];
    if (`${ourKeys}` !== `${theirKeys}`) fail(`the keys of ${path}`, ourKeys, theirKeys);
    for (const [key, value] of Object.entries(expected)) {
      expectSame(Reflect.get(actual, key), value, tolerance, `${path}.${key}`);
    }
  } else if (actual !== expected) fail(path, actual, expected);
}

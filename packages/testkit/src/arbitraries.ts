import type { DType, NDArray } from '@ndkit/ndarray-core';
import { DTYPES, hasKind } from '@ndkit/ndarray-core/kernel';
import fc from 'fast-check';
import { LAYOUTS, type Layout, sampleArray, type Values } from './sample-array.ts';

/** Lengths on both sides of a vector, of a padded slot, and of one and two default blocks. */
export const EDGE_LENGTHS = [0, 1, 2, 3, 15, 16, 17, 63, 64, 65, 8191, 8192, 8193, 16385] as const;

/** The dtypes whose kind is among the letters in `kinds`. */
export function dtypesOfKind(kinds: string): DType[] {
  return DTYPES.filter((dtype) => hasKind(dtype, kinds));
}

export function dtypes(kinds = 'biufc'): fc.Arbitrary<DType> {
  return fc.constantFrom(...dtypesOfKind(kinds));
}

export interface ShapeConstraints {
  minDims?: number;
  maxDims?: number;
  minSide?: number;
  maxSide?: number;
}

/** Small shapes; by default 0-d and empty ones among them. */
export function shapes(constraints: ShapeConstraints = {}): fc.Arbitrary<number[]> {
  const { minDims = 0, maxDims = 4, minSide = 0, maxSide = 5 } = constraints;
  const side = fc.oneof(
    { weight: 1, arbitrary: fc.constant(minSide) },
    { weight: 15, arbitrary: fc.integer({ min: Math.max(1, minSide), max: maxSide }) },
  );
  return fc.array(side, { minLength: minDims, maxLength: maxDims });
}

/** Shapes that broadcast to `shape`: leading axes dropped, and others cut to 1. */
export function shapesBroadcastingTo(shape: readonly number[]): fc.Arbitrary<number[]> {
  const sides = fc.tuple(...shape.map((side) => fc.constantFrom(side, side, side, 1)));
  const dropped = fc.oneof(fc.constant(0), fc.nat(shape.length));
  return fc.tuple(sides, dropped).map(([lengths, count]) => lengths.slice(count));
}

export interface ArrayConstraints {
  dtype?: DType | fc.Arbitrary<DType>;
  shape?: readonly number[] | fc.Arbitrary<readonly number[]>;
  values?: Values;
  /** Leaves out the read-only layout. */
  writeable?: boolean;
}

const lift = <T>(value: T | fc.Arbitrary<T>): fc.Arbitrary<T> =>
  value instanceof fc.Arbitrary ? value : fc.constant(value);

/** Arrays in every layout. A counterexample prints as the `sampleArray` call that makes it. */
export function arrays(constraints: ArrayConstraints = {}): fc.Arbitrary<NDArray> {
  const { dtype = dtypes(), shape = shapes(), values = 'special', writeable } = constraints;
  const layouts: Layout[] = LAYOUTS.filter((layout) => !writeable || layout !== 'broadcast');
  return fc
    .record({
      dtype: lift(dtype),
      shape: lift(shape),
      layout: fc.constantFrom(...layouts),
      values: fc.constant(values),
      seed: fc.noShrink(fc.noBias(fc.nat())),
    })
    .map((sample) =>
      Object.defineProperty(sampleArray(sample), fc.toStringMethod, {
        value: () => `sampleArray(${JSON.stringify(sample)})`,
      }),
    );
}

/**
 * Checks a property on `runs` seeded cases. `NDKIT_SEED` picks other cases, and `NDKIT_RUNS`
 * multiplies their number.
 */
export async function forAll<T>(
  cases: fc.Arbitrary<T>,
  check: (value: T) => unknown,
  runs = 100,
): Promise<void> {
  const property = fc.asyncProperty(cases, async (value) => {
    await check(value);
  });
  await fc.assert(property, {
    seed: Number(process.env.NDKIT_SEED ?? 1),
    numRuns: Math.ceil(runs * Number(process.env.NDKIT_RUNS ?? 1)),
    includeErrorInReport: true,
  });
}

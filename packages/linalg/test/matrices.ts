import type { DType, NDArray } from '@ndkit/ndarray-core';
import { dtypeInfo } from '@ndkit/ndarray-core/kernel';
import { LAYOUTS, type Layout, numpy, withLayout } from '@ndkit/testkit';
import fc from 'fast-check';

export interface Case {
  dtype: DType;
  batch: number[];
  m: number;
  n: number;
  layout: Layout;
  seed: number;
}

const side = fc.oneof(fc.nat(4), fc.nat(9), fc.nat(13));

export const cases: fc.Arbitrary<Case> = fc.record({
  dtype: fc.constantFrom('float64', 'float64', 'complex128', 'float32', 'complex64', 'int32'),
  batch: fc.constantFrom([], [], [], [3], [2, 1, 2], [0]),
  m: side,
  n: side,
  layout: fc.constantFrom(...LAYOUTS.filter((layout) => layout !== 'broadcast')),
  seed: fc.noShrink(fc.nat()),
});

export const squareCases = cases.map((sample) => ({ ...sample, m: sample.n }));

/** Gaussian matrices `a`, after the Python expression `then`. */
export async function gaussian(sample: Partial<Case>, then = 'a'): Promise<NDArray> {
  const { dtype = 'float64', batch = [], m, n, layout = 'plain', seed = 0 } = sample;
  const code = `
    x, y = np.random.default_rng(seed).standard_normal([2, *shape])
    a = {'c': x + 1j * y, 'f': x, 'i': np.round(1000 * x)}[np.dtype(dtype).kind]
    (${then}).astype(dtype)`;
  return withLayout(await numpy(code, { dtype, shape: [...batch, m, n], seed }), layout);
}

/** Rounding, magnified by the condition of a random problem. */
export function toleranceFor(...dtypes: DType[]) {
  const single = dtypes.every((dtype) => dtypeInfo(dtype).real === 'float32');
  return { rtol: single ? 1e-6 : 1e-9, atol: 1e-9 };
}

import { array, type DType, type NDArray, type Scalar } from '@ndkit/ndarray-core';
import { allocateArray, assign, createView, dtypeInfo, sizeOf } from '@ndkit/ndarray-core/kernel';
import { outcomeOf } from './expect-like-numpy.ts';

/** How an array lies in memory. A `'broadcast'` one is read-only, and repeats its first row. */
export type Layout = (typeof LAYOUTS)[number];

export const LAYOUTS = [
  'plain',
  'offset',
  'transposed',
  'reversed',
  'strided',
  'broadcast',
] as const;

/**
 * - `'small'`: whole numbers from -9 to 9, on which float arithmetic is exact.
 * - `'finite'`: floats of moderate size, and integers over their whole range.
 * - `'special'`: those mixed with zeros, limits, subnormals, infinities and NaN.
 */
export type Values = 'small' | 'finite' | 'special';

export interface Sample<D extends DType = DType> {
  dtype: D;
  shape: readonly number[];
  layout?: Layout;
  values?: Values;
  seed?: number;
}

// biome-ignore format: a list
const SPECIAL_FLOATS = [
  0, -0, 1, -1, 0.5, -0.5, 1.5, 2.5, 2, NaN, Infinity, -Infinity, 6e4, -6e4, 1e-7, 3e38, 1e-40,
  Number.MAX_VALUE, -Number.MAX_VALUE, Number.MIN_VALUE, 1e-308,
];

/** Numbers in [0, 1) from Marsaglia's xorshift32: plenty for test data. */
export function seededRandom(seed: number): () => number {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

function drawScalar(dtype: DType, values: Values, random: () => number): Scalar {
  const { kind, itemsize, real } = dtypeInfo(dtype);
  const below = (limit: number): number => Math.floor(random() * limit);
  if (kind === 'b') return random() < 0.5;
  if (kind === 'c') {
    const [re, im] = [0, 1].map(() => drawScalar(real, values, random) as number);
    return { re, im };
  }
  if (values === 'small' || random() < 0.2) return kind === 'u' ? below(10) : below(19) - 9;
  const special = values === 'special' && random() < 0.3;
  if (kind === 'f') {
    if (special) return SPECIAL_FLOATS[below(SPECIAL_FLOATS.length)];
    return (random() + random() / 2 ** 32 - 0.5) * 2 ** (below(12) - 4);
  }
  const bits = 8 * itemsize;
  const edge = (BigInt(below(2)) << BigInt(bits - 1)) + BigInt(below(3) - 1);
  const word = special ? edge : (BigInt(below(2 ** 32)) << 32n) | BigInt(below(2 ** 32));
  return kind === 'u' ? BigInt.asUintN(bits, word) : BigInt.asIntN(bits, word);
}

function emptyIn<D extends DType>(layout: Layout, dtype: D, shape: readonly number[]): NDArray<D> {
  if (layout === 'transposed') return allocateArray(dtype, shape.toReversed()).T;
  const { strides, size } = allocateArray(dtype, shape);
  const step = layout === 'strided' ? 2 : layout === 'reversed' ? -1 : 1;
  const start = layout === 'offset' ? 3 : layout === 'reversed' ? Math.max(0, size - 1) : 0;
  const base = allocateArray(dtype, [Math.abs(step) * size + (layout === 'offset' ? 5 : 0)], true);
  const scaled = strides.map((stride) => stride * step);
  return createView(base, shape, scaled, start);
}

/** A copy of `source` in the given layout. */
export function withLayout<D extends DType>(source: NDArray<D>, layout: Layout): NDArray<D> {
  const result = emptyIn(layout, source.dtype, source.shape);
  assign(result, source);
  if (layout !== 'broadcast') return result;
  const strides = result.strides.map((stride, axis) => (axis === 0 ? 0 : stride));
  return createView(result, result.shape, strides, 0, false);
}

/** Makes the array that `sample` describes: the same one every time. */
export function sampleArray<D extends DType>(sample: Sample<D>): NDArray<D> {
  const { dtype, shape, layout = 'plain', values = 'special', seed = 0 } = sample;
  const random = seededRandom(seed);
  const scalars = Array.from({ length: sizeOf(shape) }, () => drawScalar(dtype, values, random));
  // Large specials overflow the narrow floats, which is meant and needs no warning.
  const flat = outcomeOf(() => array(scalars, { dtype })).value as NDArray<D>;
  return withLayout(flat.reshape(shape), layout);
}

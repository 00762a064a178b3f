import { setbufsize } from '@ndkit/errstate';
import { asarray, type DType, type NDArray, where, zeros } from '@ndkit/ndarray-core';
import {
  arrays,
  dtypesOfKind,
  type Expectations,
  expectLikeNumpy,
  seededRandom,
} from '@ndkit/testkit';
import fc from 'fast-check';
import { cscMatrix, csrMatrix, SparseMatrix } from '../src/index.ts';

export const storable = fc.constantFrom(...dtypesOfKind('biufc').filter((d) => d !== 'float16'));
export const side = fc.integer({ min: 0, max: 7 });
export const make = { csr: csrMatrix, csc: cscMatrix };
export const formats = fc.constantFrom('csr' as const, 'csc' as const);

/** Dense matrices of which few, some or all elements are left non-zero. */
export function thinned(
  shape: number[],
  dtype: DType | fc.Arbitrary<DType> = storable,
  values: 'small' | 'special' = 'small',
): fc.Arbitrary<NDArray> {
  return fc
    .tuple(arrays({ shape, dtype, values }), fc.constantFrom(0.1, 0.4, 0.7, 1), fc.nat())
    .map(([dense, density, seed]) => {
      if (density === 1) return dense;
      const random = seededRandom(seed);
      const mask = new Uint8Array(dense.size).map(() => Number(random() < density));
      return where(asarray(mask).reshape(shape), dense, zeros([], { dtype: dense.dtype }));
    });
}

export function matrices(...args: Parameters<typeof thinned>): fc.Arbitrary<SparseMatrix> {
  return fc.tuple(formats, thinned(...args)).map(([format, dense]) => make[format](dense));
}

export const anyMatrix = (values?: 'small' | 'special') =>
  fc.tuple(side, side).chain((shape) => matrices(shape, storable, values));

export function plain(value: unknown): unknown {
  if (!(value instanceof SparseMatrix)) return value;
  const { format, shape, data, indices, indptr } = value;
  return { format, shape, data, indices, indptr };
}

export const PRELUDE = `
import io, scipy.sparse as sp
def sparse(m):
    return getattr(sp, m['format'] + '_matrix')((m['data'], m['indices'], m['indptr']), shape=[int(n) for n in m['shape']])
def plain(m):
    if not sp.issparse(m): return np.asarray(m) if isinstance(m, np.matrix) else m
    m = m.copy(); m.sum_duplicates()
    return dict(format=m.format, shape=list(m.shape), data=m.data, indices=m.indices.astype('i4'), indptr=m.indptr.astype('i4'))
`;

/** Compares with a SciPy expression. A sparse result must have the very same structure. */
export function expectLikeScipy(
  body: () => unknown,
  expression: string,
  variables: Record<string, unknown> = {},
  expectations?: Expectations,
): Promise<void> {
  const entries = Object.entries(variables);
  const conversions = entries.map(([name, v]) =>
    v instanceof SparseMatrix ? `${name} = sparse(${name})\n` : '',
  );
  return expectLikeNumpy(
    () => plain(body()),
    `${PRELUDE}${conversions.join('')}plain(${expression})`,
    Object.fromEntries(entries.map(([name, value]) => [name, plain(value)])),
    expectations,
  );
}

export function withBufsize<R>(size: number, body: () => R): R {
  const old = setbufsize(size);
  try {
    return body();
  } finally {
    setbufsize(old);
  }
}

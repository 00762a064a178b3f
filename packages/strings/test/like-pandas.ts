import { NDArray } from '@ndkit/ndarray-core';
import { expectLikeNumpy } from '@ndkit/testkit';
import fc from 'fast-check';
import { Categorical, Strings } from '../src/index.ts';

const PIECES = [
  'a',
  'a',
  'b',
  'B',
  ' ',
  '.',
  '\0',
  '\n',
  'é',
  'ß',
  'Σ',
  '\uffee',
  '\ufeff',
  '😀',
  'abab',
];

export const texts = (maxLength = 4, pieces = PIECES) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((parts) => parts.join(''));

/** Lists with repeats and missing values, in ASCII or not. */
export const lists = fc
  .oneof(
    ...[texts(), texts(5, ['a', 'B', ' ']), texts(60)].map((text) =>
      fc.array(fc.option(text), { minLength: 1 }),
    ),
  )
  .chain((pool) => fc.array(fc.constantFrom(...pool), { maxLength: 30, size: 'max' }));

/** The same rows as Arrow may hand them over: at an offset, with junk bytes under missing values. */
export function awkward(values) {
  const parts = [null, null, null, ...values].map((value) =>
    Buffer.from(value ?? [0x61, 0xff, 0x62]),
  );
  const offsets = new Int32Array(parts.length + 1);
  const validity = new Uint8Array(parts.length);
  parts.forEach((part, i) => {
    offsets[i + 1] = offsets[i] + part.length;
    if (i >= 3 && values[i - 3] !== null) validity[i >> 3] |= 1 << (i & 7);
  });
  return Strings.fromBuffers({
    offsets,
    data: Buffer.concat([...parts, Buffer.from('ab')]),
    validity,
  }).slice(3);
}

export const makers = fc.constantFrom(Strings.from, awkward, Categorical.from);

function plain(value) {
  if (Array.isArray(value)) return value.map(plain);
  if (value instanceof Categorical)
    return [value.codes.tolist(), value.categories.tolist(), value.ordered];
  return value instanceof Strings || value instanceof NDArray ? value.tolist() : value;
}

const PRELUDE = `import pandas as pd
def series(values): return pd.Series(values, dtype='str')
def plain(x):
    if isinstance(x, pd.Categorical): return [x.codes.tolist(), list(x.categories), bool(x.ordered)]
    if pd.api.types.is_list_like(x): return [plain(y) for y in x]
    return None if pd.isna(x) else x.item() if isinstance(x, np.generic) else x
s = series(values)
`;

/** Asserts that `body` gives what the pandas expression does, where `s` is a series of `values`. */
export function likePandas(body, expression, variables, setup = '') {
  return expectLikeNumpy(
    () => plain(body()),
    `${PRELUDE}${setup}\nplain(${expression})`,
    variables,
  );
}

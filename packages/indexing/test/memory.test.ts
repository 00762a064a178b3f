import { arange, greater, remainder, setAllocator, zeros } from '@ndkit/ndarray-core';
import { expect, test } from 'vitest';
import * as nd from '../src/index.ts';

const a = arange(120_000, { dtype: 'float64' }).reshape([3, 40_000]).T;
const mask = greater(remainder(a, 3), 0);
const rows = nd.get(mask, ':', 0);
const keys = arange(30_000, { dtype: 'int32' });
const out = zeros(30_000, { dtype: 'float32' });

test.each([
  () => nd.get(a, mask),
  () => nd.get(a, rows),
  () => nd.get(a.T, ':', rows),
  () => nd.get(a, rows, [1]),
  () => nd.get(a, nd.get(keys, ':', null), [0, 2]),
  () => nd.take(a, keys),
  () => nd.extract(mask, a),
  () => nd.argwhere(a),
  () => nd.select([mask], [a]),
  () => void nd.take(a, keys, { out }),
  () => nd.set(a, [mask], 1),
  () => nd.put(a, keys, [1, 2]),
  () => nd.place(a, mask, [1, 2]),
  () => nd.putmask(a, mask, [1, 2]),
  () => nd.addAt(a, [keys], 1),
])('allocates only its result: %s', (call) => {
  let allocated = 0;
  const previous = setAllocator((bytes) => {
    allocated += bytes;
    return new ArrayBuffer(bytes);
  });
  try {
    const result = call();
    expect(allocated).toBe(result?.nbytes ?? 0);
  } finally {
    setAllocator(previous);
  }
});

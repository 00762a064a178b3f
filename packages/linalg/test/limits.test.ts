import { array, broadcastTo } from '@ndkit/ndarray-core';
import { expect, test } from 'vitest';
import * as linalg from '../src/index.ts';

const ones = (...shape) => broadcastTo(array(1), shape);

test.each([
  ['cholesky', ones(12000, 12000)],
  ['inv', ones(12000, 12000)],
  ['eigh', ones(12000, 12000)],
  ['qr', ones(10000, 10000)],
  ['svd', ones(20000, 2)],
  ['det', ones(17000, 17000)],
  ['eigvals', ones(17000, 17000)],
  ['solve', ones(2, 2), ones(2, 1e8)],
  ['lstsq', ones(1e8, 2), ones(1e8)],
])('%s refuses a problem past 2 GiB before it allocates', (name, ...operands) => {
  const before = process.memoryUsage().external;
  expect(() => linalg[name](...operands)).toThrow(
    new RegExp(`^${name} of shape .* the limit is 2 GiB$`),
  );
  expect(process.memoryUsage().external - before).toBeLessThan(1e8);
});

test('an empty stack needs no room', () => {
  expect(linalg.inv(ones(0, 20000, 20000)).shape).toEqual([0, 20000, 20000]);
});

import { expect, test } from 'vitest';
import * as linalg from '../src/index.ts';

test('the export list is as released', () => {
  expect(Object.keys(linalg).sort().join(' ')).toBe(
    'LinAlgError cholesky det dot eigh eigvals eigvalsh inv lstsq matmul norm outer qr slogdet solve svd svdvals',
  );
});

import { expect, test } from 'vitest';
import * as polynomial from '../src/index.ts';

test('the export list is as released', () => {
  expect(Object.keys(polynomial).sort().join(' ')).toBe(
    'Chebyshev Legendre LinAlgError Poly1d Polynomial RankWarning convolve poly polyadd polyder polydiv polyfit polyint polymul polysub polyval roots vander',
  );
});

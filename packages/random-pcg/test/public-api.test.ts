import { expect, test } from 'vitest';
import * as api from '../src/index.ts';

test('the exports are these', () => {
  expect(Object.keys(api).sort()).toEqual([
    'BitGenerator',
    'Generator',
    'PCG64',
    'PCG64DXSM',
    'RandomStream',
    'SeedSequence',
    'defaultRng',
    'fillRandom',
  ]);
});

import { expect, test } from 'vitest';
import * as sparse from '../src/index.ts';
import * as node from '../src/node.ts';

test('the exports are the published ones', () => {
  const names =
    'SparseMatrix add cscMatrix csrMatrix find get loadNpz matmul multiply negative saveNpz subtract';
  expect(Object.keys(sparse).sort()).toEqual(names.split(' '));
  expect(Object.keys(node).sort()).toEqual(['loadNpz', 'saveNpz']);
});

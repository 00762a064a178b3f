import { expect, test } from 'vitest';
import * as api from '../src/index.ts';
import * as node from '../src/node.ts';

test('the exports are pinned', () => {
  const functions = ['loadNpy', 'loadNpz', 'saveNpy', 'saveNpz'];
  expect(Object.keys(api).sort()).toEqual(['KeyError', ...functions]);
  expect(Object.keys(node).sort()).toEqual(functions);
});

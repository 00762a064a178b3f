import { expect, test } from 'vitest';
import * as api from '../src/index.ts';

test('the exports are pinned', () => {
  expect(Object.keys(api)).toEqual(['startThreads']);
});

import { expect, test } from 'vitest';
import * as api from '../src/index.ts';
import * as kernel from '../src/kernel.ts';

test('the exports are pinned', () => {
  expect(Object.keys(api).sort()).toEqual(['Bytes', 'DecodeError', 'IndexError', 'ValueError']);
  expect(Object.keys(kernel).sort()).toEqual([
    'Needle',
    'decodeUtf8',
    'findInvalidUtf8',
    'findLoneSurrogate',
    'lowerAscii',
    'readFloat',
    'readInteger',
    'titleAscii',
    'upperAscii',
  ]);
});

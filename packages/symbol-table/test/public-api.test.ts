import { expect, test } from 'vitest';
import * as table from '../src/index.ts';
import * as node from '../src/node.ts';

test('the exports are the published ones', () => {
  const names = 'KeyError MemoryError RegistrationError SymbolTable loadTable saveTable';
  expect(Object.keys(table).sort()).toEqual(names.split(' '));
  expect(Object.keys(node).sort()).toEqual(['loadTable', 'saveTable']);
});

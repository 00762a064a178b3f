import { arange } from '@ndkit/ndarray-core';
import { defaultRng } from '@ndkit/random-pcg';
import { DataFrame, Series } from '@ndkit/series';
import { csrMatrix } from '@ndkit/sparse';
import { Categorical, Strings } from '@ndkit/strings';
import { SymbolTable } from '../src/index.ts';

/** A table with one entry of each kind, named after it. */
export function everyKind(): SymbolTable {
  const table = new SymbolTable();
  const letters = [...'abcdéfg', null];
  table.set('array', arange(8));
  table.set('strings', Strings.from(letters));
  table.set('categorical', Categorical.from(letters, { ordered: true }));
  table.set('series', Series.from(arange(8), { name: 's', index: letters }));
  table.set('frame', DataFrame.from({ n: arange(8), text: letters }));
  table.set('sparse', csrMatrix(arange(9).reshape([3, 3])).T);
  table.set('generator', defaultRng(42));
  return table;
}

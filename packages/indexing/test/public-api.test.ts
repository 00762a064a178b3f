import { expect, test } from 'vitest';
import * as indexing from '../src/index.ts';

test('the exports are the published ones', () => {
  const names = `
    Slice addAt applyAlongAxis argwhere c_ choose compress diagIndices diagIndicesFrom diagonal
    extract fillDiagonal flatnonzero get indexExp indices ix_ mgrid ndenumerate ndindex newaxis
    nonzero ogrid oindex place put putAlongAxis putmask r_ ravelMultiIndex s_ select set setOindex
    setVindex slice take takeAlongAxis trilIndices triuIndices unravelIndex update vindex`;
  expect(Object.keys(indexing).sort()).toEqual(names.trim().split(/\s+/));
});

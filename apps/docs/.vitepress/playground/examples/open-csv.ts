import { histogram } from '@ndkit/histogram';
import { get } from '@ndkit/indexing';
import { allclose, isfinite } from '@ndkit/ndarray-core';
import { readCsv } from '@ndkit/table-io';
import { bars, plot, readFile } from 'playground';

const bytes = await readFile('FILE');
// Options go here, such as { encoding: 'windows-1252', dayfirst: true }.
const table = readCsv(bytes, {});
console.log(table);
const { shape, dtypes } = table;
console.log(shape, dtypes);

const numeric = table.columns.filter((name) => /^(u?int|float)/.test(dtypes[name]));
for (const name of numeric.slice(0, 4)) {
  const values = table.column(name).astype('float64').toNdarray();
  const finite = get(values, isfinite(values));
  // Values that differ only by rounding leave no room for bins.
  if (finite.size === 0 || allclose(finite, finite.item(0), { rtol: 1e-12, atol: 0 })) continue;
  const { hist, binEdges } = histogram(finite, { bins: 30 });
  plot(bars(hist, binEdges), { title: name, yLabel: 'Rows' });
}

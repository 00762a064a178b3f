import { subtract } from '@ndkit/ndarray-core';
import { polyfit, polyval } from '@ndkit/polynomial';
import { readCsv } from '@ndkit/table-io';
import { dots, line, plot, readFile } from 'playground';

const table = readCsv(await readFile('global-temp.csv'));
const years = table.column('year').toNdarray();
const anomalies = table.column('temp').toNdarray();

// Powers of small numbers keep the fit well conditioned.
const t = subtract(years, 1950);
const p = polyfit(t, anomalies, 3);
console.log(p);

plot([dots(years, anomalies, 'Measured'), line(years, polyval(p, t), 'Fit')], {
  title: 'Global temperature',
  xLabel: 'Year',
  yLabel: 'Anomaly (°C)',
});
